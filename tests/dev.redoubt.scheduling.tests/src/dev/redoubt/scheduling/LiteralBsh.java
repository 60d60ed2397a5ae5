package dev.redoubt.scheduling;

import dev.redoubt.scheduling.internal.bsh.BlockEstimate;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.PartialSchedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Figure 13 of Girault and Kalla as it is printed: at each step, every subset of processors for every candidate.
 * It takes start times and block rates from the product, and makes every choice by itself.
 */
public final class LiteralBsh {
    private final SchedulingProblem problem;
    private final Goal goal;
    private final Precedence precedence;
    private final Routes routes;
    private final PartialSchedule schedule;
    private final int[] subsets;

    public LiteralBsh(SchedulingProblem problem, Goal goal) {
        this.problem = problem;
        this.goal = goal;
        precedence = new Precedence(problem);
        routes = new Routes(problem);
        schedule = new PartialSchedule(problem, precedence, routes, goal);
        subsets = IntStream.range(1, 1 << problem.processors().size())
                .filter(mask -> Integer.bitCount(mask) <= goal.maxReplicas())
                .toArray();
    }

    private record Pair(int task, List<Integer> processors, double pressure) {}

    /** The outcome; a schedule that misses its objective because of pins counts as met here. */
    public Outcome run() {
        Set<Integer> candidates = new TreeSet<>();
        Set<Integer> scheduled = new HashSet<>();
        IntStream.range(0, problem.tasks().size())
                .filter(task -> isReady(task, scheduled))
                .forEach(candidates::add);
        while (!candidates.isEmpty()) {
            Pair urgent = null;
            for (int task : candidates) {
                BlockEstimate block = new BlockEstimate(problem, precedence, routes, goal, schedule, task);
                Pair best = goal.pins().tasks().containsKey(task) ? pinned(task) : best(task, block);
                if (best == null) {
                    return failure(task, block);
                }
                if (urgent == null || best.pressure() > urgent.pressure()) {
                    urgent = best;
                }
            }
            schedule.place(
                    urgent.task(),
                    urgent.processors().stream().mapToInt(p -> p).sorted().toArray());
            scheduled.add(urgent.task());
            candidates.remove(urgent.task());
            for (int flow : precedence.outgoing(urgent.task())) {
                if (isReady(problem.flows().get(flow).target(), scheduled)) {
                    candidates.add(problem.flows().get(flow).target());
                }
            }
        }
        return new Outcome.Met(schedule.finish());
    }

    private boolean isReady(int task, Set<Integer> scheduled) {
        return Arrays.stream(precedence.incoming(task))
                .allMatch(f -> scheduled.contains(problem.flows().get(f).source()));
    }

    private Pair pinned(int task) {
        List<Integer> processors = goal.pins().tasks().get(task);
        double[] starts = schedule.earliestStarts(
                task, processors.stream().mapToInt(p -> p).toArray());
        return new Pair(
                task, processors, pressure(task, Arrays.stream(starts).max().orElseThrow()));
    }

    /** Micro-steps 1 and 2. Bit i of a mask is the i-th processor in the order that breaks ties. */
    private Pair best(int task, BlockEstimate block) {
        int[] able = block.processors();
        double[] starts = new double[problem.processors().size()];
        double[] ofAble = schedule.earliestStarts(task, able);
        IntStream.range(0, able.length).forEach(i -> starts[able[i]] = ofAble[i]);
        int[] ranked = Arrays.stream(able)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(p -> starts[p])
                        .thenComparingDouble(problem.tasks().get(task).wcet()::on))
                .mapToInt(p -> p)
                .toArray();
        Pair best = null;
        for (int i = 0; i < subsets.length && subsets[i] < 1 << ranked.length; i++) {
            int[] subset = members(subsets[i], ranked);
            double latest = 0;
            for (int processor : subset) {
                latest = Math.max(latest, starts[processor]);
            }
            double pressure = pressure(task, latest);
            boolean better = best == null
                    || pressure < best.pressure()
                    || (pressure == best.pressure()
                            && subset.length < best.processors().size());
            if (better && block.meets(subset, goal.limit())) {
                best = new Pair(task, Arrays.stream(subset).boxed().toList(), pressure);
            }
        }
        return best != null
                ? best
                : Arrays.stream(ranked)
                        .filter(p -> block.rateAlone(p) <= goal.limit())
                        .mapToObj(p -> new Pair(task, List.of(p), pressure(task, starts[p])))
                        .findFirst()
                        .orElse(null);
    }

    private double pressure(int task, double start) {
        return start + precedence.remaining(task) - schedule.length();
    }

    private Outcome failure(int task, BlockEstimate block) {
        List<int[]> all = new ArrayList<>();
        for (int i = 0; i < subsets.length && subsets[i] < 1 << block.processors().length; i++) {
            all.add(members(subsets[i], block.processors()));
        }
        ToDoubleFunction<int[]> rate = subset -> subset.length == 1 ? block.rateAlone(subset[0]) : block.rate(subset);
        int[] safest = all.stream().min(Comparator.comparingDouble(rate)).orElseThrow();
        return new Outcome.Blocked(task, rate.applyAsDouble(safest), safest.length);
    }

    private static int[] members(int mask, int[] processors) {
        int[] members = new int[Integer.bitCount(mask)];
        int rest = mask;
        for (int i = 0; i < members.length; i++) {
            members[i] = processors[Integer.numberOfTrailingZeros(rest)];
            rest &= rest - 1;
        }
        Arrays.sort(members);
        return members;
    }
}
