package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Requirements on sampled metrics: x is in [1, 3], y in [-1, 2] and p in [1e-20, 2e-20]. */
class IntervalVerdictTest {
    private static final Map<String, Metric.Interval> INTERVALS = Map.of(
            "throughput", new Metric.Interval(1, 3),
            "responseTime", new Metric.Interval(-1, 2),
            "failureProbability", new Metric.Interval(1e-20, 2e-20));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X <= 3 | MET
            X < 3 | UNDECIDED
            X <= 2.5 | UNDECIDED
            X < 1 | UNMET
            div(7, X) <= 7 | MET
            div(X, X) == 1 | UNDECIDED
            mod(X, 2) == 1 | UNDECIDED
            not X > 2.5 | UNDECIDED
            X == 2 | UNDECIDED
            X != 2.5 | UNDECIDED
            X != 4 | MET
            X > Y | UNDECIDED
            X + 1.5 > Y | MET
            X - Y > -1.1 | MET
            X - Y > -0.9 | UNDECIDED
            -X < -1.5 | UNDECIDED
            X * Y >= -3 | MET
            X * Y >= -2 | UNDECIDED
            6 / X >= 2 | MET
            1 / Y < 100 | UNDECIDED
            Y ^ 2 > 0.1 | UNDECIDED
            Y ^ 2 <= 4 | MET
            Y ^ -1 < 100 | UNDECIDED
            Y ^ 0.5 < 100 | UNDECIDED
            0.5 ^ X <= 0.5 | MET
            abs(Y) > 0.1 | UNDECIDED
            sqrt(Y) < 100 | UNDECIDED
            ln(X) >= 0 | MET
            min(X, Y) <= 2 | MET
            max(X, Y) <= 2.5 | UNDECIDED
            X <= 2.5 or Y <= 2 | MET
            X <= 2.5 and Y > 2 | UNMET
            P <= 1.8e-20 | UNDECIDED
            1 - P >= 1 | UNDECIDED
            1 - P >= 0.999999999 | MET
            """)
    void aVerdictHoldsForAllValuesInTheIntervals(String condition, Judgement.Verdict verdict) {
        Elaboration model =
                Texts.valid("model m platform hw { processor cpu failure rate 1 } workload w { task t { service 1 } }"
                        + " simulate run of w on hw { time 1 } require "
                        + condition
                                .replace("P", "run.failureProbability")
                                .replace("X", "run.throughput")
                                .replace("Y", "run.responseTime"));
        assertThat(model.decide(
                        model.requirements().get(0),
                        use -> Optional.of(INTERVALS.get(use.getMetric()))
                                .map(range -> Quantity.of((range.low() + range.high()) / 2)),
                        use -> Optional.of(INTERVALS.get(use.getMetric()))))
                .isEqualTo(verdict);
    }
}
