package dev.redoubt.model.feed;

import dev.redoubt.model.MetricReference;

/** A metric of an analysis, by their names. */
public record MetricKey(String analysis, String metric) {
    public static MetricKey of(MetricReference reference) {
        return new MetricKey(reference.getAnalysis().getName(), reference.getMetric());
    }

    /** As a model writes it, but for quotes. */
    public String label() {
        return analysis + "." + metric;
    }
}
