package dev.redoubt.report.internal.layout;

import java.util.List;
import java.util.Optional;

/** Where the nodes and edges of a network go, in pixels from the top left and in the network's own order. */
public record NetworkGeometry(double width, double height, List<Box> nodes, List<Route> edges) {
    public NetworkGeometry {
        nodes = List.copyOf(nodes);
        edges = List.copyOf(edges);
    }

    /** A position. */
    public record Point(double x, double y) {}

    /** A rectangle, from its top left corner. */
    public record Box(double x, double y, double width, double height) {
        public Point centre() {
            return new Point(x + width / 2, y + height / 2);
        }

        Box centredOn(Point centre) {
            return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
        }
    }

    /**
     * The corners of an edge, and the place of its label unless labels would clutter. A directed edge runs from source
     * to target; an undirected one runs either way and may end beneath its nodes.
     */
    public record Route(List<Point> points, Optional<Box> label) {
        public Route {
            points = List.copyOf(points);
        }
    }
}
