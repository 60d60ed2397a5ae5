package dev.redoubt.scheduling.internal.graph;

import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.SchedulingProblem.Flow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Which flows enter and leave each task, and how much work still follows it: the LTE of equation 13 of Girault and
 * Kalla (2009). Precondition: the flows form no cycle. Callers must not change the arrays.
 */
public final class Precedence {
    private final int[][] incoming;
    private final int[][] outgoing;
    private final double[] remaining;
    private final int[] order;

    public Precedence(SchedulingProblem problem) {
        int tasks = problem.tasks().size();
        incoming = index(problem.flows(), tasks, Flow::target);
        outgoing = index(problem.flows(), tasks, Flow::source);
        remaining = new double[tasks];
        order = new int[tasks];

        int[] waiting = new int[tasks];
        Deque<Integer> ready = new ArrayDeque<>();
        for (int task = 0; task < tasks; task++) {
            waiting[task] = outgoing[task].length;
            if (waiting[task] == 0) {
                ready.add(task);
            }
        }
        for (int done = 0; done < tasks; done++) {
            if (ready.isEmpty()) {
                throw new IllegalArgumentException("the flows form a cycle");
            }
            int task = ready.remove();
            order[tasks - 1 - done] = task;
            remaining[task] += problem.tasks().get(task).wcet().mean();
            for (int flow : incoming[task]) {
                int source = problem.flows().get(flow).source();
                remaining[source] = Math.max(remaining[source], remaining[task]);
                if (--waiting[source] == 0) {
                    ready.add(source);
                }
            }
        }
    }

    /** All tasks, each after its predecessors. */
    public int[] order() {
        return order;
    }

    /** The flows into a task. */
    public int[] incoming(int task) {
        return incoming[task];
    }

    /** The flows out of a task. */
    public int[] outgoing(int task) {
        return outgoing[task];
    }

    /** The paper's LTE: the longest path from the start of a task to an output, in mean execution times. */
    public double remaining(int task) {
        return remaining[task];
    }

    private static int[][] index(List<Flow> flows, int tasks, ToIntFunction<Flow> end) {
        int[] counts = new int[tasks];
        flows.forEach(flow -> counts[end.applyAsInt(flow)]++);
        int[][] index = new int[tasks][];
        for (int task = 0; task < tasks; task++) {
            index[task] = new int[counts[task]];
        }
        for (int flow = flows.size() - 1; flow >= 0; flow--) {
            int task = end.applyAsInt(flows.get(flow));
            index[task][--counts[task]] = flow;
        }
        return index;
    }
}
