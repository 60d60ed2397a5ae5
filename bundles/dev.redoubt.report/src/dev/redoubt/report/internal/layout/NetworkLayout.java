package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Network;
import java.util.Optional;

/** Decides where the nodes and edges of a network go. */
public final class NetworkLayout {
    private static final int MOST_NODES = 1000;
    private static final int MOST_EFFORT = 12_000;

    private NetworkLayout() {}

    /** The geometry, or nothing if the network is too large to lay out in seconds. */
    public static Optional<NetworkGeometry> of(Network network) {
        long effort = network.nodes().size() > MOST_NODES ? Long.MAX_VALUE : LayoutEffort.of(network);
        if (effort > MOST_EFFORT) {
            return Optional.empty();
        }
        return Optional.of(CircleLayout.suits(network) ? CircleLayout.of(network) : LayeredLayout.of(network, effort));
    }
}
