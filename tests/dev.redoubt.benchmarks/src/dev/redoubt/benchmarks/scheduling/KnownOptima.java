package dev.redoubt.benchmarks.scheduling;

import static dev.redoubt.benchmarks.Markdown.format;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.exchange.TaskGraphFiles;
import dev.redoubt.scheduling.Effort;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.HeftExample;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lengths without replication on an ideal network, beside the published optima or, lacking those, the lower bound. */
public final class KnownOptima {
    /** Of the Standard Task Graph Set, on 2, 4 and 8 processors. */
    private static final Map<String, List<Integer>> OPTIMA = new TreeMap<>(Map.of(
            "stg50-rand0000", List.of(131, 66, 55),
            "stg50-rand0001", List.of(149, 94, 89),
            "stg100-rand0000", List.of(291, 146, 94)));

    private static final int RANDOM_GRAPHS = 120;

    private KnownOptima() {}

    public static void run() {
        Markdown.table("Without replication", List.of("Graph", "Processors", "Optimum", "Best", "Bound", "BSH"));
        row("HEFT's example", HeftExample.problem(), 73);
        Path folder = Path.of(System.getenv().getOrDefault("REDOUBT_DATA", ""), "task-graphs");
        OPTIMA.forEach((name, optima) -> {
            Path file = folder.resolve(name + ".stg");
            for (int i = 0; i < optima.size() && Files.exists(file); i++) {
                row(name, onIdealNetwork(TaskGraphFiles.read(file), 2 << i), optima.get(i));
            }
        });
        if (!Files.isDirectory(folder)) {
            System.out.println("\nSet REDOUBT_DATA to the folder of public input files for the standard graphs.");
        }
        double sum = 0;
        double worst = 0;
        int optimal = 0;
        for (int seed = 0; seed < RANDOM_GRAPHS; seed++) {
            Scheduler scheduler =
                    Scheduler.best(onIdealNetwork(likeStandard(seed), 2 << (seed / 3 % 4)), Effort.usual(1));
            double excess = length(scheduler) / scheduler.lowerBound(Goal.unreplicated(), Progress.NONE) - 1;
            sum += excess;
            worst = Math.max(worst, excess);
            optimal += excess == 0 ? 1 : 0;
        }
        System.out.println(format(
                "\nOf %d random graphs, %d reach the bound. They exceed it by %.2f%% on average and %.1f%% at most.",
                RANDOM_GRAPHS, optimal, 100 * sum / RANDOM_GRAPHS, 100 * worst));
    }

    private static void row(String name, SchedulingProblem problem, int optimum) {
        Scheduler best = Scheduler.best(problem, Effort.usual(1));
        Markdown.row(List.of(
                name,
                "" + problem.processors().size(),
                "" + optimum,
                Numbers.exact(length(best)),
                Numbers.exact(best.lowerBound(Goal.unreplicated(), Progress.NONE)),
                Numbers.exact(length(Scheduler.bsh(problem)))));
    }

    private static double length(Scheduler scheduler) {
        return ((Outcome.Met) scheduler.schedule(Goal.unreplicated(), Progress.NONE))
                .schedule()
                .length();
    }

    /** 50, 100 or 300 tasks of whole times, with the same chance for every edge and 1 to 9 predecessors on average. */
    private static TaskGraph likeStandard(int seed) {
        Random random = new Random(7919L * seed + 5);
        int count = List.of(50, 100, 300).get(seed % 3);
        double density = (1 + 8 * random.nextDouble() * random.nextDouble()) * 2 / count;
        int longest = random.nextBoolean() ? 10 : 20 + random.nextInt(50);
        List<TaskGraph.Task> tasks = new ArrayList<>();
        List<TaskGraph.Flow> flows = new ArrayList<>();
        for (int task = 0; task < count; task++) {
            tasks.add(new TaskGraph.Task("T" + task, List.of(1.0 + random.nextInt(longest))));
            for (int source = 0; source < task; source++) {
                if (random.nextDouble() < density) {
                    flows.add(new TaskGraph.Flow(source, task, 0));
                }
            }
        }
        return new TaskGraph("random", false, tasks, flows, List.of());
    }

    private static SchedulingProblem onIdealNetwork(TaskGraph graph, int processors) {
        List<Integer> all = IntStream.range(0, processors).boxed().toList();
        return new SchedulingProblem(
                graph.tasks().stream()
                        .map(task -> new SchedulingProblem.Task(
                                task.name(),
                                ExecutionTimes.of(all.stream()
                                        .mapToDouble(p -> task.times().get(0))
                                        .toArray())))
                        .toList(),
                graph.flows().stream()
                        .map(flow -> new SchedulingProblem.Flow(flow.source(), flow.target(), flow.size()))
                        .toList(),
                Collections.nCopies(processors, new SchedulingProblem.Processor("P", 0)),
                List.of(new SchedulingProblem.Link("net", all, 0, 1, 0, true)));
    }
}
