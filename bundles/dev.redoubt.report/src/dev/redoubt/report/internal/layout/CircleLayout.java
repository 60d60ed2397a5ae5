package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.layout.NetworkGeometry.Box;
import dev.redoubt.report.internal.layout.NetworkGeometry.Point;
import dev.redoubt.report.internal.layout.NetworkGeometry.Route;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a ring or a complete mesh on an ellipse. In layers, a mesh is a tangle that hides its symmetry. */
final class CircleLayout {
    private static final int FEWEST_NODES = 5;
    private static final double MARGIN = 12;

    private CircleLayout() {}

    /** Whether the network is undirected and either complete or a ring in the order of its nodes. */
    static boolean suits(Network network) {
        int nodes = network.nodes().size();
        int edges = network.edges().size();
        long distinctPairs = network.edges().stream()
                .filter(edge -> edge.from() != edge.to())
                .map(edge -> List.of(Math.min(edge.from(), edge.to()), Math.max(edge.from(), edge.to())))
                .distinct()
                .count();
        return !network.directed()
                && nodes >= FEWEST_NODES
                && distinctPairs == edges
                && (edges == nodes * (nodes - 1) / 2 || isRing(network));
    }

    static NetworkGeometry of(Network network) {
        int count = network.nodes().size();
        // The chords of a larger mesh cross at their middles, where the labels would go.
        boolean labelled = Labels.fitOnEdges(network) && (isRing(network) || count == FEWEST_NODES);
        double widestNode = network.nodes().stream()
                .mapToDouble(node -> Labels.box(node).width())
                .max()
                .orElse(0);
        double widestLabel = network.edges().stream()
                .mapToDouble(edge -> labelled ? Labels.box(edge).width() : 0)
                .max()
                .orElse(0);
        double chord = 2 * Math.sin(Math.PI / count);
        double radiusX = Math.max(230, (widestNode + widestLabel + 70) / chord);
        double radiusY = Math.max(140, (labelled ? 110 : 90) / chord);
        Point middle = new Point(radiusX + Math.max(widestNode, widestLabel) / 2 + MARGIN, radiusY + 3 * MARGIN);
        List<Box> nodes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            Point centre = new Point(
                    middle.x() + radiusX * StrictMath.sin(angle), middle.y() - radiusY * StrictMath.cos(angle));
            nodes.add(Labels.box(network.nodes().get(i)).centredOn(centre));
        }
        List<Route> routes = new ArrayList<>();
        for (Network.Edge edge : network.edges()) {
            Point from = nodes.get(edge.from()).centre();
            Point to = nodes.get(edge.to()).centre();
            Point halfway = new Point((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
            Optional<Box> label = labelled && !edge.label().isEmpty()
                    ? Optional.of(Labels.box(edge).centredOn(halfway))
                    : Optional.empty();
            routes.add(new Route(List.of(from, to), label));
        }
        return new NetworkGeometry(2 * middle.x(), 2 * middle.y(), nodes, routes);
    }

    private static boolean isRing(Network network) {
        int count = network.nodes().size();
        return network.edges().size() == count
                && network.edges().stream()
                        .map(edge -> Math.abs(edge.from() - edge.to()))
                        .allMatch(distance -> distance == 1 || distance == count - 1);
    }
}
