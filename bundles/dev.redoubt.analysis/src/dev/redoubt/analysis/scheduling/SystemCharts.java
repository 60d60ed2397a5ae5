package dev.redoubt.analysis.scheduling;

import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Network;
import dev.redoubt.model.semantics.SchedulingSetup;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The pictures of what is scheduled: the task graph and the platform. */
final class SystemCharts {
    private SystemCharts() {}

    static List<Chart> of(SchedulingSetup setup, SchedulingProblem problem, Display display) {
        return List.of(
                taskGraph(setup.application().name(), problem, display),
                platform(setup.platform().name(), problem, display));
    }

    private static Network taskGraph(String name, SchedulingProblem problem, Display display) {
        List<Network.Node> nodes = new ArrayList<>();
        for (SchedulingProblem.Task task : problem.tasks()) {
            DoubleSummaryStatistics times = IntStream.range(
                            0, problem.processors().size())
                    .filter(task.wcet()::runsOn)
                    .mapToDouble(task.wcet()::on)
                    .summaryStatistics();
            String detail = display.timeText(times.getMin())
                    + (times.getMax() > times.getMin() ? " to " + display.timeText(times.getMax()) : "");
            nodes.add(new Network.Node(task.name(), detail, Network.Shape.ACTIVITY));
        }
        List<Network.Edge> edges = problem.flows().stream()
                .map(flow -> new Network.Edge(
                        flow.source(), flow.target(), flow.size() == 0 ? "" : display.sizeText(flow.size())))
                .toList();
        return new Network(
                "Application " + name,
                "Tasks with their execution times, and flows with their sizes.",
                true,
                nodes,
                edges);
    }

    private static Network platform(String name, SchedulingProblem problem, Display display) {
        List<Network.Node> nodes = new ArrayList<>();
        List<Network.Edge> edges = new ArrayList<>();
        for (SchedulingProblem.Processor processor : problem.processors()) {
            nodes.add(new Network.Node(
                    processor.name(), display.rateText(processor.failureRate()), Network.Shape.COMPONENT));
        }
        for (SchedulingProblem.Link link : problem.links()) {
            String rate = display.rateText(link.failureRate());
            if (link.processors().size() == 2) {
                edges.add(new Network.Edge(
                        link.processors().get(0), link.processors().get(1), link.name() + ", " + rate));
            } else {
                link.processors().forEach(processor -> edges.add(new Network.Edge(nodes.size(), processor, "")));
                nodes.add(new Network.Node(link.name(), rate, Network.Shape.MEDIUM));
            }
        }
        return new Network("Platform " + name, "Processors and links with their failure rates.", false, nodes, edges);
    }
}
