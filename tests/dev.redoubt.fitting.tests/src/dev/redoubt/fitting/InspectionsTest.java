package dev.redoubt.fitting;

import static dev.redoubt.fitting.LifetimesTest.fit;
import static dev.redoubt.fitting.Results.metric;
import static dev.redoubt.fitting.Results.model;
import static dev.redoubt.fitting.Results.rows;
import static dev.redoubt.fitting.Results.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.Notation;
import dev.redoubt.core.table.ReadOptions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lives that are not seen whole: between inspections, or within a log. */
class InspectionsTest {
    private static final Result INSPECTED =
            fit("lower,upper,count/,10,2/10,20,3/15,40,4/20,30,5/33,33,1/30,50,3/45,,2/60,inf,3");

    /** The expected values maximise differences of SciPy's sf. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            weibull, shape, 1.590513, scale, 38.767914, -37.243060947
            gamma, shape, 2.2992444, scale, 15.31249, -36.889737426
            lognormal, median, 28.842081, sigma, 0.72854933, -36.556463484
            extremeValue, location, 24.488089, scale, 16.856079, -36.998877608
            smallestExtremeValue, location, 42.531612, scale, 20.808453, -41.048395842
            pareto, shape, 0.71643329, scale, 8.8075242, -39.479041320
            uniform, min, 4.1666667, max, 71.25, -39.129525023
            exponential, rate, 0.025603775, mean, 39.056741, -39.209157816
            """)
    void agreesWithAnotherImplementation(
            String name, String a, double first, String b, double second, double logLikelihood) {
        assertThat(value(INSPECTED, name, a)).isCloseTo(first, withinPercentage(1e-4));
        assertThat(value(INSPECTED, name, b)).isCloseTo(second, withinPercentage(1e-4));
        assertThat(value(INSPECTED, name, "logLikelihood")).isCloseTo(logLikelihood, within(1e-8));
    }

    /** With one look at each unit, the estimate is the isotonic regression of the shares found failed. */
    @Test
    void turnbullsEstimatePoolsSharesThatAreOutOfOrder() {
        Result result = fit("time,status,count/1,left,1/1,ok,9/2,left,6/2,ok,4/3,left censored,4/3,ok,6/4,LC,8/4,ok,2");
        assertThat(rows(result, "survival").stream()
                        .mapToDouble(row -> (double) row.get("survival"))
                        .toArray())
                .containsExactly(new double[] {0.9, 0.5, 0.5, 0.2}, within(1e-4));
    }

    @Test
    void oneInspectionFixesARateButNoShape() {
        Result result = fit("from,to,count/0,10,3/10,,7");
        assertThat(value(result, "exponential", "rate")).isCloseTo(-Math.log(0.7) / 10, withinPercentage(1e-7));
        assertThat(rows(result, "ranking")).hasSize(1);
        assertThat(model(fit("from,to/0,10/0,20"), "exponential")).containsOnlyKeys("model", "note");
    }

    @Test
    void sharesThatFallWithAgeFitNoFamilyWhoseSpreadIsFree() {
        assertThat(rows(fit("from,to,count/0,10,7/10,,3/0,20,3/20,,7"), "ranking"))
                .extracting(row -> row.get("model"))
                .containsExactly("exponential", "uniform");
    }

    /** Node a is up from 3 to 10 and from 14 to the end at 20; b from 6 to 9 and from 20. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "node,time,event/a,1,fault_start/a,3,fault_end/a,10,fault_start"
                        + "/a,11,fault_start/a,12,fault_end/a,14,fault_end"
                        + "/b,5,fault_start/b,6,fault_end/b,9,fault_start/b,20,fault_end",
                "host,time,state/a,0,up/a,1,down/a,2,down/a,3,up/a,5,up/a,10,down/a,14,up"
                        + "/b,5,down/b,6,up/b,9,down/b,20,up",
                "node,start,end/b,9,20/a,10,12/a,11,14/b,5,6/a,1,3",
                "node_id,event_type,event_start_time,event_end_time/a,1,0,1/a,0,1,3/a,1,3,10/a,0,10,14/a,1,14,20"
                        + "/b,0,5,6/b,1,6,9/b,0,9,30"
            })
    void aLogGivesTheUptimesAfterRepairs(String log) {
        ReadOptions reading =
                new ReadOptions(Map.of(ReadOptions.Role.NODE, log.split(",", 2)[0]), List.of(), Notation.INFERRED);
        Result result = fit(log, reading);
        assertThat(metric(result, "units")).isEqualTo(3);
        assertThat(value(result, "exponential", "mean")).isEqualTo((7 + 6 + 3) / 2.0);
    }

    @Test
    void aLogOfDatesIsKnownAsOneAndATableOfLivesIsNot() {
        Result log = fit("server,date/a,2024-01-01/a,2024-01-05/b,2024-01-02/b,2024-01-09");
        assertThat(value(log, "exponential", "mean")).isEqualTo((4 + 4 + 7) / 2.0);
        Result lives = fit("unit,installed,failure date/a,2024-01-01,2024-01-05/b,2024-01-02,2024-01-04");
        assertThat(value(lives, "exponential", "mean")).isEqualTo(3);
    }

    @Test
    void aFailureInTheTickOfARepairIsLeftCensored() {
        Result result = fit("node,time,event/a,1,failed/a,3,failed/a,3,repaired/a,4,repaired/a,9,failed");
        assertThat(metric(result, "bracketed")).isEqualTo(1);
        assertThat(model(result, "weibull")).containsKey("shape");
    }
}
