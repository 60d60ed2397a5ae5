package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.semantics.ApplicationInstance;
import dev.redoubt.model.semantics.ApplicationInstance.TaskInstance;
import dev.redoubt.model.semantics.Elaboration;
import dev.redoubt.model.semantics.PlatformInstance;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * The pictures of the system itself: task graphs and platforms.
 *
 * @param units whether the model uses units
 * @param rate the unit in which to show failure rates
 */
public record SystemCharts(boolean units, Unit rate) {
    /** Every application and platform that a model can see. It need not be valid. */
    public static List<Network> of(Elaboration model) {
        SystemCharts charts = new SystemCharts(
                model.usesUnits(), Units.natural(model.usesUnits() ? Dimension.RATE : Dimension.NONE, 0));
        Function<TaskInstance, DoubleStream> asWritten = task -> DoubleStream.concat(
                task.wcet().stream(), task.listed().values().stream().mapToDouble(time -> time));
        List<Network> networks = new ArrayList<>();
        model.applications().forEach(application -> networks.add(charts.taskGraph(application, asWritten)));
        model.platforms().forEach(platform -> networks.add(charts.platform(platform)));
        return networks;
    }

    /** An application with its tasks' times on a platform. */
    public Network taskGraph(ApplicationInstance application, PlatformInstance platform) {
        return taskGraph(
                application,
                task -> platform.processors().stream().flatMapToDouble(processor -> task.timeOn(processor).stream()));
    }

    /** A platform with its failure rates. */
    public Network platform(PlatformInstance platform) {
        List<Network.Node> nodes = new ArrayList<>();
        List<Network.Edge> edges = new ArrayList<>();
        for (PlatformInstance.ProcessorInstance processor : platform.processors()) {
            nodes.add(new Network.Node(
                    processor.name(), Readings.of(processor.failureRate(), rate), Network.Shape.COMPONENT));
        }
        for (PlatformInstance.LinkInstance link : platform.links()) {
            String failureRate = Readings.of(link.failureRate(), rate);
            if (link.ends().size() == 2) {
                edges.add(new Network.Edge(link.ends().get(0), link.ends().get(1), link.name() + ", " + failureRate));
            } else {
                link.ends().forEach(processor -> edges.add(new Network.Edge(nodes.size(), processor, "")));
                nodes.add(new Network.Node(link.name(), failureRate, Network.Shape.MEDIUM));
            }
        }
        return new Network(
                "Platform " + platform.name(), "Processors and links with their failure rates.", false, nodes, edges);
    }

    private Network taskGraph(ApplicationInstance application, Function<TaskInstance, DoubleStream> timesOf) {
        List<Network.Node> nodes = new ArrayList<>();
        for (TaskInstance task : application.tasks()) {
            DoubleSummaryStatistics times = timesOf.apply(task).summaryStatistics();
            String least = times.getCount() == 0 ? "" : text(times.getMin(), Dimension.TIME);
            String most = times.getMax() > times.getMin() ? " to " + text(times.getMax(), Dimension.TIME) : "";
            nodes.add(new Network.Node(task.name(), least + most, Network.Shape.ACTIVITY));
        }
        List<Network.Edge> edges = application.flows().stream()
                .map(flow -> new Network.Edge(
                        flow.source(), flow.target(), flow.size() == 0 ? "" : text(flow.size(), Dimension.DATA)))
                .toList();
        String caption = "Tasks with their execution times, and flows with their sizes.";
        return new Network("Application " + application.name(), caption, true, nodes, edges);
    }

    private String text(double value, Dimension dimension) {
        return Readings.of(value, Units.natural(units ? dimension : Dimension.NONE, value));
    }
}
