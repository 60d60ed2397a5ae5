package dev.redoubt.exchange.internal;

import java.util.List;

/**
 * A topology whose nodes and edges all have different names.
 *
 * @param remarks what a reader of the model should know about how the file was read
 */
public record NetworkGraph(List<String> nodes, List<Edge> edges, List<String> remarks) {
    /** A two-way link between two positions of nodes, with its speed, or 0 if the file states none. */
    public record Edge(String name, int source, int target, double bitsPerSecond) {}
}
