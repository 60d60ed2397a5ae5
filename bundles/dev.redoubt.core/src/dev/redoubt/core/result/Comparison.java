package dev.redoubt.core.result;

import java.util.List;

/** A few values side by side on one scale, each with its interval. */
public record Comparison(String title, String caption, boolean logarithmic, List<Metric> values) implements Chart {
    public Comparison {
        values = List.copyOf(values);
    }
}
