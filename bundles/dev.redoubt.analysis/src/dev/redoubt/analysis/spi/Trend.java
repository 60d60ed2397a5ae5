package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** How a metric would move if something that an analysis leaves out were counted. */
public enum Trend {
    NONE,
    RISES,
    FALLS,
    EITHER;

    /** The trend of a metric that is worse the higher it is, the lower it is, or neither. */
    public static Trend of(String metric, Collection<String> rising, Collection<String> falling, Trend otherwise) {
        return rising.contains(metric) ? RISES : falling.contains(metric) ? FALLS : otherwise;
    }

    /** By key, where those of some metrics could then lie that would move at all. */
    public static Map<String, Interval> ranges(List<Metric> metrics, Function<String, Trend> trends) {
        Map<String, Interval> ranges = new LinkedHashMap<>();
        for (Metric metric : metrics) {
            Trend trend = trends.apply(metric.key());
            if (trend != NONE) {
                ranges.put(
                        metric.key(),
                        new Interval(
                                trend == RISES ? metric.range().low() : Double.NEGATIVE_INFINITY,
                                trend == FALLS ? metric.range().high() : Double.POSITIVE_INFINITY));
            }
        }
        return ranges;
    }
}
