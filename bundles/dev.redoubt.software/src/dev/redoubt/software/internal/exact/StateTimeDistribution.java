package dev.redoubt.software.internal.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * A joint distribution of states and times. A time is a floor, which tells cases apart, plus an excess of which only
 * bounds on the mean are known. Sums of such times lose nothing; a maximum is exact where there is no excess.
 */
final class StateTimeDistribution<S> {
    private final CaseBudget effort;
    private final Map<Case<S>, Weight> cases = new LinkedHashMap<>();
    private double lost;

    record Case<S>(S state, double floor) {}

    /** The probability of a case, the bounds on its mean excess, and its longest time. */
    record Weight(double probability, double low, double high, double longest) {
        private Weight or(Weight other) {
            double sum = probability + other.probability;
            double own = probability / sum;
            double rest = other.probability / sum;
            return new Weight(
                    sum,
                    own * low + rest * other.low,
                    own * high + rest * other.high,
                    Math.max(longest, other.longest));
        }
    }

    StateTimeDistribution(CaseBudget effort) {
        this.effort = effort;
    }

    /** Adds a case that takes a fixed time. */
    StateTimeDistribution<S> add(S state, double probability, double time) {
        return add(state, time, new Weight(probability, 0, 0, time));
    }

    StateTimeDistribution<S> add(S state, double floor, Weight weight) {
        if (weight.probability() > 0) {
            cases.merge(new Case<>(state, floor), weight, Weight::or);
            effort.spend();
        }
        if (cases.size() > 2 * effort.kept()) {
            dropUnlikely();
        }
        return this;
    }

    void forEach(BiConsumer<Case<S>, Weight> action) {
        cases.forEach(action);
    }

    /** The probability of the cases that were left out. */
    double lost() {
        return lost;
    }

    /** The start of a distribution that is to be made from this one: no cases, and the same loss. */
    <T> StateTimeDistribution<T> emptied() {
        StateTimeDistribution<T> empty = new StateTimeDistribution<>(effort);
        empty.lost = lost;
        return empty;
    }

    int size() {
        return cases.size();
    }

    <T> StateTimeDistribution<T> map(Function<S, T> change) {
        StateTimeDistribution<T> changed = emptied();
        cases.forEach((each, weight) -> changed.add(change.apply(each.state()), each.floor(), weight));
        return changed;
    }

    /** Each case followed by what happens next in its state. */
    <T> StateTimeDistribution<T> then(Function<S, StateTimeDistribution<T>> next) {
        return join(next, false);
    }

    /** The same, where what happens next starts at the same instant. */
    <T> StateTimeDistribution<T> beside(Function<S, StateTimeDistribution<T>> next) {
        return join(next, true);
    }

    /** One case for each state, with the same mean time. */
    StateTimeDistribution<S> blurred() {
        Map<S, Double> floors = new HashMap<>();
        cases.keySet().forEach(each -> floors.merge(each.state(), each.floor(), Math::min));
        if (floors.size() == cases.size()) {
            return this;
        }
        StateTimeDistribution<S> blurred = emptied();
        cases.forEach((each, weight) -> {
            double floor = floors.getOrDefault(each.state(), 0.0);
            double above = each.floor() - floor;
            blurred.add(
                    each.state(),
                    floor,
                    new Weight(weight.probability(), weight.low() + above, weight.high() + above, weight.longest()));
        });
        return blurred;
    }

    private <T> StateTimeDistribution<T> join(Function<S, StateTimeDistribution<T>> next, boolean together) {
        StateTimeDistribution<T> joined = emptied();
        Map<S, StateTimeDistribution<T>> known = new HashMap<>();
        cases.forEach((first, a) -> {
            StateTimeDistribution<T> following = known.computeIfAbsent(first.state(), next);
            joined.lost += a.probability() * following.lost;
            following.forEach((second, b) -> {
                double floor = together ? Math.max(first.floor(), second.floor()) : first.floor() + second.floor();
                // The mean of a maximum is at least the greater mean, and at most the floor plus both excesses.
                double low = together
                        ? Math.max(first.floor() - floor + a.low(), second.floor() - floor + b.low())
                        : a.low() + b.low();
                double longest = together ? Math.max(a.longest(), b.longest()) : a.longest() + b.longest();
                joined.add(
                        second.state(),
                        floor,
                        new Weight(a.probability() * b.probability(), low, a.high() + b.high(), longest));
            });
        });
        return joined;
    }

    private void dropUnlikely() {
        List<Map.Entry<Case<S>, Weight>> all = new ArrayList<>(cases.entrySet());
        all.sort(Comparator.comparingDouble(entry -> entry.getValue().probability()));
        for (Map.Entry<Case<S>, Weight> entry : all.subList(0, all.size() - effort.kept())) {
            lost += entry.getValue().probability();
            cases.remove(entry.getKey());
        }
    }
}
