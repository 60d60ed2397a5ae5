package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Study;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.study.StudySetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one thing in a valid model. */
class StudyLanguageTest {
    private static final String MODEL = """
            model m

            param work = 2 ms
            param rate = 200 FIT
            param spare = 1
            param inner = plan.length

            application app {
                task t wcet work
            }

            application outer {
                task t wcet inner
            }

            platform hw {
                processor cpu failure rate rate
            }

            schedule plan of app on hw

            schedule whole of outer on hw

            sweep grid of plan {
                vary work from 1 ms to 1.35 ms step 0.1 ms
                vary rate from 10 FIT to 1000 FIT points 3 logarithmic
                show plan.gsfr, plan.length
            }

            uncertainty doubt {
                draw rate from lognormal(mean: 200 FIT, deviation: 50 FIT)
                show whole.gsfr
            }

            require grid.greatest < 1 / h and doubt.metShare > 0.9
            """;

    @Test
    void theModelMeansWhatItSays() {
        Elaboration model = Texts.valid(MODEL);
        assertThat(model.findings()).isEmpty();
        StudySetup grid = model.setup((Study) model.analyses().get(2));
        assertThat(grid.factors().get(0).values()).map(Quantity::value).containsExactly(0.001, 0.0011, 0.0012, 0.0013);
        assertThat(grid.factors().get(1).values())
                .map(Quantity::format)
                .containsExactly("10 FIT", "100 FIT", "1000 FIT");
        assertThat(model.setup((Study) model.analyses().get(3))
                        .draws()
                        .get(0)
                        .distribution()
                        .mean())
                .isCloseTo(200e-9 / 3600, withinPercentage(1e-9));
        assertThat(Texts.parse(MODEL.replaceAll("(?m)^ +", "")).formatted()).isEqualTo(MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            = plan.length | = plan.gsfr | wrong-dimension | must be a time
            = plan.length | = plan.lenght | unknown-name | did you mean 'length'
            = plan.length | = whole.length | cycle | whole -> whole
            wcet work | wcet work + whole.length | cycle | plan -> whole -> plan
            from 1 ms | from 1 | wrong-dimension | the parameter is a time
            from 1 ms | from inner | misplaced-metric | cannot come from an analysis
            step 0.1 ms | `` | out-of-range | how many points
            step 0.1 ms | step 1 ns | out-of-range | limit of 100000
            points 3 | points 50000 | too-large | limit of 100000
            from 10 FIT | from 0 | out-of-range | ends above 0
            vary rate from | vary work over 1 ms vary rate from | duplicate-entry | already has its values
            vary rate from | vary spare over 1, 2 vary rate from | unused-parameter | uses 'spare'
            vary rate from | vary spare vary rate from | missing-value | give the values
            sweep grid of plan | sweep grid of doubt | cycle | cannot run a study
            show plan.gsfr | minimize work show plan.gsfr | conflicting-options | only a search
            show whole.gsfr | show whole.gsfr vary work | conflicting-options | takes 'draw'
            show whole.gsfr | show whole.gsfr samples 3 | out-of-range | from 10 to
            mean: 200 FIT | mean: 200 ms | wrong-dimension | must be a rate
            greatest < 1 / h | greatest < 1 ms | wrong-dimension | cannot compare a rate and a time
            """)
    void aFaultIsNamed(String old, String changed, String code, String message) {
        assertThat(MODEL).contains(old);
        assertThat(Texts.diagnostics(MODEL.replace(old, changed))).anySatisfy(found -> {
            assertThat(found.code()).isEqualTo(code);
            assertThat(found.message()).contains(message);
        });
    }
}
