package dev.redoubt.reallocation;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.reallocation.internal.RiskImportance;
import dev.redoubt.reallocation.internal.RunSampler;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Samples every crash, delay and service. It shares no arithmetic with the other methods, and has no precondition. */
public final class EventSimulation {
    private EventSimulation() {}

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
        Tally tally = new Replications(sampling.seed(), sampling.threads(), executor, progress)
                .run(
                        "simulating",
                        (count, random) ->
                                new Tally(cluster, new RunSampler(cluster, plan, coupling, random, progress), count),
                        each -> each.loss().precision() / sampling.precision(),
                        new Replications.Limits(1000, Long.MAX_VALUE, sampling.budget()));
        List<Optional<Estimate>> byEvent = IntStream.range(0, tally.runs.length)
                .mapToObj(e -> tally.runs[e] == 0
                        ? Optional.<Estimate>empty()
                        : Optional.of(Estimate.proportion(tally.losses[e], tally.runs[e])))
                .toList();
        RiskImportance costs = new RiskImportance(cluster, plan.duties(cluster));
        return new Outcome(
                tally.loss(),
                byEvent,
                IntStream.range(0, cluster.risks().size())
                        .mapToObj(e -> tally.cost(e, costs))
                        .toList(),
                tally.completion.estimate().within(0, Double.POSITIVE_INFINITY),
                Optional.of(tally.lostShare.weightedEstimate(1).within(0, 1).complement()),
                tally.loss().precision() <= sampling.precision());
    }

    private static final class Tally implements Replications.Sample<Tally>, Serializable {
        private static final long serialVersionUID = 1L;
        final long[] runs;
        final long[] losses;
        final long[] harmed;
        final long[] helped;
        final Ratio completion = new Ratio();
        final Ratio lostShare = new Ratio();
        long steps;

        Tally(Cluster cluster, RunSampler trial, long count) {
            runs = new long[cluster.risks().size() + 1];
            losses = new long[runs.length];
            harmed = new long[runs.length];
            helped = new long[runs.length];
            int tasks = cluster.tasks();
            for (long i = 0; i < count; i++) {
                RunSampler.Run run = trial.play();
                runs[run.event()]++;
                boolean lost = run.served() < tasks;
                losses[run.event()] += lost ? 1 : 0;
                harmed[run.event()] += lost && !run.lostAnyway() ? 1 : 0;
                helped[run.event()] += !lost && run.lostAnyway() ? 1 : 0;
                completion.add(run.completion(), 1);
                lostShare.add((double) (tasks - run.served()) / tasks, 1);
            }
            steps = count * (tasks + 2L * cluster.size());
        }

        Estimate loss() {
            return Estimate.proportion(
                    Arrays.stream(losses).sum(), Arrays.stream(runs).sum());
        }

        /** From the runs that the event decided. With notices it can help, by crashing a receiver early enough. */
        Estimate cost(int event, RiskImportance costs) {
            Estimate help = costs.cluster().notice().isPresent() ? share(helped, event) : Estimate.exact(0);
            return costs.of(event, share(harmed, event), help);
        }

        private Estimate share(long[] counts, int event) {
            return runs[event] == 0 ? new Estimate(0, 0, 1) : Estimate.proportion(counts[event], runs[event]);
        }

        @Override
        public long steps() {
            return steps;
        }

        @Override
        public void merge(Tally later) {
            Arrays.setAll(runs, e -> runs[e] + later.runs[e]);
            Arrays.setAll(losses, e -> losses[e] + later.losses[e]);
            Arrays.setAll(harmed, e -> harmed[e] + later.harmed[e]);
            Arrays.setAll(helped, e -> helped[e] + later.helped[e]);
            completion.merge(later.completion);
            lostShare.merge(later.lostShare);
            steps += later.steps;
        }
    }
}
