package dev.redoubt.scheduling.internal.bsh;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.PartialSchedule;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One run of BSH, Figure 13 of Girault and Kalla, "A novel bicriteria scheduling heuristics providing a guaranteed
 * global system failure rate" (2009).
 *
 * <p>Precondition: the task graph is acyclic and the platform connected. Postcondition: every block of a task that is
 * not pinned meets the objective, so by the paper's Proposition 5.1 the whole schedule does unless pins prevent it.
 *
 * <p>Deviations. Subsets of processors are not enumerated: a subset's pressure is that of its latest processor, so
 * processors are ranked by pressure and the shortest prefix that holds a good subset is searched. The choice is the
 * same. {@link BlockEstimate} adds a check that the paper's worst link needs. Before giving up on a task, a single
 * replica is tried at its true rate, which the worst link overstates. Where the paper leaves ties open, they go to
 * fewer replicas, then to processors that would start and finish earlier, then to the order of declaration.
 */
public final class Bsh {
    /** How closely the best rate of a blocked task is found. Messages show five digits. */
    private static final double BEST_RATE_TOLERANCE = 1e-9;

    private final SchedulingProblem problem;
    private final Precedence precedence;
    private final Routes routes;
    private final Goal goal;
    private final Progress progress;
    private final PartialSchedule schedule;

    public Bsh(SchedulingProblem problem, Precedence precedence, Routes routes, Goal goal, Progress progress) {
        this.problem = problem;
        this.precedence = precedence;
        this.routes = routes;
        this.goal = goal;
        this.progress = progress;
        this.schedule = new PartialSchedule(problem, precedence, routes, goal);
    }

    /** Whether no task demands anything but a deadline, which can be checked afterwards. */
    public static boolean accepts(SchedulingProblem problem) {
        return problem.tasks().stream()
                .map(SchedulingProblem.Task::demands)
                .allMatch(asked -> asked.release() == 0
                        && !asked.hasRate()
                        && asked.replication().equals(Demands.NONE.replication()));
    }

    /** Schedules every task, or stops at the first that cannot meet the objective. */
    public Outcome run() {
        int tasks = problem.tasks().size();
        int[] waiting = new int[tasks];
        Map<Integer, BlockEstimate> candidates = new TreeMap<>();
        for (int task = 0; task < tasks; task++) {
            waiting[task] = precedence.incoming(task).length;
            if (waiting[task] == 0) {
                candidates.put(task, estimate(task));
            }
        }
        for (int step = 0; step < tasks; step++) {
            Choice urgent = null;
            for (Map.Entry<Integer, BlockEstimate> candidate : candidates.entrySet()) {
                progress.checkCancelled();
                Optional<Choice> choice = choose(candidate.getKey(), candidate.getValue());
                if (choice.isEmpty()) {
                    return blocked(candidate.getKey(), candidate.getValue());
                }
                if (urgent == null || choice.get().pressure > urgent.pressure) {
                    urgent = choice.get();
                }
            }
            if (urgent == null) {
                throw new IllegalStateException("an acyclic graph always has a ready task");
            }
            schedule.place(urgent.task, urgent.processors);
            candidates.remove(urgent.task);
            for (int flow : precedence.outgoing(urgent.task)) {
                int target = problem.flows().get(flow).target();
                if (--waiting[target] == 0) {
                    candidates.put(target, estimate(target));
                }
            }
            progress.report("tasks scheduled", (step + 1.0) / tasks);
        }
        return ScheduleEvaluator.outcome(problem, goal, schedule.finish(), progress);
    }

    private BlockEstimate estimate(int task) {
        progress.checkCancelled();
        return new BlockEstimate(problem, precedence, routes, goal, schedule, task);
    }

    /** Equation 15: the subset of least pressure that meets the objective. */
    private Optional<Choice> choose(int task, BlockEstimate block) {
        List<Integer> pinned = goal.pins().tasks().get(task);
        if (pinned != null) {
            int[] processors =
                    pinned.stream().mapToInt(Integer::intValue).sorted().toArray();
            double latest = Arrays.stream(schedule.earliestStarts(task, processors))
                    .max()
                    .orElseThrow();
            return Optional.of(new Choice(task, processors, pressure(task, latest)));
        }
        int[] ranked = block.processors().clone();
        double[] starts = schedule.earliestStarts(task, ranked);
        rank(ranked, starts, problem.tasks().get(task).wcet());
        SubsetSearch search = new SubsetSearch(block, ranked, goal.maxReplicas(), progress);
        int from = 0;
        while (from < ranked.length) {
            double pressure = pressure(task, starts[from]);
            int to = from + 1;
            while (to < ranked.length && pressure(task, starts[to]) == pressure) {
                to++;
            }
            Optional<int[]> subset = search.first(from, to, goal.limit());
            if (subset.isPresent()) {
                return Optional.of(new Choice(task, subset.get(), pressure));
            }
            from = to;
        }
        for (int rank = 0; rank < ranked.length; rank++) {
            if (block.rateAlone(ranked[rank]) <= goal.limit()) {
                return Optional.of(new Choice(task, new int[] {ranked[rank]}, pressure(task, starts[rank])));
            }
        }
        return Optional.empty();
    }

    /** Equation 14. */
    private double pressure(int task, double start) {
        return start + precedence.remaining(task) - schedule.length();
    }

    /** Sorts processors and their starts by start, then by execution time. A stable insertion sort: no boxing. */
    private static void rank(int[] processors, double[] starts, ExecutionTimes wcet) {
        for (int i = 1; i < processors.length; i++) {
            int processor = processors[i];
            double start = starts[i];
            int at = i;
            while (at > 0
                    && (starts[at - 1] > start
                            || (starts[at - 1] == start && wcet.on(processors[at - 1]) > wcet.on(processor)))) {
                processors[at] = processors[at - 1];
                starts[at] = starts[at - 1];
                at--;
            }
            processors[at] = processor;
            starts[at] = start;
        }
    }

    private Outcome blocked(int task, BlockEstimate block) {
        int[] safestFirst = Arrays.stream(block.processors())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        processor -> block.charged(processor).hazard()))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] best = new SubsetSearch(block, safestFirst, goal.maxReplicas(), progress).safest(BEST_RATE_TOLERANCE);
        double alone =
                Arrays.stream(safestFirst).mapToDouble(block::rateAlone).min().orElseThrow();
        return alone <= block.rate(best)
                ? new Outcome.Blocked(task, alone, 1)
                : new Outcome.Blocked(task, block.rate(best), best.length);
    }

    private static final class Choice {
        final int task;
        final int[] processors;
        final double pressure;

        Choice(int task, int[] processors, double pressure) {
            this.task = task;
            this.processors = processors;
            this.pressure = pressure;
        }
    }
}
