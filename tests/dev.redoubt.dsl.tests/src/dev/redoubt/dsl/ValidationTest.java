package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.diagnostic.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one piece of a valid model, and must give exactly one diagnostic. */
class ValidationTest {
    private static final String PLAIN = """
            model m
            param n = 2
            param target = 1e-7
            application app {
                task a wcet 1
                task b wcet { P: 2, Q[0]: 3 }
                task c[n] wcet 4
                flow a -> b size 5
                flow b -> c wcct { L: 6 }
            }
            platform hw {
                processor P speed 7 failure rate 1e-4
                processor Q[n] failure rate 1e-5
                bus L connects P, Q latency 8 bandwidth 9 failure rate 1e-3
            }
            schedule plan of app on hw { gsfr target max replicas 3 pin a to P route a -> b through P }
            pareto curve of app on hw { gsfr from 1e-9 to 1e-3 points 4 }
            require plan.length <= 60
            """;
    private static final String WITH_UNITS = """
            model m
            application app {
                task a wcet 1 ms
                task b wcet 2 ms
                flow a -> b size 5 kB
            }
            platform hw {
                processor P[2] failure rate 200 FIT
                link L connects P latency 0 bandwidth 10 Mbit/s failure rate 1e-6 / h
            }
            schedule plan of app on hw { reliability 0.999 over 10 h }
            require plan.length <= 60 ms
            """;

