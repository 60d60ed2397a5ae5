package dev.redoubt.reallocation;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.reallocation.internal.ConditionalLoss;
import dev.redoubt.reallocation.internal.LatticeSolver;
import dev.redoubt.reallocation.internal.RiskEvent;
import dev.redoubt.reallocation.internal.RiskImportance;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The paper's equation 1: samples which servers each event crashes, and solves each pattern without sampling. It uses
 * the lattices of {@link Integral}, and adds their error to its intervals.
 */
public final class Hybrid {
    /** The patterns of a group up to this size are few enough to remember. */
    private static final int SMALL_GROUP = 10;

    private final List<RiskGroup> events;
    private final Coupling coupling;
    private final LatticeSolver.Solution solution;
    private final List<double[]> hits;
    private final double[] worst;
    private final Map<Pattern, Estimate> solved = new ConcurrentHashMap<>();

    private record Pattern(int event, BitSet crashed) {}

    private Hybrid(Cluster cluster, Coupling coupling, LatticeSolver.Solution solution) {
        this.coupling = coupling;
        this.solution = solution;
        events = cluster.events();
        hits = events.stream()
                .map(event -> coupling.hits(event, cluster.size()))
                .toList();
        worst = IntStream.range(0, events.size())
                .mapToDouble(e -> solution.losses()
                        .unwarned(threat(
                                e, DoubleStream.of(hits.get(e)).map(Math::ceil).toArray())))
                .toArray();
    }

    public static Outcome assess(Cluster cluster, Plan plan, Coupling coupling, Sampling sampling, Progress progress) {
        return assess(cluster, plan, coupling, sampling, RoundExecutor.LOCAL, progress);
    }

    /** The same, with the replications where an executor puts them. */
    public static Outcome assess(
            Cluster cluster,
            Plan plan,
            Coupling coupling,
            Sampling sampling,
            RoundExecutor executor,
            Progress progress) {
        double precision = sampling.precision();
        Hybrid hybrid = new Hybrid(
                cluster,
                coupling,
                new LatticeSolver(cluster, precision / 4, 1 << 13, 1024, progress).solve(plan, coupling));
        Tally tally = new Replications(sampling.seed(), sampling.threads(), executor, progress)
                .run(
                        "sampling failure patterns",
                        hybrid::observe,
                        each -> hybrid.sampled(each).precision() / (0.75 * precision),
                        new Replications.Limits(200, Long.MAX_VALUE, sampling.budget()));
        Outcome solved = hybrid.solution.outcome();
        int none = cluster.risks().size();
        List<Estimate> byEvent = IntStream.rangeClosed(0, none)
                .mapToObj(e -> tally.widened(
                        e,
                        tally.estimate(e, hybrid.worst[e]),
                        solved.byEvent().get(e).orElseThrow()))
                .toList();
        Estimate calm = solved.byEvent().get(none).orElseThrow();
        Estimate loss = tally.widened(none + 1, hybrid.sampled(tally), solved.unreliability());
        RiskImportance costs = new RiskImportance(cluster, plan.duties(cluster));
        return new Outcome(
                loss,
                byEvent.stream().map(Optional::of).toList(),
                IntStream.range(0, none)
                        .mapToObj(e -> costs.of(e, byEvent.get(e), calm))
                        .toList(),
                solved.completionTime(),
                Optional.empty(),
                loss.precision() <= precision);
    }

    private Estimate sampled(Tally tally) {
        double largest = IntStream.range(0, worst.length)
                .mapToDouble(e -> events.get(e).probability() * worst[e])
                .sum();
        return tally.estimate(worst.length, largest);
    }

    /** One observation has a pattern for every event, so that a rare event is sampled as well as a common one. */
    private Tally observe(long count, UniformRandomProvider random) {
        Tally tally = new Tally(events.size() + 1);
        for (long sample = 0; sample < count; sample++) {
            double overall = 0;
            for (int e = 0; e < events.size(); e++) {
                Estimate loss = sample(e, random, tally);
                double chance = events.get(e).probability();
                tally.means.get(e).add(loss.value(), 1);
                tally.shortfalls[e] += loss.value() - loss.low();
                tally.shortfalls[events.size()] += chance * (loss.value() - loss.low());
                overall += chance * loss.value();
            }
            tally.means.get(events.size()).add(overall, 1);
            tally.count++;
        }
        return tally;
    }

    private Estimate sample(int event, UniformRandomProvider random, Tally tally) {
        double[] chances = hits.get(event);
        double[] pattern = new double[chances.length];
        BitSet crashed = new BitSet();
        for (int i = 0; i < chances.length; i++) {
            if (chances[i] > 0 && random.nextDouble() < chances[i]) {
                pattern[i] = 1;
                crashed.set(i);
            }
        }
        tally.steps += chances.length + 4L;
        if (coupling == Coupling.INDEPENDENT || events.get(event).members().size() > SMALL_GROUP) {
            ConditionalLoss.Loss loss = solution.losses().given(threat(event, pattern));
            tally.steps += loss.steps();
            return loss.probability();
        }
        return solved.computeIfAbsent(
                new Pattern(event, crashed),
                unused -> solution.losses().given(threat(event, pattern)).probability());
    }

    private RiskEvent threat(int event, double[] pattern) {
        return new RiskEvent(events.get(event).time(), pattern, coupling);
    }

    /** The mean loss for each event and, last, over all. */
    private static final class Tally implements Replications.Sample<Tally>, Serializable {
        private static final long serialVersionUID = 1L;
        final List<Ratio> means;

        /** The sums of what notices may save beyond what was computed for each pattern. */
        final double[] shortfalls;

        long count;
        long steps;

        Tally(int size) {
            means = Stream.generate(Ratio::new).limit(size).toList();
            shortfalls = new double[size];
        }

        /** Allows for a pattern that was never drawn, and that has the largest possible loss. */
        Estimate estimate(int index, double largest) {
            Estimate seen = means.get(index).estimate();
            return new Estimate(
                    seen.value(),
                    seen.low(),
                    seen.high() + largest * Estimate.proportion(0, count).high());
        }

        /** Adds the numerical error, which is taken from the integral over all patterns. */
        Estimate widened(int index, Estimate sampled, Estimate solved) {
            return new Estimate(
                            sampled.value(),
                            sampled.low() - (solved.value() - solved.low()) - shortfalls[index] / count,
                            sampled.high() + (solved.high() - solved.value()))
                    .within(0, 1);
        }

        @Override
        public long steps() {
            return steps;
        }

        @Override
        public void merge(Tally later) {
            IntStream.range(0, means.size()).forEach(i -> means.get(i).merge(later.means.get(i)));
            Arrays.setAll(shortfalls, i -> shortfalls[i] + later.shortfalls[i]);
            count += later.count;
            steps += later.steps;
        }
    }
}
