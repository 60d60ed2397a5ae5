package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.file.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the nodes and edges that a file lists, in any order, and decides what they mean for a platform. */
final class TopologyBuilder {
    /** The Internet Topology Zoo's attribute for a link's bits per second. */
    static final String SPEED = "linkspeedraw";

    private final TextFile file;
    private final Map<String, String> labels = new LinkedHashMap<>();
    private final List<Arc> arcs = new ArrayList<>();

    /** An edge as it is written, at an offset in the file. */
    record Arc(int offset, String source, String target, boolean directed, String speed) {}

    TopologyBuilder(TextFile file) {
        this.file = file;
    }

    void node(int offset, String id, String label) {
        if (id.isEmpty()) {
            throw fault(offset, "this node has no id");
        }
        if (labels.put(id, label.isBlank() ? id : label.strip()) != null) {
            throw fault(offset, "two nodes have the id '" + id + "'");
        }
    }

    void edge(Arc arc) {
        arcs.add(arc);
    }

    NetworkGraph graph() {
        if (labels.isEmpty()) {
            throw fault(0, "the file holds no graph with nodes");
        }
        Map<String, Long> uses =
                labels.values().stream().collect(Collectors.groupingBy(label -> label, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        Map<String, Integer> positions = new HashMap<>();
        List<String> nodes = new ArrayList<>();
        labels.forEach((id, label) -> {
            positions.put(id, nodes.size());
            nodes.add(unique(uses.getOrDefault(label, 0L) > 1 ? label + "_" + id : label, taken));
        });
        List<NetworkGraph.Edge> edges = new ArrayList<>();
        Map<List<Integer>, Integer> oneWay = new HashMap<>();
        int loops = 0;
        for (Arc arc : arcs) {
            int source = position(positions, arc, arc.source());
            int target = position(positions, arc, arc.target());
            double speed = speed(arc);
            List<Integer> opposite = List.of(target, source);
            if (source == target) {
                loops++;
            } else if (arc.directed() && oneWay.getOrDefault(opposite, 0) > 0) {
                oneWay.merge(opposite, -1, Integer::sum);
            } else {
                oneWay.merge(List.of(source, target), arc.directed() ? 1 : 0, Integer::sum);
                edges.add(new NetworkGraph.Edge(unique("link" + (edges.size() + 1), taken), source, target, speed));
            }
        }
        List<String> remarks = new ArrayList<>(
                List.of("Processors and links are the topology's: " + nodes.size() + " and " + edges.size() + "."));
        if (loops > 0) {
            remarks.add("Edges left out because they join a node to itself: " + loops + ".");
        }
        if (arcs.stream().anyMatch(Arc::directed)) {
            remarks.add("Links carry both ways. Two opposite edges are one link, with the speed of the first.");
        }
        return new NetworkGraph(nodes, edges, remarks);
    }

    BadInputException fault(int offset, String message) {
        return new BadInputException(Diagnostic.error(file.lines().place(offset, 1), message, "bad-topology"));
    }

    private int position(Map<String, Integer> positions, Arc arc, String id) {
        Integer position = positions.get(id);
        if (position == null) {
            throw fault(
                    arc.offset(),
                    id.isEmpty() ? "this edge lacks its source or target" : "no node has the id '" + id + "'");
        }
        return position;
    }

    private double speed(Arc arc) {
        String speed = arc.speed().strip();
        if (!speed.matches("(\\d{1,20}(\\.\\d*)?([eE][-+]?\\d\\d?)?)?")) {
            throw fault(arc.offset(), "expected bits per second as LinkSpeedRaw, but found '" + speed + "'");
        }
        return speed.isEmpty() ? 0 : Double.parseDouble(speed);
    }

    private static String unique(String wanted, Set<String> taken) {
        String name = wanted;
        for (int copy = 2; !taken.add(name); copy++) {
            name = wanted + "_" + copy;
        }
        return name;
    }
}
