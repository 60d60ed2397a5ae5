package dev.redoubt.fitting.lifetime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Lives in ascending order. Equal ones are pooled, and failures go first among ties. */
public record Sample(List<LifeObservation> lives) {
    public Sample {
        Map<LifeObservation, Double> pooled = new TreeMap<>(
                Comparator.comparingDouble(LifeObservation::time).thenComparingDouble(LifeObservation::until));
        lives.stream().filter(life -> life.count() > 0).forEach(life -> pooled.merge(life, life.count(), Double::sum));
        lives = pooled.entrySet().stream()
                .map(entry -> new LifeObservation(
                        entry.getKey().time(), entry.getKey().until(), entry.getValue()))
                .toList();
    }

    public double units() {
        return sum(life -> 1);
    }

    public double failures() {
        return sum(life -> life.failed() ? 1 : 0);
    }

    /** How many failures are known only to lie between two ages. */
    public double bracketed() {
        return sum(life -> life.isBracketed() ? 1 : 0);
    }

    /** The greatest age that a unit is known to have reached. */
    public double longest() {
        return lives.get(lives.size() - 1).time();
    }

    /** The least age by which a unit is known to have failed. */
    double firstFailure() {
        return failureTimes().min().orElseThrow();
    }

    /** The least age by which all the failures are known to have happened. */
    public double lastFailure() {
        return failureTimes().max().orElseThrow();
    }

    /** Whether one age could be the lifetime of every unit. A likelihood then grows as the spread shrinks to 0. */
    boolean admitsOneLifetime() {
        return longest() <= firstFailure();
    }

    /** The sum over all units. */
    double sum(ToDoubleFunction<LifeObservation> term) {
        return lives.stream()
                .mapToDouble(life -> life.count() * term.applyAsDouble(life))
                .sum();
    }

    /**
     * The same on the axis of a family: times, or their logarithms. A life known only to have ended before some age
     * starts at minus infinity, since models count a negative time as 0.
     */
    Sample on(SmoothFamily family) {
        return new Sample(lives.stream()
                .filter(life -> life.failed() || life.time() > 0 || !family.logarithmic)
                .map(life -> new LifeObservation(
                        life.time() == 0 && life.isBracketed() ? Double.NEGATIVE_INFINITY : family.axis(life.time()),
                        family.axis(life.until()),
                        life.count()))
                .toList());
    }

    /** A sample much like this, with at most so many different failures and as many different survivors. */
    Sample thinned(int most) {
        List<LifeObservation> kept = new ArrayList<>();
        for (List<LifeObservation> kind : lives.stream()
                .collect(Collectors.partitioningBy(LifeObservation::failed))
                .values()) {
            if (kind.size() <= most) {
                kept.addAll(kind);
                continue;
            }
            double weight = kind.stream().mapToDouble(LifeObservation::count).sum() / most;
            double passed = 0;
            for (LifeObservation life : kind) {
                double before = Math.rint(passed / weight);
                passed += life.count();
                kept.add(
                        new LifeObservation(life.time(), life.until(), weight * (Math.rint(passed / weight) - before)));
            }
        }
        return new Sample(kept);
    }

    private DoubleStream failureTimes() {
        return lives.stream().filter(LifeObservation::failed).mapToDouble(LifeObservation::until);
    }
}
