package dev.redoubt.fitting.risk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;

/**
 * How likely coincidences are if nodes fail independently, as Poisson processes. Each node has its own rate, and rates
 * follow the log's busy and quiet periods, since either would otherwise pass for dependence.
 */
final class CoincidenceTest {
    /** How many windows to either side show how busy a period is. */
    private static final int NEIGHBOURHOOD = 100;

    private final List<Incident> incidents;
    private final double span;
    private final double window;
    private final double width;
    private final double[] all;
    private final double[][] byNode;

    /** The tick of the log's clock widens every window, since all times within it look the same. */
    CoincidenceTest(List<Incident> incidents, int nodes, double span, double window, double tick) {
        this.incidents = incidents;
        this.span = span;
        this.window = window;
        this.width = window + tick;
        List<DoubleStream.Builder> times =
                Stream.generate(DoubleStream::builder).limit(nodes).toList();
        incidents.forEach(
                incident -> incident.nodes().forEach(node -> times.get(node).add(incident.time())));
        this.byNode = times.stream().map(each -> each.build().toArray()).toArray(double[][]::new);
        this.all =
                Arrays.stream(byNode).flatMapToDouble(Arrays::stream).sorted().toArray();
    }

    /** The probability that any incident of the log has as many nodes by chance, by Bonferroni's bound. */
    double ofBurst(Incident incident, int size) {
        return incidents.size()
                * atLeast(
                        size - 1,
                        width * rate(all, incident.time(), incident.nodes().size()));
    }

    /** The probability that any pair of the log's nodes shares as many incidents by chance, by the same bound. */
    double ofPair(int a, int b, int shared) {
        double pairs = byNode.length * (byNode.length - 1.0) / 2;
        return pairs * atLeast(shared, Math.max(meetings(a, b), meetings(b, a)));
    }

    /** How often b is expected within a window, before or after, of a failure of a. */
    private double meetings(int a, int b) {
        double share = (double) byNode[b].length / all.length;
        double expected = 0;
        for (double time : byNode[a]) {
            expected += (window + width)
                    * Math.max(
                            share * rate(all, time, count(all, time, time)),
                            rate(byNode[b], time, count(byNode[b], time, time)));
        }
        return expected;
    }

    /** The rate over the whole log or, if higher, around a time. The latter omits the incident under test. */
    private double rate(double[] times, double time, int own) {
        double from = Math.max(0, time - NEIGHBOURHOOD * width);
        double to = Math.min(span, time + NEIGHBOURHOOD * width);
        return Math.max(times.length / span, (count(times, from, to) - own) / (to - from));
    }

    private static int count(double[] sorted, double from, double to) {
        return below(sorted, Math.nextUp(to)) - below(sorted, from);
    }

    private static int below(double[] sorted, double limit) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The upper tail of a Poisson distribution. */
    private static double atLeast(int count, double mean) {
        return count <= 0 ? 1 : Gamma.regularizedGammaP(count, mean);
    }
}