    @Test
    void theUnchangedModelsAreValid() {
        assertThat(Texts.diagnostics(PLAIN)).isEmpty();
        assertThat(Texts.diagnostics(WITH_UNITS)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            size 5 | size 5 flow c[1] -> a | cycle | a -> b -> c[1] -> a
            size 5 | size 5 flow a -> a | cycle | a -> a
            flow b -> c | flow b -> cc | unknown-name | unknown task 'cc' in application 'app'; did you mean 'c'?
            gsfr target | gsfr tagret | unknown-name | did you mean 'target'?
            plan of app | plan of apq | unknown-name | unknown application 'apq'
            P: 2 | R: 2 | unknown-name | unknown processor 'R'
            plan.length | plan.lenght | unknown-name | did you mean 'length'?
            plan.length | plan.missionUnreliability | unknown-name | it has length, gsfr
            wcet 1 | wcet sqr(4) | unknown-name | did you mean 'sqrt'?
            task a wcet 1 | task a wcet 1 task a wcet 2 | duplicate-name | already a task named 'a'
            task a wcet 1 | task a wcet 1 task "c[1]" wcet 2 | duplicate-name | 'c[1]'
            pareto curve | pareto plan | duplicate-name | already a schedule analysis named 'plan'
            bus L | link Q connects P, Q[0] failure rate 0 bus L | duplicate-name | already a processor named 'Q'
            require | version v { reliability 1 } evaluate e of v evaluate e of v require | duplicate-name | an eval
            param n = 2 | param n = 2 param n = 3 | duplicate-name | parameter
            size 5 | size 5 flow a -> b | duplicate-entry | already a flow a -> b
            P: 2 | P: 2, P: 3 | duplicate-entry | 'P' is already given
            speed 7 | speed 7 speed 8 | duplicate-entry | already given
            gsfr target | gsfr 1 gsfr target | duplicate-entry | already given
            pin a to P | pin a to P pin a to Q | duplicate-entry | already pinned
            task c[n] wcet 4 | task c[n] | no-processor | no processor of 'hw' can run task 'c'
            connects P, Q | connects P, Q[0] | disconnected-platform | from 'P' to 'Q[1]'
            wcet 1 | wcet -1 | negative-value | the wcet cannot be negative
            rate 1e-4 | rate 1e-4 - 1 | negative-value | failure rate
            wcet 1 | wcet 1e999 | non-finite | infinite
            wcet 1 | wcet 1 / 0 | non-finite | infinite
            wcet 1 | wcet sqrt(-1) | non-finite | no value
            wcet 1 | wcet 1e31 | too-large | 1e30
            speed 7 | speed 0 | out-of-range | more than 0
            bandwidth 9 | bandwidth 1e-40 | out-of-range | at least
            replicas 3 | replicas 2.5 | out-of-range | whole number
            points 4 | points 1001 | too-large | 2 to 1000
            c[n] | c[1e9] | too-large | 1 to 20000
            Q[n] | Q[1024] | too-large | more processors
            = 1e-7 | = 2 * x param x = target | circular-parameter | target -> x -> target
            wcet 1 | wcet 1 ms | mixed-units | most values have none
            <= 60 | <= 60 ms | mixed-units | use units everywhere or nowhere
            speed 7 | speed 7 s | wrong-dimension | plain number
            = 1e-7 | = 1e-7 param h = 2 param x = 1 / h | ambiguous-unit | '/ (h)'
            Q[0]: 3 | Q[2]: 3 | bad-index | Q[2]
            flow a -> | flow b -> a[0] flow a -> | bad-index | not an array
            pin a | pin c[2] | bad-index | from 0 to 1
            size 5 | size 5 task d[3] wcet 1 flow c -> d | array-mismatch | 2 and 3
            connects P, Q | connects P, Q, P | bad-link | already connects 'P'
            bus L | link M connects P failure rate 0 bus L | bad-link | at least two
            pin a to P | pin b to Q[1] | bad-pin | cannot run
            pin a to P | pin a to P, P | bad-pin | named twice
            replicas 3 pin a to P | replicas 2 pin a to P, Q | bad-pin | the limit is 2
            route a -> b | route b -> a | bad-pin | no flow b -> a
            through P | through Q | bad-pin | one processor
            gsfr target | gsfr target reliability 0.9 over 1 | conflicting-options | not both
            gsfr target | reliability 1 over 1 | out-of-range | below 1
            gsfr from 1e-9 to 1e-3 points 4 | method bsh | missing-value | needs objectives
            wcet 1 | wcet plan.length | cycle | needs its own result: plan -> plan
            <= 60 | + 60 | wrong-type | expected a condition
            wcet 1 | wcet 1 < 2 | wrong-type | expected a value
            require | application e {} schedule s of e on hw require | empty | no tasks
            model m | model "" | missing-value | cannot be empty
            7 failure rate 1e-4 | 7 | no-failure-rate | never fails
            """)
    void withoutUnits(String valid, String invalid, String code, String message) {
        assertOneDiagnostic(PLAIN, valid, invalid, code, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 ms | 1 kB | wrong-dimension | must be a time, but this is a data size
            200 FIT | 200 h | wrong-dimension | must be a rate
            10 Mbit/s | 10 Mbit | wrong-dimension | must be a bandwidth
            1 ms | 1 ms + 1 B | wrong-dimension | cannot add a time and a data size
            1 ms | 1 ms * exp(1 s) | wrong-dimension | exp takes a plain number
            1 ms | sqrt(1 ms) | wrong-dimension | has no unit
            plan.length | plan.gsfr | wrong-dimension | cannot compare a rate and a time
            1 ms | 1 | mixed-units | such as 'ms'
            200 FIT | 2e-7 | mixed-units | such as '/ h'
            <= 60 ms | <= 60 | mixed-units | a time and a plain number
            1 ms | 1 msec | unknown-unit | did you mean the unit 'ms'?
            5 kB | 5 KB | unknown-unit | did you mean 'kB'?
            1e-6 / h | (1e-6) / h | unknown-name | a unit follows a number, as in '1 h'
            1e-6 / h | 1e-6 / hour | unknown-name | did you mean the unit 'h'?
            latency 0 | latency 0 latency 1 us | duplicate-entry | already given
            model m | model m param d = 2 ms param n = 10 ms / d | ambiguous-unit | '/ (d)'
            model m | model m param s = 2 ms param n = 10 ms / s | ambiguous-unit | '/ (s)'
            model m | model m param y = 2 ms param n = 1 kB / y | ambiguous-unit | '/ 1 y'
            """)
    void withUnits(String valid, String invalid, String code, String message) {
        assertOneDiagnostic(WITH_UNITS, valid, invalid, code, message);
    }

    @Test
    void aMissingBandwidthIsAWarningOnlyWhereThereAreUnits() {
        assertOneDiagnostic(WITH_UNITS, "bandwidth 10 Mbit/s", "", "default-bandwidth", "1 B/s");
        assertThat(Texts.valid(WITH_UNITS.replace("bandwidth 10 Mbit/s", "")).usesUnits())
                .isTrue();
        assertThat(Texts.diagnostics(PLAIN.replace("bandwidth 9", ""))).isEmpty();
    }

    @Test
    void independentErrorsAreAllReportedInOrder() {
        String text = PLAIN.replace("wcet 1", "wcet -1")
                .replace("gsfr target", "gsfr nothing")
                .replace("P, Q l", "P l");
        assertThat(Texts.diagnostics(text))
                .extracting(Diagnostic::code)
                .containsExactly("negative-value", "disconnected-platform", "unknown-name");
    }

    private static void assertOneDiagnostic(String model, String valid, String invalid, String code, String message) {
        assertThat(model).containsOnlyOnce(valid);
        List<Diagnostic> found = Texts.diagnostics(model.replace(valid, invalid));
        assertThat(found).extracting(Diagnostic::code).as("%s", found).containsExactly(code);
        assertThat(found.get(0).message()).contains(message);
    }
}
