package dev.redoubt.report.internal.html;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.TextGrid;
import dev.redoubt.report.internal.layout.Labels;
import dev.redoubt.report.internal.layout.NetworkGeometry;
import dev.redoubt.report.internal.layout.NetworkLayout;
import java.util.List;
import java.util.Optional;

/** The pictures of networks as an SVG document. */
public final class NetworkSvg {
    private static final int MARGIN = 16;
    private static final int HEADING = 30;
    private static final int HEADING_FONT_SIZE = 15;

    /** The report's colours, spelled out, since drawing programs and word processors know no CSS variables. */
    private static final String STYLE = """
            text { fill: #1c2733; font-family: Helvetica, Arial, sans-serif; text-anchor: middle; }
            .heading { font-weight: bold; text-anchor: start; }
            .detail { fill: #566473; }
            .activity rect { fill: #e8f0f9; stroke: #22578f; }
            .component rect { fill: #f5f7fa; stroke: #3d4b5a; }
            .medium rect { fill: #fdf4dc; stroke: #a17a1c; }
            .risk rect { fill: #fdeceb; stroke: #b8433a; }
            .edge rect { fill: #fff; }
            .line { fill: none; stroke: #7d8b9b; stroke-width: 1.1; }
            .threat .line { stroke: #b8433a; stroke-dasharray: 4 3; }
            .reach { fill: none; stroke: #fff; stroke-opacity: 0; stroke-width: 8; }
            .arrow { fill: #7d8b9b; }
            """;

    private NetworkSvg() {}

    /** The document, unless a network is too large. */
    public static Optional<String> of(List<Network> networks) {
        Markup body = new Markup();
        long width = 0;
        long top = MARGIN;
        for (Network network : networks) {
            Optional<NetworkGeometry> geometry = NetworkLayout.of(network);
            if (geometry.isEmpty()) {
                return Optional.empty();
            }
            String heading = Labels.shown(network.title());
            body.open("g", "transform", "translate(" + MARGIN + " " + (top + HEADING) + ")")
                    .leaf("desc", network.caption());
            body.leaf("text.heading", heading, "y", "-14", "font-size", Integer.toString(HEADING_FONT_SIZE));
            NetworkView.draw(network, geometry.get(), body);
            body.close().text("\n");
            double needed = Math.max(geometry.get().width(), 0.7 * HEADING_FONT_SIZE * TextGrid.width(heading));
            width = Math.max(width, Math.round(needed) + 2 * MARGIN);
            top += HEADING + Math.round(geometry.get().height()) + MARGIN;
        }
        String[] frame = {
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            Long.toString(width),
            "height",
            Long.toString(top),
            "viewBox",
            "0 0 " + width + " " + top
        };
        Markup svg = new Markup().open("svg", frame);
        svg.leaf(
                        "title",
                        String.join(", ", networks.stream().map(Network::title).toList()))
                .code("style", STYLE);
        svg.leaf("rect", "", "width", "100%", "height", "100%", "fill", "#fff")
                .append(body)
                .close();
        return Optional.of("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n");
    }
}
