package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.elaboration.Elaboration;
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
    /** With rates in the usual unit. */
    public static SystemCharts usual(boolean units) {
        return new SystemCharts(units, Units.natural(units ? Dimension.RATE : Dimension.NONE, 0));
    }

    /** Every application, platform and system that a model can see. It need not be valid. */
    public static List<Network> of(Elaboration model) {
        SystemCharts charts = usual(model.usesUnits());
        Function<TaskInstance, DoubleStream> asWritten = task -> task.times().means();
        List<Network> networks = new ArrayList<>();
        model.applications().forEach(application -> networks.add(charts.taskGraph(application, asWritten)));
        model.platforms().forEach(platform -> networks.add(charts.platform(platform)));
        model.systems().forEach(system -> networks.add(charts.system(system)));
        return networks;
    }

    /** An application with its tasks' times on a platform. */
    public Network taskGraph(ApplicationInstance application, PlatformInstance platform) {
        return taskGraph(
                application,
                task -> platform.processors().stream().flatMapToDouble(processor -> task.timeOn(processor).stream()));
    }

    /** A platform with its failure rates, lifetimes, needs, common causes and shared risks. */
    public Network platform(PlatformInstance platform) {
        return new PlatformGraph(platform, this).alone();
    }

    /** A system: what its functions, tasks and components rest on. */
    public Network system(SystemInstance system) {
        return new SystemGraph(system, this).network();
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

    String text(double value, Dimension dimension) {
        return Readings.of(value, Units.natural(units ? dimension : Dimension.NONE, value));
    }
}
