package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.layout.NetworkGeometry.Box;
import dev.redoubt.report.internal.layout.NetworkGeometry.Point;
import dev.redoubt.report.internal.layout.NetworkGeometry.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays out a network with ELK's layered algorithm, across or down, whichever fits a page better. */
public final class NetworkLayout {
    public static final int LABEL_FONT_SIZE = 13;
    public static final int DETAIL_FONT_SIZE = 11;

    private static final int MOST_NODES = 1000;
    private static final int MOST_EFFORT = 12_000;
    private static final int MOST_EFFORT_WITH_CARE = 1500;
    private static final int MOST_EDGE_LABELS = 24;
    private static final double PAGE_WIDTH = 1000;
    private static final double PAGE_HEIGHT = 720;

    static {
        // Inside OSGi, ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private NetworkLayout() {}

    /** The geometry, or nothing if the network is too large to lay out in seconds. */
    public static Optional<NetworkGeometry> of(Network network) {
        long effort = network.nodes().size() > MOST_NODES ? Long.MAX_VALUE : LayoutEffort.of(network);
        if (effort > MOST_EFFORT) {
            return Optional.empty();
        }
        boolean careful = effort <= MOST_EFFORT_WITH_CARE;
        NetworkGeometry across = layered(network, Direction.RIGHT, careful);
        if (!careful || overflow(across) <= 1) {
            return Optional.of(across);
        }
        NetworkGeometry down = layered(network, Direction.DOWN, careful);
        return Optional.of(overflow(down) < overflow(across) ? down : across);
    }

    private static double overflow(NetworkGeometry geometry) {
        return Math.max(geometry.width() / PAGE_WIDTH, geometry.height() / PAGE_HEIGHT);
    }

    private static NetworkGeometry layered(Network network, Direction direction, boolean careful) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, direction);
        graph.setProperty(
                LayeredOptions.EDGE_ROUTING, network.directed() ? EdgeRouting.POLYLINE : EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.THOROUGHNESS, careful ? 7 : 1);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        List<ElkNode> nodes =
                network.nodes().stream().map(node -> node(graph, node)).toList();
        boolean labelled =
                network.edges().stream().filter(edge -> !edge.label().isEmpty()).count() <= MOST_EDGE_LABELS;
        List<ElkEdge> edges = new ArrayList<>();
        for (Network.Edge edge : network.edges()) {
            ElkEdge added = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
            if (labelled && !edge.label().isEmpty()) {
                ElkLabel label = ElkGraphUtil.createLabel(edge.label(), added);
                label.setDimensions(Labels.width(edge.label(), DETAIL_FONT_SIZE) + 4, DETAIL_FONT_SIZE + 3);
                label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
            }
            edges.add(added);
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        return new NetworkGeometry(
                graph.getWidth(),
                graph.getHeight(),
                nodes.stream().map(NetworkLayout::box).toList(),
                edges.stream().map(NetworkLayout::route).toList());
    }

    private static ElkNode node(ElkNode graph, Network.Node node) {
        ElkNode added = ElkGraphUtil.createNode(graph);
        double text =
                Math.max(Labels.width(node.label(), LABEL_FONT_SIZE), Labels.width(node.detail(), DETAIL_FONT_SIZE));
        added.setDimensions(Math.max(48, text + 20), node.detail().isEmpty() ? 30 : 42);
        return added;
    }

    private static Box box(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }

    private static Route route(ElkEdge edge) {
        List<Point> points = new ArrayList<>();
        for (ElkEdgeSection section : edge.getSections()) {
            points.add(new Point(section.getStartX(), section.getStartY()));
            section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
            points.add(new Point(section.getEndX(), section.getEndY()));
        }
        return new Route(points, edge.getLabels().stream().findFirst().map(NetworkLayout::box));
    }
}
