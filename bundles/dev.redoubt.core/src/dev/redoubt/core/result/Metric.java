package dev.redoubt.core.result;

import dev.redoubt.core.units.Unit;
import java.util.Optional;

/**
 * One finite number that an analysis found.
 *
 * @param key its name in JSON and in requirements
 * @param label its name for people
 * @param interval a 95% interval when sampled, an error bound when iterated; empty when exact
 */
public record Metric(String key, String label, double value, Unit unit, Optional<Interval> interval) {
    public Metric {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the metric " + key + " is " + value);
        }
    }

    /** A metric with no uncertainty beyond rounding. */
    public static Metric exact(String key, String label, double value, Unit unit) {
        return new Metric(key, label, value, unit, Optional.empty());
    }

    /** Its interval, or its value alone if it is exact. */
    public Interval range() {
        return interval.orElse(new Interval(value, value));
    }

    /** The range in which the true value lies. */
    public record Interval(double low, double high) {
        /** Nothing is known. */
        public static final Interval UNBOUNDED = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        /** The least range that holds this and another. */
        public Interval hull(Interval other) {
            return new Interval(Math.min(low, other.low), Math.max(high, other.high));
        }
    }
}
