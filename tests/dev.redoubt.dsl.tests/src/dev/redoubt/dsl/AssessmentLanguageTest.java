package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.analysis.reallocation.AssessmentKind;
import dev.redoubt.analysis.reallocation.AssessmentSetup;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Pareto;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one thing in a valid model. */
class AssessmentLanguageTest {
    private static final String MODEL = """
            model m

            platform hw {
                processor ecu[2] speed 4 failure rate 0.001
                processor "node 7" lifetime pareto(shape: 0.5, scale: 90)

                risk cabinet probability 0.25 after weibull(shape: 1.5, mean: 600) { ecu: 0.35, "node 7": 0.1, }
                risk flood probability 0.5 after 80 { ecu[1]: 1 }
            }

            job work on hw {
                service mixture of { 0.75: gamma(shape: 2, mean: 4), 0.25: 20 }
                service 6 on "node 7"
                tasks 70 by speed
                tasks 5 on ecu
                transfer 1 per task plus 2
                notice after 3
            }

            assess a of work {
                move 4 from ecu to "node 7"
                fraction 50 %
            }

            require a.independentReliability > 0.5 and a.reliability_cabinet > 0.4 and a.servedShare > 0.9
            """;

    @Test
    void theModelMeansWhatItSays() {
        Elaboration model = Texts.valid(MODEL);
        AssessmentSetup setup =
                model.setup(new AssessmentKind(), model.analyses().get(0));
        assertThat(model.findings()).isEmpty();
        assertThat(setup.system().platform().processors())
                .map(setup.job()::service)
                .map(Distribution::mean)
                .containsExactly(2.0, 2.0, 6.0);
        assertThat(setup.job().tasks()).containsExactly(33, 32, 10);
        assertThat(setup.system().platform().processors())
                .map(processor -> processor
                        .failures()
                        .lifetime()
                        .orElseGet(
                                () -> new Exponential(1 / processor.failures().rate())))
                .containsExactly(new Exponential(1000), new Exponential(1000), new Pareto(0.5, 90));
        assertThat(setup.system().platform().risks().get(0).members()).isEqualTo(Map.of(0, 0.35, 1, 0.35, 2, 0.1));
        assertThat(setup.moves())
                .containsExactly(new AssessmentSetup.Batch(0, 2, 4), new AssessmentSetup.Batch(1, 2, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            probability 0.5 | probability 0.8 | bad-shares | sum to 1.05
            probability 0.5 | probability 2 | out-of-range | from 0 to 1
            risk flood | risk cabinet | duplicate-name | a risk named 'cabinet'
            ecu[1]: 1 | ecu: 1, ecu[1]: 1 | duplicate-entry | already a member
            ecu[1]: 1 | ecu[2]: 1 | bad-index | no ecu[2]
            shape: 1.5 | shape: 0 | bad-distribution | shape of a Weibull
            0.25: 20 | 0.5: 20 | bad-shares | a mixture
            service 6 | service pareto(shape: 2, scale: 1) | bad-distribution | finite variance
            service 6 | service 0 | out-of-range | more than 0
            6 on "node 7" | 6 | duplicate-entry | without 'on'
            0.25: 20 } | 0.25: 20 } on ecu[0] | missing-value | 'ecu[1]' has no service time
            5 on ecu | 5 on ecu, ecu[0] | duplicate-entry | already listed
            5 on ecu | 5 on cpu | unknown-name | cpu
            tasks 70 | tasks 1e7 | too-large | limit
            move 4 | move 33 | bad-move | more than its 32 tasks
            to "node 7" | to ecu[0] | bad-move | to itself
            fraction 50 % | policy aware | conflicting-options | not both
            fraction 50 % | budget 1e6 events | conflicting-options | no samples
            fraction 50 % | precision 0 | out-of-range | at least
            transfer 1 per task plus 2 | /**/ | missing-value | transfer
            move 4 from ecu to "node 7" | /**/ | missing-value | nothing is reallocated
            notice after 3 | size 8 | disconnected-platform | no links
            reliability_cabinet | reliability_fire | unknown-name | no metric
            job work on hw | job work on hardware | unknown-name | hardware
            a of work | a of play | unknown-name | play
            """)
    void aFaultIsNamed(String valid, String faulty, String code, String message) {
        assertThat(MODEL).contains(valid);
        assertThat(Texts.diagnostics(MODEL.replace(valid, faulty)))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.code()).isEqualTo(code);
                    assertThat(fault.message()).contains(message);
                });
    }
}
