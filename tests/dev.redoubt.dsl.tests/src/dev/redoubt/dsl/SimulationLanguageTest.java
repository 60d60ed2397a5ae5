package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.analysis.multiprocessor.SimulationKind;
import dev.redoubt.analysis.multiprocessor.SimulationSetup;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.RewardKind;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one thing in a valid model. */
class SimulationLanguageTest {
    private static final String MODEL = """
            model m

            faults mix {
                permanent 10 %
                intermittent 20 % failing 50 %
                transient 70 %
            }

            platform hw {
                processor P[4] failure rate 1e-3 faults mix
            }

            workload jobs {
                task a {
                    arrives every exponential(mean: 10)
                    service uniform(min: 1, max: 2)
                    results 7
                }
            }

            workload full {
                task b {
                    share 0.25
                    service 3
                }
                task c {
                    share 0.75
                    service exponential(rate: 4)
                    replica times independent
                }
            }

            redundancy r is scop(2, 1)

            redundancy q {
                replicas 3 then 1
                tolerate 2 wrong
            }

            diagnosis alpha {
                decay 0.9
                suspend above 1
                remove above 3
                repair after 50
            }

            reward gain {
                success 1
                downtime -2
            }

            simulate one of jobs on hw {
                redundancy r
                diagnosis alpha
                time 100
                until exhausted or detected and undetected
                reward gain
                precision 1 % of throughput
            }

            simulate two of jobs on hw {
                diagnosis alpha
                steady state by cycles
            }

            simulate three of full on hw {
                redundancy q
                until undetected
            }

            compare both of one, two

            require one.gain > 0 and two.unavailability < 0.1
            """;

    private static SimulationSetup first(String text) {
        Elaboration model = Texts.valid(text);
        return model.setup(new SimulationKind(), model.analyses().get(0));
    }

    private static List<FaultMix> faults(SimulationSetup setup) {
        return setup.work().system().platform().processors().stream()
                .map(processor -> processor.failures().faults().orElseThrow())
                .toList();
    }

    @Test
    void theModelIsValidAndTheFormatterRestoresItsLayout() {
        assertThat(Texts.diagnostics(MODEL)).isEmpty();
        assertThat(Texts.parse(MODEL.replaceAll("\\s+", " ").replace("(", " ( "))
                        .formatted())
                .isEqualTo(MODEL);
    }

