package dev.redoubt.model.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** A directed graph over the numbers from 0, asked for its cycles or, when it has none, for an order. */
public final class Cycles {
    private static final int LONGEST_SHOWN = 20;

    private final Graph<Integer, DefaultEdge> graph = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);

    public Cycles(int nodes) {
        for (int node = 0; node < nodes; node++) {
            graph.addVertex(node);
        }
    }

    /** Adds an edge, and returns false if it was there already. */
    public boolean add(int from, int to) {
        return graph.addEdge(from, to) != null;
    }

    /** One shortest cycle through the first node of each tangle, as a path that ends where it starts. */
    public List<List<Integer>> find() {
        List<List<Integer>> cycles = new ArrayList<>();
        for (Set<Integer> tangle : new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
            int first = tangle.stream().min(Comparator.naturalOrder()).orElseThrow();
            if (graph.containsEdge(first, first)) {
                cycles.add(List.of(first, first));
            } else if (tangle.size() > 1) {
                cycles.add(cycleThrough(first, tangle));
            }
        }
        cycles.sort(Comparator.comparing(cycle -> cycle.get(0)));
        return cycles;
    }

    /** A cycle for a message: {@code a -> b -> a}, with the middle of a long one left out. */
    public static String path(List<Integer> cycle, IntFunction<String> name) {
        if (cycle.size() <= LONGEST_SHOWN) {
            return cycle.stream().map(name::apply).collect(Collectors.joining(" -> "));
        }
        int half = LONGEST_SHOWN / 2;
        return path(cycle.subList(0, half), name) + " -> ... -> "
                + path(cycle.subList(cycle.size() - half, cycle.size()), name);
    }

    /** The nodes so that every edge points forward. The graph must have no cycle. */
    public List<Integer> order() {
        List<Integer> order = new ArrayList<>();
        new TopologicalOrderIterator<>(graph).forEachRemaining(order::add);
        return order;
    }

    private List<Integer> cycleThrough(int first, Set<Integer> tangle) {
        var paths = new BFSShortestPath<>(graph).getPaths(first);
        List<Integer> cycle = new ArrayList<>(graph.incomingEdgesOf(first).stream()
                .map(graph::getEdgeSource)
                .filter(tangle::contains)
                .map(paths::getPath)
                .min(Comparator.comparingInt(GraphPath::getLength))
                .orElseThrow()
                .getVertexList());
        cycle.add(first);
        return cycle;
    }
}
