package dev.redoubt.core.distribution;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** One of several times, chosen anew for each value. */
public record Mixture(List<Part> parts) implements Distribution {

    public Mixture {
        parts = parts.stream().filter(part -> part.share() > 0).toList();
        ArgumentChecks.between(
                "the sum of the shares", parts.stream().mapToDouble(Part::share).sum(), 1 - 1e-9, 1 + 1e-9);
    }

    /** A time and the probability that it is chosen. */
    public record Part(double share, Distribution time) {}

    @Override
    public double mean() {
        return mix(Distribution::mean);
    }

    @Override
    public double variance() {
        double mean = mean();
        return Double.isFinite(mean)
                ? mix(time -> time.variance() + (time.mean() - mean) * (time.mean() - mean))
                : mean;
    }

    @Override
    public double tail(double x) {
        return Math.min(1, mix(time -> time.tail(x)));
    }

    @Override
    public double below(double x) {
        return Math.min(1, mix(time -> time.below(x)));
    }

    @Override
    public double excess(double x) {
        return mix(time -> time.excess(x));
    }

    @Override
    public DoubleSupplier sampler(UniformRandomProvider random) {
        List<DoubleSupplier> samplers =
                parts.stream().map(part -> part.time().sampler(random)).toList();
        return () -> {
            int chosen = 0;
            double rest = random.nextDouble() - parts.get(0).share();
            while (rest >= 0 && chosen + 1 < parts.size()) {
                chosen++;
                rest -= parts.get(chosen).share();
            }
            return samplers.get(chosen).getAsDouble();
        };
    }

    @Override
    public double finestScale() {
        return parts.stream()
                .mapToDouble(part -> part.time().finestScale())
                .min()
                .orElseThrow();
    }

    private double mix(ToDoubleFunction<Distribution> figure) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.share() * figure.applyAsDouble(part.time());
        }
        return sum;
    }
}
