package dev.redoubt.report.internal.html;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.layout.Labels;
import dev.redoubt.report.internal.layout.NetworkGeometry;
import dev.redoubt.report.internal.layout.NetworkGeometry.Box;
import dev.redoubt.report.internal.layout.NetworkGeometry.Point;
import dev.redoubt.report.internal.layout.NetworkGeometry.Route;
import dev.redoubt.report.internal.layout.NetworkLayout;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Draws a network as inline SVG. */
final class NetworkView {
    private static final double CORNER = 14;
    private static final double ARROW = 7;

    private NetworkView() {}

    static void write(Network network, Markup html) {
        Optional<NetworkGeometry> layout = NetworkLayout.of(network);
        if (layout.isEmpty()) {
            html.leaf(
                    "p.note",
                    "The picture is left out: with " + network.nodes().size() + " nodes and "
                            + network.edges().size() + " edges it would take too long to lay out.");
            return;
        }
        NetworkGeometry geometry = layout.get();
        String width = pixels(geometry.width());
        String box = "0 0 " + width + " " + pixels(geometry.height());
        html.open("div.network", "data-view", "network").open("div.frame");
        html.open("svg", "viewBox", box, "width", width, "role", "img", "aria-label", network.title());
        boolean labelsHidden = draw(network, geometry, html);
        html.close().close().open("div.tools");
        html.optional("span.hint", labelsHidden ? "Point at a line to see its label." : "");
        html.close().close();
    }

    /** Draws the edges and nodes, and returns whether some edge's label found no room. */
    static boolean draw(Network network, NetworkGeometry geometry, Markup html) {
        boolean labelsHidden = false;
        for (int i = 0; i < network.edges().size(); i++) {
            Network.Edge edge = network.edges().get(i);
            Route route = geometry.edges().get(i);
            edge(network, edge, route, html);
            labelsHidden |= route.label().isEmpty() && !edge.label().isEmpty();
        }
        for (int i = 0; i < network.nodes().size(); i++) {
            node(network.nodes().get(i), geometry.nodes().get(i), html);
        }
        return labelsHidden;
    }

    private static void node(Network.Node node, Box box, Markup html) {
        double radius = switch (node.shape()) {
            case ACTIVITY, RISK -> 8;
            case COMPONENT -> 2;
            case MEDIUM -> Math.min(box.width(), box.height()) / 2;
        };
        boolean twoLines = !node.detail().isEmpty();
        html.open("g.node." + node.shape().name().toLowerCase(Locale.ROOT));
        html.leaf("title", node.label() + (twoLines ? "\n" + node.detail() : ""));
        rectangle(box, radius, html);
        text("text", node.label(), box, twoLines ? -3 : 4.5, Labels.LABEL_FONT_SIZE, html);
        if (twoLines) {
            text("text.detail", node.detail(), box, 13, Labels.DETAIL_FONT_SIZE, html);
        }
        html.close();
    }

    private static void edge(Network network, Network.Edge edge, Route route, Markup html) {
        String ends = network.nodes().get(edge.from()).label()
                + (network.directed() ? " → " : " – ")
                + network.nodes().get(edge.to()).label();
        boolean threat = network.nodes().get(edge.from()).shape() == Network.Shape.RISK;
        html.open(threat ? "g.edge.threat" : "g.edge", "data-ends", edge.from() + " " + edge.to());
        html.leaf("title", ends + (edge.label().isEmpty() ? "" : "\n" + edge.label()));
        if (route.points().size() > 1) {
            String path = path(route.points());
            // A wide invisible twin makes the thin line easy to point at.
            html.leaf("path.reach", "", "d", path).leaf("path.line", "", "d", path);
            if (network.directed()) {
                html.leaf("path.arrow", "", "d", arrow(route.points()));
            }
        }
        route.label().ifPresent(box -> {
            rectangle(box, 3, html);
            text("text.detail", edge.label(), box, 4, Labels.DETAIL_FONT_SIZE, html);
        });
        html.close();
    }

    private static void rectangle(Box box, double radius, Markup html) {
        String[] attributes = {
            "x", pixels(box.x()),
            "y", pixels(box.y()),
            "width", pixels(box.width()),
            "height", pixels(box.height()),
            "rx", pixels(radius)
        };
        html.leaf("rect", "", attributes);
    }

    private static void text(String tag, String text, Box box, double belowCentre, int size, Markup html) {
        String x = pixels(box.centre().x());
        String y = pixels(box.centre().y() + belowCentre);
        html.leaf(tag, Labels.shown(text), "x", x, "y", y, "font-size", Integer.toString(size));
    }

    /** A line through the points, with its corners rounded. */
    private static String path(List<Point> points) {
        StringBuilder path = new StringBuilder("M" + pair(points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            path.append('L').append(pair(besideCorner(corner, points.get(i - 1))));
            path.append('Q').append(pair(corner)).append(' ').append(pair(besideCorner(corner, points.get(i + 1))));
        }
        return path + "L" + pair(points.get(points.size() - 1));
    }

    private static Point besideCorner(Point corner, Point neighbour) {
        double half = Math.hypot(neighbour.x() - corner.x(), neighbour.y() - corner.y()) / 2;
        return step(corner, direction(corner, neighbour), Math.min(CORNER, half));
    }

    private static String arrow(List<Point> points) {
        Point tip = points.get(points.size() - 1);
        double back = direction(tip, points.get(points.size() - 2));
        return "M" + pair(tip) + "L" + pair(step(tip, back - 0.42, ARROW)) + " " + pair(step(tip, back + 0.42, ARROW))
                + "Z";
    }

    private static double direction(Point from, Point to) {
        return Math.atan2(to.y() - from.y(), to.x() - from.x());
    }

    private static Point step(Point from, double direction, double distance) {
        return new Point(from.x() + distance * Math.cos(direction), from.y() + distance * Math.sin(direction));
    }

    private static String pair(Point point) {
        return pixels(point.x()) + "," + pixels(point.y());
    }

    private static String pixels(double value) {
        return Numbers.exact(Math.round(value * 10) / 10.0);
    }
}
