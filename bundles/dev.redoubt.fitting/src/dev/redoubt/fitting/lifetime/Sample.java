package dev.redoubt.fitting.lifetime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Lives with at least one failure, in ascending order. Equal ones are pooled, and failures go first among ties. */
public record Sample(List<Life> lives) {
    public Sample {
        Map<Life, Double> pooled =
                new TreeMap<>(Comparator.comparingDouble(Life::time).thenComparing(life -> !life.failed()));
        lives.stream().filter(life -> life.count() > 0).forEach(life -> pooled.merge(life, life.count(), Double::sum));
        lives = pooled.entrySet().stream()
                .map(entry -> new Life(entry.getKey().time(), entry.getKey().failed(), entry.getValue()))
                .toList();
    }

    public double units() {
        return sum(life -> 1);
    }

    public double failures() {
        return sum(life -> life.failed() ? 1 : 0);
    }

    public double longest() {
        return lives.get(lives.size() - 1).time();
    }

    double firstFailure() {
        return failureTimes().min().orElseThrow();
    }

    double lastFailure() {
        return failureTimes().max().orElseThrow();
    }

    /** The sum over all units. */
    double sum(ToDoubleFunction<Life> term) {
        return lives.stream()
                .mapToDouble(life -> life.count() * term.applyAsDouble(life))
                .sum();
    }

    /** Kaplan and Meier's estimate of the share that survives each time at which units failed. */
    public List<Step> kaplanMeier() {
        List<Step> steps = new ArrayList<>();
        double atRisk = units();
        double survival = 1;
        for (Life life : lives) {
            if (life.failed()) {
                survival *= (atRisk - life.count()) / atRisk;
                steps.add(new Step(life.time(), atRisk, life.count(), survival));
            }
            atRisk -= life.count();
        }
        return steps;
    }

    private DoubleStream failureTimes() {
        return lives.stream().filter(Life::failed).mapToDouble(Life::time);
    }

    /** A step of the Kaplan-Meier estimate. */
    public record Step(double time, double atRisk, double failures, double survival) {}
}
