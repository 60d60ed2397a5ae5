package dev.redoubt.fitting.growth;

import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns figures into what results hold.
 *
 * @param time the unit in which times are shown
 * @param one the time, in base units, that the figures count as 1
 */
record TimeScale(Unit time, double one) {
    double value(double figure, int timePower) {
        return timePower < 0 ? figure / one : timePower > 0 ? figure * one : figure;
    }

    Unit unit(int timePower) {
        if (timePower == 0 || time.equals(Unit.NONE)) {
            return Unit.NONE;
        }
        return timePower > 0 ? time : Unit.NONE.per(time);
    }

    Table.Column column(DerivedQuantity figure) {
        return new Table.Column(figure.key(), figure.label(), unit(figure.timePower()));
    }

    /** Puts a curve's figure into a row, unless it is infinite. */
    void put(Map<String, Object> row, DerivedQuantity figure, GrowthCurve curve) {
        double value = value(figure.of(curve), figure.timePower());
        if (Double.isFinite(value)) {
            row.put(figure.key(), value);
        }
    }

    /** Empty if the value is infinite. */
    Optional<Metric> metric(DerivedQuantity figure, double value, Optional<Metric.Interval> interval) {
        int power = figure.timePower();
        return Optional.of(value(value, power))
                .filter(Double::isFinite)
                .map(finite -> new Metric(
                        figure.key(),
                        figure.label(),
                        finite,
                        unit(power),
                        interval.map(
                                range -> new Metric.Interval(value(range.low(), power), value(range.high(), power)))));
    }

    /** The failure rate, and what follows from it if the program is released as it is. */
    List<Metric> release(double rate, Optional<Metric.Interval> interval, Optional<Double> mission) {
        List<Metric> metrics = new ArrayList<>();
        metric(DerivedQuantity.FAILURE_RATE, rate, interval).ifPresent(metrics::add);
        metric(DerivedQuantity.MTTF, 1 / rate, mapped(interval, x -> 1 / x)).ifPresent(metrics::add);
        mission.ifPresent(length -> {
            DoubleUnaryOperator survives = x -> Math.exp(-x / one * length);
            DoubleUnaryOperator fails = x -> -Math.expm1(-x / one * length);
            metrics.add(new Metric(
                    "reliability",
                    "Reliability over the mission",
                    survives.applyAsDouble(rate),
                    Unit.NONE,
                    mapped(interval, survives)));
            metrics.add(new Metric(
                    "unreliability",
                    "Probability of failing in it",
                    fails.applyAsDouble(rate),
                    Unit.NONE,
                    mapped(interval, fails)));
        });
        return metrics;
    }

    private static Optional<Metric.Interval> mapped(Optional<Metric.Interval> interval, DoubleUnaryOperator monotone) {
        return interval.map(range -> {
            double a = monotone.applyAsDouble(range.low());
            double b = monotone.applyAsDouble(range.high());
            return new Metric.Interval(Math.min(a, b), Math.max(a, b));
        });
    }
}
