package dev.redoubt.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that a model declares, or leaves to an optimistic default, and that an analysis did not count.
 *
 * @param feature its kind as a model writes it after {@code ignore}, such as {@code permanent faults}; or
 *     {@code default}
 * @param subject such as {@code the permanent faults of 'cpu'}
 * @param remedy a sentence on what counts it
 * @param excluded whether the model leaves it out on purpose, so that no verdict waits for it
 * @param metrics by key, where each metric that it affects could lie if it were counted
 */
public record Omission(
        String feature, String subject, String remedy, boolean excluded, Map<String, Metric.Interval> metrics) {
    public Omission {
        metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    }

    /** The feature of one that is due to a default. Stating the value is the remedy, so it cannot be excluded. */
    public static final String DEFAULT = "default";

    /** The same, left out on purpose. */
    public Omission onPurpose() {
        return new Omission(feature, subject, remedy, true, metrics);
    }

    /** The same with another effect. */
    public Omission affecting(Map<String, Metric.Interval> others) {
        return new Omission(feature, subject, remedy, excluded, others);
    }

    /** The same with the effect of another too, which leaves out the same under other values. */
    public Omission joined(Omission other) {
        Map<String, Metric.Interval> both = new LinkedHashMap<>(metrics);
        other.metrics.forEach((key, range) -> both.merge(key, range, Metric.Interval::hull));
        return affecting(both);
    }

    /** What a reader is told. */
    public String note() {
        return excluded
                ? "Excluded on purpose: " + subject + "."
                : "These figures leave out " + subject + ". " + remedy;
    }
}
