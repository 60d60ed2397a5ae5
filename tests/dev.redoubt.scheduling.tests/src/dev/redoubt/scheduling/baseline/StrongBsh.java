package dev.redoubt.scheduling.baseline;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.baseline.InsertionSchedule.Replicas;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Exposure;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.Quorum;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import dev.redoubt.scheduling.internal.verification.Verifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The baseline that {@code best} is measured against: Figure 13 of Girault and Kalla, "A novel bicriteria scheduling
 * heuristics providing a guaranteed global system failure rate" (2009), with all that the paper leaves open settled in
 * its favour.
 *
 * <p>What the paper fixes is kept: a block for each task, a routing operation for each flow that waits for all copies,
 * the set of processors with the earliest start among those whose block meets the objective (equation 15), the task
 * under most pressure first (equation 16), and future transfers charged on the worst link (Figure 12). The rest is a
 * {@link Reading}. Of sets that start together, the one with fewer replicas wins, then the one that ends first.
 *
 * <p>Precondition: nothing is pinned, no task has demands, and the processors are few, since every set is considered.
 */
public final class StrongBsh {
    private final SchedulingProblem problem;
    private final Goal goal;
    private final Reading reading;
    private final Precedence precedence;
    private final InsertionSchedule schedule;
    /** The sets of processors, smaller ones first. */
    private final List<int[]> sets;
    /** By task, the paper's LTE. */
    private final double[] ahead;
    /** By task and processor, the future transfers of a replica. */
    private final Exposure[][] future;

    private StrongBsh(SchedulingProblem problem, Goal goal, Reading reading) {
        this.problem = problem;
        this.goal = goal;
        this.reading = reading;
        precedence = new Precedence(problem);
        Routes routes = new Routes(problem);
        schedule = new InsertionSchedule(problem, routes, reading);
        int processors = problem.processors().size();
        sets = IntStream.range(1, 1 << processors)
                .mapToObj(mask -> IntStream.range(0, processors)
                        .filter(p -> (mask >> p & 1) == 1)
                        .toArray())
                .filter(set -> set.length <= goal.maxReplicas())
                .sorted(Comparator.comparingInt(set -> set.length))
                .toList();
        ahead = pathsAhead();
        future = new Exposure[ahead.length][processors];
        for (int task = 0; task < ahead.length; task++) {
            int[] outputs = precedence.outgoing(task);
            Arrays.setAll(
                    future[task],
                    p -> Arrays.stream(outputs)
                            .mapToObj(flow -> routes.worstExposure(flow, p))
                            .reduce(Exposure.NONE, Exposure::plus));
        }
    }

    /** The shortest schedule that meets the goal, of those of every reading and that of {@code method bsh}. */
    public static Optional<Schedule> shortest(SchedulingProblem problem, Goal goal) {
        return Stream.concat(
                        met(Scheduler.bsh(problem).schedule(goal, Progress.NONE)).stream(),
                        Reading.all().stream().flatMap(reading -> schedule(problem, goal, reading).stream()))
                .min(Comparator.comparingDouble(Schedule::length));
    }

    /**
     * The schedule of one reading, if it meets the goal.
     *
     * @throws IllegalStateException if the verifier rejects it
     */
    public static Optional<Schedule> schedule(SchedulingProblem problem, Goal goal, Reading reading) {
        return new StrongBsh(problem, goal, reading).run().flatMap(whole -> {
            Outcome outcome = ScheduleEvaluator.outcome(problem, goal, whole, Progress.NONE);
            List<String> violations = Verifier.violations(problem, goal, outcome);
            if (!violations.isEmpty()) {
                throw new IllegalStateException("the verifier rejected " + reading + ": " + violations.get(0));
            }
            return met(outcome);
        });
    }

    private static Optional<Schedule> met(Outcome outcome) {
        return outcome instanceof Outcome.Met met ? Optional.of(met.schedule()) : Optional.empty();
    }

    /** A task that no set suits waits, since its routing may change. The run fails when no ready task is left. */
    private Optional<Schedule> run() {
        int[] waiting = new int[ahead.length];
        Arrays.setAll(waiting, task -> precedence.incoming(task).length);
        SortedSet<Integer> ready = new TreeSet<>();
        IntStream.range(0, waiting.length).filter(task -> waiting[task] == 0).forEach(ready::add);
        while (!ready.isEmpty()) {
            // The length so far is part of every pressure alike, and is left out.
            Optional<Replicas> urgent = ready.stream()
                    .flatMap(task -> bestSet(task).stream())
                    .max(Comparator.comparingDouble(each -> each.start + ahead[each.task]));
            if (urgent.isEmpty()) {
                return Optional.empty();
            }
            int task = urgent.get().task;
            schedule.place(task, inputs(task), urgent.get().hosts);
            ready.remove(task);
            for (int flow : precedence.outgoing(task)) {
                int target = problem.flows().get(flow).target();
                if (--waiting[target] == 0) {
                    ready.add(target);
                }
            }
        }
        return Optional.of(schedule.finish(goal));
    }

    /** Equation 15. A set is not tried if it would lose even with transfers that take no time. */
    private Optional<Replicas> bestSet(int task) {
        int[] inputs = inputs(task);
        double produced = inputs.length == 0
                ? 0
                : schedule.source(inputs[inputs.length - 1]).end();
        double[] soonest = new double[problem.processors().size()];
        Arrays.setAll(
                soonest,
                p -> problem.tasks().get(task).wcet().runsOn(p)
                        ? schedule.start(task, p, produced)
                        : Double.POSITIVE_INFINITY);
        Replicas best = null;
        for (int[] set : sets) {
            double bound = 0;
            for (int processor : set) {
                bound = Math.max(bound, soonest[processor]);
            }
            if (bound == Double.POSITIVE_INFINITY || (best != null && bound > best.start)) {
                continue;
            }
            Replicas tried = schedule.attempt(task, inputs, set);
            boolean better = best == null
                    || tried.start < best.start
                    || (tried.start == best.start && set.length == best.hosts.length && tried.end() < best.end());
            if (better && rate(tried) <= goal.limit()) {
                best = tried;
            }
        }
        return Optional.ofNullable(best);
    }

    private double rate(Replicas replicas) {
        Exposure[] branches = replicas.branches.clone();
        if (branches.length > 1 || reading.chargesLoneReplica()) {
            Arrays.setAll(branches, b -> replicas.branches[b].plus(future[replicas.task][replicas.hosts[b]]));
        }
        return Quorum.ofOne(branches).rate();
    }

    /** The flows into a ready task, in the order in which their sources end. */
    private int[] inputs(int task) {
        return Arrays.stream(precedence.incoming(task))
                .boxed()
                .sorted(Comparator.comparingDouble(flow -> schedule.source(flow).end()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private double[] pathsAhead() {
        int[] order = precedence.order();
        double[] paths = new double[order.length];
        for (int i = order.length - 1; i >= 0; i--) {
            int task = order[i];
            for (int flow : precedence.outgoing(task)) {
                double transfer = IntStream.range(0, problem.links().size())
                        .mapToDouble(link -> reading.transfersInPaths() ? problem.transferTime(flow, link) : 0)
                        .average()
                        .orElse(0);
                paths[task] = Math.max(
                        paths[task], transfer + paths[problem.flows().get(flow).target()]);
            }
            paths[task] += problem.tasks().get(task).wcet().mean();
        }
        return paths;
    }
}
