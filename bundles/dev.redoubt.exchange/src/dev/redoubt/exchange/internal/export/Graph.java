package dev.redoubt.exchange.internal.export;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.format.Printable;
import dev.redoubt.core.result.Network;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.program.ProcessNetwork;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * An application, a platform or the processes of a program, as a graph to draw.
 *
 * @param application the one that is drawn, whose tasks and flows are the nodes and edges in order
 */
public record Graph(String name, Network network, Optional<ApplicationInstance> application) {
    /** Where sizes count operations, an import assumes ten to the power of this of them in a second. */
    private static final int SPEED_EXPONENT = 10;

    /**
     * The processes of a program, each joined to its neighbours.
     *
     * @throws InexpressibleException if the edges are too many
     */
    public static Graph of(String name, ProcessNetwork processes) {
        List<Network.Node> nodes = new ArrayList<>();
        List<Network.Edge> edges = new ArrayList<>();
        for (int process = 0; process < processes.size(); process++) {

            nodes.add(new Network.Node(processes.name().apply(process), "", Network.Shape.COMPONENT));
            for (int neighbour : processes.neighbours().apply(process)) {
                if (neighbour > process) {
                    edges.add(new Network.Edge(process, neighbour, ""));
                }
            }
            if (edges.size() > Limits.FLOWS) {
                throw new InexpressibleException("it has more edges than the limit of " + Limits.FLOWS);
            }
        }
        String caption = "Processes, joined to their neighbours.";
        return new Graph(name, new Network("Program " + name, caption, false, nodes, edges), Optional.empty());
    }

    /** The graph in the DOT language. That of an application has the times and sizes that an import reads. */
    public String dot(boolean units) {
        StringBuilder out = new StringBuilder((network.directed() ? "digraph " : "graph ") + quoted(name) + " {\n");
        out.append("    graph [label=" + label(network.title(), "") + ", labelloc=t, fontname=Helvetica");
        out.append(network.directed() ? ", rankdir=LR];\n" : "];\n");
        out.append("    node [shape=box, style=filled, fontname=Helvetica, fontsize=12];\n");
        out.append("    edge [color=\"#7d8b9b\", fontname=Helvetica, fontsize=10];\n");
        List<String> ids = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (Network.Node node : network.nodes()) {
            String amount = application
                    .map(each -> time(each.tasks().get(ids.size()), units))
                    .orElse("");
            String id = quoted(node.label());
            for (int copy = 2; !taken.add(id); copy++) {
                id = quoted(node.label() + " " + copy);
            }
            ids.add(id);
            out.append("    " + id + " [label=" + label(node.label(), node.detail()) + ", " + style(node.shape())
                    + amount + "];\n");
        }
        for (int i = 0; i < network.edges().size(); i++) {
            Network.Edge edge = network.edges().get(i);
            out.append("    " + ids.get(edge.from()) + (network.directed() ? " -> " : " -- ") + ids.get(edge.to()));
            out.append(" [label=" + label(edge.label(), ""));
            if (application.isPresent()) {
                out.append(amount(application.get().flows().get(i).size(), units));
            }
            boolean threat = network.nodes().get(edge.from()).shape() == Network.Shape.RISK;
            out.append(threat ? ", style=dashed, color=\"#b8433a\"];\n" : "];\n");
        }
        return out.append("}\n").toString();
    }

    /** Whether some task or flow has a list of times, for which DOT has only one number. */
    public boolean hasListedTimes() {
        return application
                .filter(each -> each.tasks().stream()
                                .anyMatch(task -> !task.times().listed().isEmpty())
                        || each.flows().stream().anyMatch(flow -> !flow.listed().isEmpty()))
                .isPresent();
    }

    private static String time(TaskInstance task, boolean units) {
        double longest = task.times().means().max().orElse(0);
        return amount(
                units
                        ? BigDecimal.valueOf(longest)
                                .scaleByPowerOfTen(SPEED_EXPONENT)
                                .doubleValue()
                        : longest,
                units);
    }

    /** Graphviz ignores both attributes on nodes and edges; its own {@code weight} has a small letter. */
    private static String amount(double value, boolean units) {
        return (units ? ", size=" : ", Weight=") + quoted(Numbers.exact(value));
    }

    private static String style(Network.Shape shape) {
        return switch (shape) {
            case ACTIVITY -> "style=\"filled,rounded\", fillcolor=\"#e8f0f9\"";
            case COMPONENT -> "fillcolor=\"#f5f7fa\"";
            case MEDIUM -> "shape=ellipse, fillcolor=\"#fdf4dc\"";
            case RISK -> "shape=octagon, fillcolor=\"#fdeceb\"";
        };
    }

    /** In a label, Graphviz would also act on entities. */
    private static String label(String first, String second) {
        return ('"' + escaped(first) + (second.isEmpty() ? "" : "\\n" + escaped(second)) + '"').replace("&", "&amp;");
    }

    private static String quoted(String text) {
        return '"' + escaped(text) + '"';
    }

    private static String escaped(String text) {
        return Printable.of(text).replace("\\", "\\\\").replace("\"", "\\\"");
    }
}
