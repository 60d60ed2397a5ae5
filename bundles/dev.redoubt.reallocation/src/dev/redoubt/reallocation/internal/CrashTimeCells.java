package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The time before the instant, cut into cells. What depends on the time of a crash is bounded on each. */
final class CrashTimeCells {
    private static final int PER_POINT = 16;
    private static final int FEWEST = 256;
    private static final int MOST = 1 << 17;

    /** The cells of all receivers together, which is about 16 MB. */
    private static final int MEMORY = 1 << 20;

    /** This share of the instant absorbs the rounding of an edge. */
    private static final double ROUNDING = 1e-13;

    private final double[] edges;
    private final Bounds inTime;
    private final Map<Distribution, double[]> belowEdges = new ConcurrentHashMap<>();

    /** The least and the greatest value on each cell. */
    static final class Bounds {
        final double[] low;
        final double[] high;

        Bounds(int cells) {
            low = new double[cells];
            high = new double[cells];
        }
    }

    CrashTimeCells(Distribution notice, double instant, int points, int receivers) {
        int count = Math.min(Math.min(PER_POINT * points, MOST), Math.max(FEWEST, MEMORY / Math.max(1, receivers)));
        // With an edge at the last crash that is noticed in time, a constant delay is exact.
        edges = DoubleStream.concat(
                        IntStream.rangeClosed(0, count).mapToDouble(k -> instant * ((double) k / count)),
                        DoubleStream.of(instant - notice.mean()).filter(edge -> notice.variance() == 0 && edge > 0))
                .sorted()
                .toArray();
        inTime = new Bounds(size());
        Arrays.setAll(inTime.high, c -> notice.below(instant * (1 - ROUNDING) - edges[c]));
        Arrays.setAll(inTime.low, c -> Math.min(inTime.high[c], notice.below(instant * (1 + ROUNDING) - edges[c + 1])));
    }

    int size() {
        return edges.length - 1;
    }

    /** The probability that one notice of a crash comes before the instant. */
    Bounds inTime() {
        return inTime;
    }

    /** The probability of a time before each edge. The first cell starts at edge 0. */
    double[] below(Distribution time) {
        return belowEdges.computeIfAbsent(
                time, unused -> DoubleStream.of(edges).map(time::below).toArray());
    }

    /** The probability that a server is needed beyond each edge, and that its own lifetime lasts. */
    double[] beyond(Exposure exposure) {
        return exposure.beyond(edges);
    }
}
