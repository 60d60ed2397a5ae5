package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Network;
import java.util.ArrayList;
import java.util.List;

/**
 * Predicts the work of a layered layout, which adds a hidden node wherever an edge crosses a layer. A limit on this
 * figure, unlike a time-out, gives the same report on every machine.
 */
final class LayoutEffort {
    private LayoutEffort() {}

    /** The count of nodes, plus the layers that each edge spans when every node is in the first layer it can be. */
    static long of(Network network) {
        int[] layers = layers(network);
        return layers.length
                + network.edges().stream()
                        .mapToLong(edge -> Math.max(1, Math.abs(layers[edge.to()] - layers[edge.from()])))
                        .sum();
    }

    private static int[] layers(Network network) {
        int count = network.nodes().size();
        int[] waitingFor = new int[count];
        List<List<Integer>> successors = new ArrayList<>();
        network.nodes().forEach(node -> successors.add(new ArrayList<>()));
        for (Network.Edge edge : network.edges()) {
            successors.get(edge.from()).add(edge.to());
            waitingFor[edge.to()]++;
        }
        int[] layers = new int[count];
        boolean[] placed = new boolean[count];
        for (int step = 0; step < count; step++) {
            // The node that waits for fewest others is next; in a cycle, that breaks it.
            int next = -1;
            for (int node = 0; node < count; node++) {
                if (!placed[node] && (next < 0 || waitingFor[node] < waitingFor[next])) {
                    next = node;
                }
            }
            placed[next] = true;
            for (int successor : successors.get(next)) {
                if (!placed[successor]) {
                    waitingFor[successor]--;
                    layers[successor] = Math.max(layers[successor], layers[next] + 1);
                }
            }
        }
        return layers;
    }
}
