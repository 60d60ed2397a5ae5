package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.layout.NetworkGeometry.Box;
import dev.redoubt.report.internal.layout.NetworkGeometry.Point;
import dev.redoubt.report.internal.layout.NetworkGeometry.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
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
final class LayeredLayout {
    private static final int MOST_EFFORT_WITH_CARE = 500;
    private static final double PAGE_WIDTH = 1000;
    private static final double PAGE_HEIGHT = 880;
    private static final double GAP = 14;

    static {
        // Inside OSGi, ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Network network;
    private final boolean careful;
    private final List<Integer> buses;

    private LayeredLayout(Network network, boolean careful) {
        this.network = network;
        this.careful = careful;
        this.buses = IntStream.range(0, network.nodes().size())
                .filter(i -> !network.directed() && network.nodes().get(i).shape() == Network.Shape.MEDIUM)
                .boxed()
                .toList();
    }

    static NetworkGeometry of(Network network, long effort) {
        LayeredLayout layout = new LayeredLayout(network, effort <= MOST_EFFORT_WITH_CARE);
        boolean downFirst = !layout.buses.isEmpty();
        NetworkGeometry first = layout.towards(downFirst ? Direction.DOWN : Direction.RIGHT);
        if (overflow(first) <= 1) {
            return first;
        }
        NetworkGeometry second = layout.towards(downFirst ? Direction.RIGHT : Direction.DOWN);
        return overflow(second) < overflow(first) ? second : first;
    }

    private static double overflow(NetworkGeometry geometry) {
        return Math.max(geometry.width() / PAGE_WIDTH, geometry.height() / PAGE_HEIGHT);
    }

    private NetworkGeometry towards(Direction direction) {
        ElkNode graph = emptyGraph(direction);
        List<ElkNode> nodes = new ArrayList<>();
        for (Network.Node node : network.nodes()) {
            ElkNode added = ElkGraphUtil.createNode(graph);
            resize(added, Labels.box(node));
            nodes.add(added);
        }
        boolean labelled = Labels.fitOnEdges(network);
        List<ElkEdge> edges = new ArrayList<>();
        for (Network.Edge edge : network.edges()) {
            int first = firstEnd(edge);
            ElkEdge added = ElkGraphUtil.createSimpleEdge(nodes.get(first), nodes.get(otherEnd(edge, first)));
            if (labelled && !edge.label().isEmpty()) {
                ElkLabel label = ElkGraphUtil.createLabel(edge.label(), added);
                resize(label, Labels.box(edge));
                label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
            }
            edges.add(added);
        }
        buses.forEach(bus -> stretch(bus, nodes, direction));
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        return new NetworkGeometry(
                graph.getWidth(),
                graph.getHeight(),
                nodes.stream().map(LayeredLayout::box).toList(),
                edges.stream().map(LayeredLayout::route).toList());
    }

    private ElkNode emptyGraph(Direction direction) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, direction);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 7.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        graph.setProperty(
                LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, network.edges().isEmpty());
        graph.setProperty(LayeredOptions.THOROUGHNESS, careful ? 7 : 2);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
        graph.setProperty(
                LayeredOptions.EDGE_ROUTING, network.directed() ? EdgeRouting.POLYLINE : EdgeRouting.ORTHOGONAL);
        if (careful && network.directed()) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else if (careful) {
            graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        }
        return graph;
    }

    /** The end in the earlier layer. Buses go before and after their components in turn, so two never cross. */
    private int firstEnd(Network.Edge edge) {
        if (network.directed()) {
            return edge.from();
        }
        int bus = Math.max(buses.indexOf(edge.from()), buses.indexOf(edge.to()));
        if (bus < 0) {
            return Math.min(edge.from(), edge.to());
        }
        return bus % 2 == 0 ? buses.get(bus) : otherEnd(edge, buses.get(bus));
    }

    private static int otherEnd(Network.Edge edge, int end) {
        return edge.from() == end ? edge.to() : edge.from();
    }

    /** Makes a bus run past all its components. ELK spaces its edges evenly, so each is then a straight stub. */
    private void stretch(int bus, List<ElkNode> nodes, Direction direction) {
        double[] pitches = network.edges().stream()
                .filter(edge -> edge.from() == bus || edge.to() == bus)
                .map(edge -> Labels.box(network.nodes().get(otherEnd(edge, bus))))
                .mapToDouble(box -> GAP + (direction.isVertical() ? box.width() : box.height()))
                .sorted()
                .toArray();
        double length = pitches.length == 0 ? 0 : (pitches.length + 1) * pitches[pitches.length - 1];
        ElkNode node = nodes.get(bus);
        if (direction.isVertical()) {
            node.setWidth(Math.max(node.getWidth(), length));
        } else {
            node.setHeight(Math.max(node.getHeight(), length));
        }
    }

    private static void resize(ElkShape shape, Box size) {
        shape.setDimensions(size.width(), size.height());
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
        return new Route(points, edge.getLabels().stream().findFirst().map(LayeredLayout::box));
    }
}
