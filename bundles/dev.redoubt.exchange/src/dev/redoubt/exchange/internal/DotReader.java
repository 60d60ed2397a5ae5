package dev.redoubt.exchange.internal;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.model.check.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Reads a directed graph in the DOT language. A {@code Weight} is a plain time or size. A {@code size}, as DAGGEN
 * writes it, is a task's operations or a flow's bytes. Other attributes are about drawing, and are ignored.
 */
public final class DotReader {
    private static final String WEIGHT = "weight";
    private static final String SIZE = "size";
    /** Operations per second. */
    private static final double SPEED = 1e10;

    private final TextFile file;
    private final DotTokens tokens;
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<Object, Edge> edges = new LinkedHashMap<>();
    private boolean strict;

    private record Node(int position, SourceToken name, Map<String, SourceToken> attributes) {}

    private record Edge(int source, int target, SourceToken arrow, Map<String, SourceToken> attributes) {}

    /** The attributes that new nodes and edges start with. */
    private record Defaults(Map<String, SourceToken> node, Map<String, SourceToken> edge, int depth) {}

    public DotReader(TextFile file) {
        this.file = file;
        tokens = new DotTokens(file);
    }

    /** The graph. Parallel edges become one flow of their sizes together. */
    public TaskGraph read(String name) {
        strict = tokens.takes("strict");
        SourceToken start = tokens.peek();
        if (!tokens.takes("digraph")) {
            throw tokens.unexpected("'digraph', since a task graph is directed");
        }
        if (!tokens.sees("{")) {
            tokens.value("the graph's name or '{'");
        }
        block(new Defaults(Map.of(), Map.of(), 0));
        tokens.takes(";");
        if (!tokens.atEnd()) {
            throw tokens.unexpected("the end of the file, which may hold only one graph");
        }
        if (nodes.isEmpty()) {
            throw start.fault(file, "the graph has no nodes", DotTokens.CODE);
        }
        return workload(name);
    }

    private TaskGraph workload(String name) {
        boolean operations = nodes.values().stream().noneMatch(node -> node.attributes.containsKey(WEIGHT));
        String key = operations ? SIZE : WEIGHT;
        List<TaskGraph.Task> tasks = new ArrayList<>();
        for (Node node : nodes.values()) {
            SourceToken time = node.attributes.get(key);
            if (time == null) {
                String wanted = !operations ? "'Weight'" : tasks.isEmpty() ? "'Weight' or 'size'" : "'size'";
                throw node.name.fault(file, "node '" + node.name.text() + "' has no " + wanted, DotTokens.CODE);
            }
            tasks.add(new TaskGraph.Task(node.name.text(), List.of(time.amount(file, DotTokens.CODE))));
        }
        // Beside sizes, an edge's weight is a hint for the layout.
        boolean alike = edges.values().stream().anyMatch(edge -> edge.attributes.containsKey(key));
        String edgeKey = alike ? key : operations ? WEIGHT : SIZE;
        FlowCollector arcs = new FlowCollector();
        for (Edge edge : edges.values()) {
            SourceToken size = edge.attributes.get(edgeKey);
            arcs.add(
                    edge.source,
                    edge.target,
                    size == null ? 0 : size.amount(file, DotTokens.CODE),
                    message -> edge.arrow.fault(file, message, "cycle"));
        }
        if (!operations) {
            return new TaskGraph(name, false, tasks, arcs.flows(tasks), List.of());
        }
        return new TaskGraph(
                name,
                true,
                tasks,
                arcs.flows(tasks),
                List.of("The file counts operations. A wcet is the time at one a second, and the"
                        + " speed is in operations a second."),
                new TaskGraph.Hardware(List.of(), SPEED, OptionalDouble.empty()));
    }

    /** Reads statements in braces, and returns the nodes that they name. */
    private Set<Integer> block(Defaults outer) {
        if (outer.depth > Limits.NESTING) {
            throw tokens.peek().fault(file, "subgraphs nest deeper than " + Limits.NESTING, DotTokens.CODE);
        }
        Defaults defaults = new Defaults(new HashMap<>(outer.node), new HashMap<>(outer.edge), outer.depth + 1);
        Set<Integer> named = new LinkedHashSet<>();
        tokens.expect("{");
        while (!tokens.takes("}")) {
            if (tokens.takes("node")) {
                defaults.node.putAll(attributes());
            } else if (tokens.takes("edge")) {
                defaults.edge.putAll(attributes());
            } else if (tokens.takes("graph")) {
                attributes();
            } else if (!tokens.takes(";")) {
                statement(defaults, named);
            }
        }
        return named;
    }

    private void statement(Defaults defaults, Set<Integer> named) {
        List<Node> listed = new ArrayList<>();
        Set<Integer> from = operand(defaults, listed);
        named.addAll(from);
        List<Edge> chain = new ArrayList<>();
        for (SourceToken arrow = tokens.peek(); tokens.takes("->"); arrow = tokens.peek()) {
            Set<Integer> to = operand(defaults, new ArrayList<>());
            if ((long) from.size() * to.size() + chain.size() + edges.size() > Limits.FLOWS) {
                throw arrow.fault(file, "there are more edges than the limit of " + Limits.FLOWS, DotTokens.CODE);
            }
            for (int source : from) {
                for (int target : to) {
                    chain.add(new Edge(source, target, arrow, new HashMap<>(defaults.edge)));
                }
            }
            named.addAll(to);
            listed.clear();
            from = to;
        }
        if (tokens.sees("--")) {
            throw tokens.unexpected("'->', since a task graph is directed");
        }
        Map<String, SourceToken> given = attributes();
        listed.forEach(node -> node.attributes.putAll(given));
        for (Edge edge : chain) {
            // In a strict graph, a repeated edge is the same edge.
            Object identity = strict ? List.of(edge.source, edge.target) : Integer.valueOf(edges.size());
            edges.computeIfAbsent(identity, unused -> edge).attributes.putAll(given);
        }
    }

    /** A subgraph, or nodes, which also go into a list; or nothing if it is an attribute of the graph. */
    private Set<Integer> operand(Defaults defaults, List<Node> listed) {
        if (tokens.takes("subgraph") && !tokens.sees("{")) {
            tokens.value("the subgraph's name or '{'");
            return block(defaults);
        }
        if (tokens.sees("{")) {
            return block(defaults);
        }
        Set<Integer> positions = new LinkedHashSet<>();
        do {
            SourceToken name = tokens.value("a node or '}'");
            if (tokens.takes("=")) {
                tokens.value("a value");
                return positions;
            }
            while (tokens.takes(":")) {
                tokens.value("a port");
            }
            Node node = nodes.computeIfAbsent(
                    name.text(), text -> new Node(nodes.size(), name, new HashMap<>(defaults.node)));
            listed.add(node);
            positions.add(node.position);
        } while (tokens.takes(","));
        return positions;
    }

    /** Of any number of lists in brackets, the attributes that matter. */
    private Map<String, SourceToken> attributes() {
        Map<String, SourceToken> found = new HashMap<>();
        while (tokens.takes("[")) {
            while (!tokens.takes("]")) {
                String key = tokens.value("an attribute or ']'").text().toLowerCase(Locale.ROOT);
                tokens.expect("=");
                SourceToken value = tokens.value("a value");
                if (key.equals(WEIGHT) || key.equals(SIZE)) {
                    found.put(key, value);
                }
                if (!tokens.takes(",")) {
                    tokens.takes(";");
                }
            }
        }
        return found;
    }
}
