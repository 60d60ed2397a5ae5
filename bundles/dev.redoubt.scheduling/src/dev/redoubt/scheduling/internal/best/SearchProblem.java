package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.risk.RiskGroup;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One problem and one goal, laid out for the inner loops of the search. Nothing in it changes. */
final class SearchProblem {
    final SchedulingProblem problem;
    final Precedence precedence;
    final Goal goal;
    final int tasks;
    final int processors;
    final double[] failureRates;
    final ExecutionTimes[] wcet;
    final Demands[] demands;
    final int[] sources;
    final int[] targets;
    /** By flow, the processor to which its routing operation is pinned, or -1. */
    final int[] pinnedRouters;
    /** By task, the processors that may hold a replica. If it is pinned, they all must. */
    final int[][] hosts;

    final int[] leastReplicas;
    final int[] mostReplicas;
    final boolean[] pinned;
    final boolean[] mayJoinLanes;
    /** By task, its time on its fastest host: the work that no schedule can avoid. */
    final double[] necessary;
    /**
     * By task, the replicas that it demands, or that it would need to meet the objective alone and without transfers.
     */
    final int[] neededReplicas;
    /** By task, the longest path of necessary work that follows it. */
    final double[] tails;
    /** The risks that the objective must hold under. */
    final List<RiskGroup> risks;
    /** By processor, the probability that one of those risks crashes it. */
    final double[] exposure;

    SearchProblem(SchedulingProblem problem, Precedence precedence, Goal goal) {
        this.problem = problem;
        this.precedence = precedence;
        this.goal = goal;
        tasks = problem.tasks().size();
        processors = problem.processors().size();
        failureRates = problem.processors().stream()
                .mapToDouble(SchedulingProblem.Processor::failureRate)
                .toArray();
        wcet = problem.tasks().stream().map(SchedulingProblem.Task::wcet).toArray(ExecutionTimes[]::new);
        demands = problem.tasks().stream().map(SchedulingProblem.Task::demands).toArray(Demands[]::new);
        sources = problem.flows().stream()
                .mapToInt(SchedulingProblem.Flow::source)
                .toArray();
        targets = problem.flows().stream()
                .mapToInt(SchedulingProblem.Flow::target)
                .toArray();
        pinnedRouters = new int[sources.length];
        Arrays.setAll(pinnedRouters, flow -> goal.pins().routings().getOrDefault(flow, -1));
        hosts = new int[tasks][];
        leastReplicas = new int[tasks];
        mostReplicas = new int[tasks];
        pinned = new boolean[tasks];
        mayJoinLanes = new boolean[tasks];
        necessary = new double[tasks];
        neededReplicas = new int[tasks];
        int[] everywhere = IntStream.range(0, processors).toArray();
        for (int task = 0; task < tasks; task++) {
            describe(task, everywhere);
        }
        for (int flow : goal.pins().routings().keySet()) {
            mayJoinLanes[sources[flow]] = false;
            mayJoinLanes[targets[flow]] = false;
        }
        tails = new double[tasks];
        int[] order = precedence.order();
        for (int i = tasks - 1; i >= 0; i--) {
            for (int flow : precedence.outgoing(order[i])) {
                tails[order[i]] = Math.max(tails[order[i]], tails[targets[flow]] + necessary[targets[flow]]);
            }
        }
        risks = goal.risks()
                .filter(horizon -> goal.gsfr().isPresent())
                .map(horizon -> RiskGroup.of(problem, horizon))
                .orElse(List.of());
        exposure = new double[processors];
        Arrays.setAll(
                exposure,
                p -> risks.stream()
                        .mapToDouble(risk -> risk.chance() * risk.crash(p))
                        .sum());
    }

    /** Whether a task may have exactly these replicas. */
    boolean allows(int task, int[] replicas) {
        if (replicas.length < leastReplicas[task] || replicas.length > mostReplicas[task]) {
            return false;
        }
        for (int processor : replicas) {
            if (hosts[task].length < processors && Arrays.binarySearch(hosts[task], processor) < 0) {
                return false;
            }
        }
        return true;
    }

    private void describe(int task, int[] everywhere) {
        List<Integer> pins = goal.pins().tasks().get(task);
        Demands asked = demands[task];
        int[] able = pins == null
                ? Arrays.stream(everywhere).filter(wcet[task]::runsOn).toArray()
                : pins.stream().mapToInt(Integer::intValue).sorted().toArray();
        hosts[task] = able.length == processors ? everywhere : able;
        boolean plain = asked.replication() instanceof Demands.AtLeast;
        int room = pins == null ? Math.min(able.length, goal.maxReplicas()) : able.length;
        if (room < asked.leastReplicas()
                || (pins != null && !plain && room != asked.leastReplicas())
                || !Arrays.stream(able).allMatch(wcet[task]::runsOn)) {
            throw new IllegalArgumentException("the goal does not allow the replicas that a task needs: "
                    + problem.tasks().get(task).name());
        }
        pinned[task] = pins != null;
        leastReplicas[task] = pins == null ? asked.leastReplicas() : room;
        mostReplicas[task] = plain && (goal.gsfr().isPresent() || asked.hasRate()) ? room : leastReplicas[task];
        mayJoinLanes[task] = plain && !asked.hasRate();
        necessary[task] = Arrays.stream(able).mapToDouble(wcet[task]::on).min().orElseThrow();
        neededReplicas[task] = needed(task);
    }

    private int needed(int task) {
        if (leastReplicas[task] == mostReplicas[task]) {
            return leastReplicas[task];
        }
        double objective = goal.limit();
        if (leastReplicas[task] == 1 && Arrays.stream(hosts[task]).anyMatch(p -> failureRates[p] <= objective)) {
            return 1;
        }
        double[] hazards = Arrays.stream(hosts[task])
                .mapToDouble(p -> Math.min(1, failureRates[p] * wcet[task].on(p)))
                .sorted()
                .toArray();
        double allFail = hazards[0];
        int count = 1;
        while (count < mostReplicas[task]
                && (count < Math.max(2, leastReplicas[task]) || allFail > objective * count * necessary[task])) {
            allFail *= hazards[count++];
        }
        return count;
    }
}