    @Test
    void theModelMeansWhatItSays() {
        SimulationSetup setup = first(MODEL);
        assertThat(faults(setup))
                .hasSize(4)
                .containsOnly(new FaultMix(0.1, List.of(new FaultMix.Intermittent(0.2, 0.5)), 0.7, 0));
        assertThat(setup.work().types().get(0).service()).isEqualTo(new Times.Drawn(new Uniform(1, 2)));
        assertThat(setup.leastProcessors()).isEqualTo(3);
        assertThat(setup.endings())
                .containsExactly(
                        List.of(MissionEvent.EXHAUSTED), List.of(MissionEvent.DETECTED, MissionEvent.UNDETECTED));
        assertThat(setup.rewards().get(0).amounts()).containsEntry(RewardKind.DOWNTIME, -2.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            is simplex | [1] | 1 | 1 | Majority[]
            is duplex | [2] | 1 | 2 | Majority[]
            is tmr { vote plurality } | [3] | 1 | 3 | Plurality[]
            is nmr(4) | [4] | 1 | 4 | Majority[]
            is scop(2, 2) | [2, 2] | 2 | 4 | Majority[]
            is recoveryBlock(3) { acceptance coverage 90 % } | [1, 1, 1] | 3 | 3 | Acceptance[coverage=0.9]
            { replicas 2 max replicas 4 tolerate 1 wrong } | [2] | 3 | 4 | AtMostWrong[wrong=1]
            { replicas 2 then 1 max phases 3 } | [2, 1] | 3 | 4 | Majority[]
            """)
    void aSchemeHasItsPhasesAndLimits(String text, String phases, int mostPhases, int mostReplicas, String vote) {
        Scheme scheme = first(MODEL.replace("is scop(2, 1)", text)).scheme();
        assertThat(List.of(
                        scheme.phases().toString(),
                        scheme.mostPhases(),
                        scheme.mostReplicas(),
                        scheme.vote().toString()))
                .isEqualTo(List.of(phases, mostPhases, mostReplicas, vote));
    }

    @Test
    void roundedSharesAreScaledToOne() {
        FaultMix mix = faults(first(MODEL.replaceAll("[127]0 %", "33.3 %"))).get(0);
        assertThat(mix.permanent()).isCloseTo(1.0 / 3, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scop(2, 1) | scop(3, 2) | too-few-processors | can need 5 replicas
            replicas 3 then 1 | replicas 2 then 1 | conflicting-options | 3 replicas must agree
            time 100 | time 100 least processors 5 | too-few-processors | 'hw' has 4
            time 100 | time 100 least processors 1 | too-few-processors | runs 2 replicas
            suspend above 1 | suspend above 3 | bad-thresholds | must be below
            transient 70 | transient 69 | bad-shares | sum to 99 %
            share 0.25 | share 0.3 | bad-shares | sum to 105 %
            share 0.25 | share 25 | out-of-range | from 0 to 1
            share 0.25 | `` | missing-value | needs its 'share'
            results 7 | share 1 | conflicting-options | the arrivals already say
            results 7 | results 1 | out-of-range | at least 2
            results 7 | results 7 returns boolean | conflicting-options | already says
            results 7 | results 7 results 8 | duplicate-entry | already given
            results 7 | } task z { service 1 | missing-value | needs 'arrives every'
            service 3 | `` | missing-value | 'service'
            service 3 | service 0 | out-of-range | more than 0
            service 3 | service 3 ms | mixed-units | most values have none
            service 3 | service trace "none.csv" | bad-trace | none.csv: there is no such file
            task c | task b | duplicate-name | a task type named 'b'
            failing 50 % | failing 0 | out-of-range | more than 0
            faults mix { | faults mix { timing 2 | out-of-range | from 0 to 1
            1e-3 faults mix | 1e-3 faults mixx | unknown-name | unknown fault model 'mixx'; did you mean 'mix'?
            min: 1, max: 2 | min: 3, max: 2 | bad-distribution | above its max
            min: 1, max: 2 | min: 1, mean: 2 | bad-distribution | uniform(mean: ..., deviation: ...)
            min: 1, max: 2 | min: 1, min: 2 | bad-distribution | uniform(min: ..., max: ...)
            (rate: 4) | (4) | bad-distribution | exponential(mean: ...)
            (rate: 4) | (rate: 0) | bad-distribution | more than 0
            uniform( | unifrom( | unknown-name | did you mean 'uniform'?
            scop(2, 1) | triple | unknown-name | there are simplex
            scop(2, 1) | nmr | wrong-type | is nmr(3)
            scop(2, 1) | recoveryBlock(2) | missing-value | acceptance coverage
            scop(2, 1) | tmr { replicas 3 } | conflicting-options | already gives
            is scop(2, 1) | `` | missing-value | needs its replicas
            tolerate 2 | tolerate 4 | out-of-range | 5 must agree
            tolerate 2 | vote majority tolerate 2 | conflicting-options | one of
            tolerate 2 | max replicas 3 tolerate 2 | conflicting-options | no room
            decay 0.9 | decay 1.1 | out-of-range | the decay
            decay 0.9 | `` | missing-value | needs 'decay'
            after 50 | after 50 replace after 5 | conflicting-options | not both
            repair after 50 | `` | conflicting-options | every processor would be lost
            success 1 | success 1 success 2 | duplicate-entry | 'success'
            until undetected | `` | endless-mission | nothing ends a mission
            until undetected | until exhausted | endless-mission | never exhausted
            rate 1e-3 | rate 0 | endless-mission | no processor ever fails
            until undetected | until undetected method rare | conflicting-options | needs a mission 'time'
            until undetected | until undetected method jump watchdog 20 | conflicting-options | watchdog
            by cycles | by cycles time 5 | conflicting-options | no missions
            by cycles | by cycles method jump | conflicting-options | within cycles
            two of jobs | two of full | conflicting-options | cycles need tasks that arrive
            mean: 10 | mean: 0.7 | overload | 107.1 %
            of throughput | of thruput | unknown-name | 'thruput'
            1 % of | 0 of | out-of-range | the precision
            time 100 | time 100 missions 1 | out-of-range | at least 2
            of one, two | of one | missing-value | at least two
            of one, two | of one, both | unknown-name | unknown simulation 'both'
            two.unavailability | one.unavailability | unknown-name | no metric 'unavailability'
            """)
    void aMistakeGetsOneDiagnostic(String valid, String invalid, String code, String message) {
        assertThat(MODEL).containsOnlyOnce(valid);
        assertThat(Texts.diagnostics(MODEL.replace(valid, invalid)))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.code()).isEqualTo(code);
                    assertThat(found.message()).contains(message);
                });
    }

    @Test
    void processorsThatCanDriftApartAreAWarningForTheJump() {
        assertThat(Texts.diagnostics(
                        MODEL.replace("3 then 1", "4").replace("until undetected", "until undetected method jump")))
                .extracting(Diagnostic::code)
                .containsExactly("no-jump");
    }

    @Test
    void oneFastProcessorDoesNotCarryTheReplicasOfTheOthers() {
        String text = """
                model m
                redundancy r is tmr
                workload w { task t { service 1 arrives every GAP } }
                platform p { processor slow[3] failure rate 0 processor fast speed 100 failure rate 0 }
                simulate s of w on p { redundancy r time 10 method plain }
                """;
        assertThat(Texts.diagnostics(text.replace("GAP", "0.7"))).isEmpty();
        assertThat(Texts.diagnostics(text.replace("GAP", "0.6")))
                .extracting(Diagnostic::code)
                .containsExactly("overload");
    }

    @Test
    void speedsMayDifferAndOnlyAScheduleNeedsLinks() {
        assertThat(Texts.diagnostics(MODEL.replace("P[4]", "Q speed 2 failure rate 0 processor P[4]")))
                .isEmpty();
        assertThat(Texts.diagnostics(MODEL + "application app { task t wcet 1 } schedule plan of app on hw"))
                .extracting(Diagnostic::code)
                .containsExactly("disconnected-platform");
    }
}
