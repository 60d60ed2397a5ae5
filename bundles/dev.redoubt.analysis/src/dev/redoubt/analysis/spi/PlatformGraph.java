package dev.redoubt.analysis.spi;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.system.CommonCauseInstance;
import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.Failures;
import dev.redoubt.core.system.LinkInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.RiskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The picture of a platform. A link between two processors is an edge, unless a need or a common cause touches it. */
final class PlatformGraph {
    private final PlatformInstance platform;
    private final SystemCharts charts;
    private final List<Network.Node> nodes = new ArrayList<>();
    private final List<Network.Edge> edges = new ArrayList<>();
    private final Map<Integer, Integer> nodeOf = new HashMap<>();

    PlatformGraph(PlatformInstance platform, SystemCharts charts) {
        this.platform = platform;
        this.charts = charts;
    }

    /** How a component fails, in one short line. A rate of 0 is shown only where nothing else can fail it. */
    static String failures(Failures failures, boolean threatened, SystemCharts charts) {
        List<String> parts = new ArrayList<>();
        if (failures.rate() > 0 || (!failures.isPossible() && !threatened)) {
            parts.add(Readings.of(failures.rate(), charts.rate()));
        }
        failures.lifetime().ifPresent(time -> parts.add("lives " + mean(time, charts)));
        if (failures.probability() > 0) {
            parts.add("fails with " + Readings.of(failures.probability(), Unit.NONE));
        }
        return String.join(", ", parts);
    }

    Network alone() {
        addComponents();
        nodeOf.keySet().stream()
                .sorted()
                .forEach(user -> platform.component(user)
                        .needs()
                        .leaves()
                        .distinct()
                        .forEach(need -> edges.add(
                                new Network.Edge(node(((Condition.Works) need).component()), node(user), "needed"))));
        for (RiskInstance risk : platform.risks()) {
            risk.members()
                    .forEach((member, hit) ->
                            edges.add(new Network.Edge(nodes.size(), member, Readings.of(hit, Unit.NONE))));
            String chance = Readings.of(risk.probability(), Unit.NONE);
            nodes.add(
                    new Network.Node(risk.name(), chance + ", after " + mean(risk.time(), charts), Network.Shape.RISK));
        }
        for (CommonCauseInstance cause : platform.commonCauses()) {
            cause.members().forEach(member -> edges.add(new Network.Edge(nodes.size(), node(member), "")));
            nodes.add(new Network.Node("common cause", Readings.of(cause.share(), Unit.PERCENT), Network.Shape.RISK));
        }
        String caption = (platform.devices().isEmpty() ? "Processors and links" : "Processors, links and devices")
                + " with their failure rates or mean lifetimes."
                + (platform.risks().isEmpty()
                        ? ""
                        : " A risk shows the probability and the mean time of its event, and a dashed line the"
                                + " probability that the event crashes a member.");
        return new Network("Platform " + platform.name(), caption, false, nodes, edges);
    }

    private void addComponents() {
        List<ComponentInstance> components = platform.components();
        Set<Integer> threatened = new HashSet<>();
        platform.risks().forEach(risk -> threatened.addAll(risk.members().keySet()));
        Set<Integer> named = new HashSet<>();
        platform.commonCauses().forEach(cause -> named.addAll(cause.members()));
        components.forEach(each ->
                each.needs().leaves().forEach(need -> named.add(((Condition.Works) need).component())));
        for (int position = 0; position < components.size(); position++) {
            ComponentInstance component = components.get(position);
            String failures = failures(component.failures(), threatened.contains(position), charts);
            if (component instanceof LinkInstance link) {
                if (link.ends().size() == 2 && link.needs().isEmpty() && !named.contains(position)) {
                    edges.add(new Network.Edge(link.ends().get(0), link.ends().get(1), link.name() + ", " + failures));
                    continue;
                }
                link.ends().forEach(processor -> edges.add(new Network.Edge(nodes.size(), processor, "")));
            }
            nodeOf.put(position, nodes.size());
            nodes.add(new Network.Node(
                    component.name(),
                    failures,
                    component instanceof LinkInstance ? Network.Shape.MEDIUM : Network.Shape.COMPONENT));
        }
    }

    private int node(int component) {
        return Objects.requireNonNull(nodeOf.get(component));
    }

    private static String mean(Distribution time, SystemCharts charts) {
        return Double.isFinite(time.mean()) ? charts.text(time.mean(), Dimension.TIME) : "\u221E";
    }
}
