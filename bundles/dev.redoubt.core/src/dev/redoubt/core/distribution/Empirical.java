package dev.redoubt.core.distribution;

import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Each of some measured values is equally likely. */
public final class Empirical implements Distribution {

    private final double[] sorted;
    private final double[] sumFrom;
    private final double variance;

    public Empirical(double[] values) {
        sorted = DoubleStream.of(values).sorted().toArray();
        if (sorted.length == 0 || !(sorted[0] >= 0 && Double.isFinite(sorted[sorted.length - 1]))) {
            throw new IllegalArgumentException("an empirical time needs values that are finite and not negative");
        }
        sumFrom = new double[sorted.length + 1];
        for (int i = sorted.length - 1; i >= 0; i--) {
            sumFrom[i] = sumFrom[i + 1] + sorted[i];
        }
        double mean = sumFrom[0] / sorted.length;
        variance = DoubleStream.of(sorted).map(x -> (x - mean) * (x - mean)).sum() / sorted.length;
    }

    @Override
    public double mean() {
        return sumFrom[0] / sorted.length;
    }

    @Override
    public double variance() {
        return variance;
    }

    @Override
    public double tail(double x) {
        return (double) (sorted.length - countBelow(Math.nextUp(x))) / sorted.length;
    }

    @Override
    public double below(double x) {
        return (double) countBelow(x) / sorted.length;
    }

    @Override
    public double excess(double x) {
        int first = countBelow(x);
        return Math.max(0, sumFrom[first] - x * (sorted.length - first)) / sorted.length;
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        return () -> sorted[random.nextInt(sorted.length)];
    }

    @Override
    public double finestScale() {
        return 0;
    }

    private int countBelow(double x) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < x) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
