package dev.redoubt.report;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.html.NetworkSvg;
import java.util.List;
import java.util.Optional;

/** Networks as an SVG file, which needs no script and no other file. */
public final class SvgImage {
    private SvgImage() {}

    /**
     * One image of all, each below the last, to be stored as UTF-8; empty if one is too large to lay out in seconds.
     */
    public static Optional<String> render(List<Network> networks) {
        return NetworkSvg.of(networks);
    }
}
