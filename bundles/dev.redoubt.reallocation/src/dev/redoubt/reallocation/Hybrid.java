package dev.redoubt.reallocation;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.reallocation.internal.Refinement;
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
 * The paper's equation 1: samples which servers each event crashes, and solves each pattern without sampling. It has
 * the precondition of {@link Integral}, whose lattices it uses and whose error it adds to its intervals.
 */
public final class Hybrid {
    /** An outcome that n samples never showed has a probability below this over n, with 97.5% confidence. */
    private static final double UNSEEN = 3.69;

    /** The patterns of a group up to this size are few enough to remember. */
    private static final int SMALL_GROUP = 10;

    private final List<RiskGroup> events;
    private final Coupling coupling;
    private final Refinement.Solution solution;
    private final List<double[]> hits;
    private final double[] worst;
    private final Map<Pattern, Double> solved = new ConcurrentHashMap<>();

    private record Pattern(int event, BitSet crashed) {}

    private Hybrid(Cluster cluster, Coupling coupling, Refinement.Solution solution) {
        this.coupling = coupling;
        this.solution = solution;
        events = cluster.events();
        hits = events.stream()
                .map(event -> coupling.hits(event, cluster.size()))
                .toList();
        worst = IntStream.range(0, events.size())
                .mapToDouble(e ->
                        loss(e, DoubleStream.of(hits.get(e)).map(Math::ceil).toArray()))
                .toArray();
    }

    public static Outcome assess(Cluster cluster, Plan plan, Coupling coupling, Sampling sampling, Progress progress) {
        double precision = sampling.precision();
        Hybrid hybrid = new Hybrid(
                cluster, coupling, new Refinement(cluster, precision / 4, 1 << 13, progress).solve(plan, coupling));
        Tally tally = new Replications(sampling.seed(), sampling.threads(), progress)
                .run(
                        "sampling failure patterns",
                        hybrid::observe,
                        each -> hybrid.sampled(each).precision() / (0.75 * precision),
                        new Replications.Limits(200, Long.MAX_VALUE, sampling.budget()));
        Outcome solved = hybrid.solution.outcome();
        List<Optional<Estimate>> byEvent = IntStream.range(0, hybrid.worst.length)
                .mapToObj(e -> solved.byEvent().get(e).map(exact -> widened(tally.estimate(e, hybrid.worst[e]), exact)))
                .toList();
        Estimate loss = widened(hybrid.sampled(tally), solved.unreliability());
        return new Outcome(loss, byEvent, solved.completionTime(), Optional.empty(), loss.precision() <= precision);
    }

    private static Estimate widened(Estimate sampled, Estimate solved) {
        return new Estimate(
                        sampled.value(),
                        sampled.low() - (solved.value() - solved.low()),
                        sampled.high() + (solved.high() - solved.value()))
                .within(0, 1);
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
                double loss = sample(e, random, tally);
                tally.means.get(e).add(loss, 1);
                overall += events.get(e).probability() * loss;
            }
            tally.means.get(events.size()).add(overall, 1);
            tally.count++;
        }
        return tally;
    }

    private double sample(int event, UniformRandomProvider random, Tally tally) {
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
        if (coupling == Coupling.INDEPENDENT) {
            return loss(event, pattern);
        }
        if (events.get(event).members().size() > SMALL_GROUP) {
            tally.steps += 4 * solution.losses().points(pattern);
            return loss(event, pattern);
        }
        return solved.computeIfAbsent(new Pattern(event, crashed), unused -> loss(event, pattern));
    }

    private double loss(int event, double[] pattern) {
        return solution.losses().given(events.get(event).time(), pattern, coupling);
    }

    /** The mean loss for each event and, last, over all. */
    private static final class Tally implements Replications.Sample<Tally> {
        final List<Ratio> means;
        long count;
        long steps;

        Tally(int size) {
            means = Stream.generate(Ratio::new).limit(size).toList();
        }

        /** Allows for a pattern that was never drawn, and that has the largest possible loss. */
        Estimate estimate(int index, double largest) {
            Estimate seen = means.get(index).estimate();
            return new Estimate(seen.value(), seen.low(), seen.high() + largest * UNSEEN / count);
        }

        @Override
        public long steps() {
            return steps;
        }

        @Override
        public void merge(Tally later) {
            IntStream.range(0, means.size()).forEach(i -> means.get(i).merge(later.means.get(i)));
            count += later.count;
            steps += later.steps;
        }
    }
}
