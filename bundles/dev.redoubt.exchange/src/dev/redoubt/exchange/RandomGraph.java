package dev.redoubt.exchange;

import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.format.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A recipe for random task graphs. Tasks stand in levels about the square root of their number wide. Each task below
 * the first level has one to three predecessors: one in the level above, the others in any earlier level.
 *
 * @param ccr the communication-to-computation ratio: the mean size of a flow over the mean time of a task
 * @param meanTime tasks' times are uniform from a fifth of this to nine fifths, and so are flows' sizes before scaling
 * @param heterogeneity a task's time on each processor is its own times a factor uniform within 1 plus or minus this
 */
public record RandomGraph(int tasks, double ccr, double meanTime, double heterogeneity) {
    private static final int MOST_PREDECESSORS = 3;
    private static final double SPREAD = 0.8;
    private static final int DIGITS = 4;

    public RandomGraph {
        if (tasks < 1 || !(ccr >= 0 && meanTime > 0 && heterogeneity >= 0 && heterogeneity < 1)) {
            throw new IllegalArgumentException(
                    "a random graph needs tasks, positive times and a heterogeneity below 1");
        }
    }

    /** The graph for a seed. Its shape and its tasks' own times do not depend on the number of processors. */
    public TaskGraph generate(long seed, int processors) {
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        List<TaskGraph.Flow> flows = flows(random);
        List<TaskGraph.Task> list = new ArrayList<>();
        for (int task = 0; task < tasks; task++) {
            double time = meanTime * factor(random, SPREAD);
            UniformRandomProvider own = RandomStreams.stream(seed, 1L + task);
            List<Double> times = DoubleStream.generate(() -> round(time * factor(own, heterogeneity)))
                    .limit(heterogeneity == 0 ? 1 : processors)
                    .boxed()
                    .toList();
            list.add(new TaskGraph.Task("T" + task, times));
        }
        double computation = list.stream()
                .flatMap(task -> task.times().stream())
                .mapToDouble(time -> time)
                .average()
                .orElseThrow();
        double scale = ccr
                * computation
                / flows.stream().mapToDouble(TaskGraph.Flow::size).average().orElse(1);
        String remark =
                "A random graph: seed " + seed + ", communication-to-computation ratio " + Numbers.exact(ccr) + ".";
        return new TaskGraph(
                "random",
                false,
                list,
                flows.stream()
                        .map(flow -> new TaskGraph.Flow(flow.source(), flow.target(), round(flow.size() * scale)))
                        .toList(),
                List.of(remark));
    }

    private List<TaskGraph.Flow> flows(UniformRandomProvider random) {
        int width = (int) Math.round(Math.sqrt(tasks));
        List<TaskGraph.Flow> flows = new ArrayList<>();
        int above = 0;
        int level = Math.min(1 + random.nextInt(2 * width - 1), Math.max(1, tasks - 1));
        while (level < tasks) {
            int next = Math.min(tasks, level + 1 + random.nextInt(2 * width - 1));
            for (int task = level; task < next; task++) {
                Set<Integer> sources = new TreeSet<>(List.of(random.nextInt(above, level)));
                int wanted = Math.min(level, 1 + random.nextInt(MOST_PREDECESSORS));
                while (sources.size() < wanted) {
                    sources.add(random.nextInt(level));
                }
                for (int source : sources) {
                    flows.add(new TaskGraph.Flow(source, task, factor(random, SPREAD)));
                }
            }
            above = level;
            level = next;
        }
        return flows;
    }

    private static double factor(UniformRandomProvider random, double spread) {
        return 1 + spread * (2 * random.nextDouble() - 1);
    }

    private static double round(double value) {
        return Double.parseDouble(Numbers.rounded(value, DIGITS));
    }
}
