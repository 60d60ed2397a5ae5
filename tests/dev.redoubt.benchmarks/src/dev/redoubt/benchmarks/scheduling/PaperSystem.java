package dev.redoubt.benchmarks.scheduling;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.exchange.RandomGraph;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A random graph with a communication-to-computation ratio of 1 on a complete platform, as in section 6 of Girault and
 * Kalla. They do not say how long tasks take or how much processors differ; here that is up to half either way.
 */
record PaperSystem(TaskGraph graph, List<Double> processorRates, double linkRate) {
    /** The time of an operation in the paper's worked examples. */
    static final double MEAN_TIME = 5;
    /** The paper's Table 1. */
    static final List<Double> RATES = List.of(1e-4, 1e-4, 1e-5, 1e-5, 5e-5, 5e-5);

    private static final double HETEROGENEITY = 0.5;

    static PaperSystem of(int tasks, double meanTime, long seed, List<Double> processorRates, double linkRate) {
        return new PaperSystem(
                new RandomGraph(tasks, 1, meanTime, HETEROGENEITY).generate(seed, processorRates.size()),
                processorRates,
                linkRate);
    }

    /** Section 6.8: 100 tasks, half the processors failing at 1e-4 and half at 1e-5, and links at 5e-4. */
    static PaperSystem forParetoCurve(int processors) {
        List<Double> rates = new ArrayList<>(Collections.nCopies(processors / 2, 1e-4));
        rates.addAll(Collections.nCopies(processors / 2, 1e-5));
        return of(100, MEAN_TIME, 1, rates, 5e-4);
    }

    SchedulingProblem problem() {
        int count = processorRates.size();
        List<SchedulingProblem.Link> links = new ArrayList<>();
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                links.add(new SchedulingProblem.Link("L", List.of(a, b), 0, 1, linkRate, false));
            }
        }
        return new SchedulingProblem(
                graph.tasks().stream()
                        .map(task -> new SchedulingProblem.Task(
                                task.name(),
                                ExecutionTimes.of(task.times().stream()
                                        .mapToDouble(t -> t)
                                        .toArray())))
                        .toList(),
                graph.flows().stream()
                        .map(flow -> new SchedulingProblem.Flow(flow.source(), flow.target(), flow.size()))
                        .toList(),
                processorRates.stream()
                        .map(rate -> new SchedulingProblem.Processor("P", rate))
                        .toList(),
                links);
    }

    /** The same system as a model, with application {@code graph} and platform {@code board}. */
    String text() {
        List<String> names = IntStream.rangeClosed(1, processorRates.size())
                .mapToObj(p -> "P" + p)
                .toList();
        StringBuilder text = new StringBuilder("model paper\napplication graph {\n");
        for (TaskGraph.Task task : graph.tasks()) {
            String times = IntStream.range(0, names.size())
                    .mapToObj(p -> names.get(p) + ": " + task.times().get(p))
                    .collect(Collectors.joining(", "));
            text.append("task " + task.name() + " wcet { " + times + " }\n");
        }
        graph.flows()
                .forEach(flow -> text.append(
                        "flow T" + flow.source() + " -> T" + flow.target() + " size " + flow.size() + "\n"));
        text.append("}\nplatform board {\n");
        for (int p = 0; p < names.size(); p++) {
            text.append("processor " + names.get(p) + " failure rate " + Numbers.exact(processorRates.get(p)) + "\n");
        }
        return text + "mesh net connects " + String.join(", ", names) + " failure rate " + Numbers.exact(linkRate)
                + "\n}\n";
    }
}
