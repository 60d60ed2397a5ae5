package dev.redoubt.exchange.internal;

import dev.redoubt.core.file.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the Graph Modelling Language: keys with values, and lists of them in brackets. */
public final class GmlReader {
    private static final Pattern TOKEN = Pattern.compile("#.*|\"[^\"]*\"?|[\\[\\]]|[^\\h\\v\\[\\]\"\u001A]+");
    private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.-]*");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");
    private static final Map<String, String> NAMED =
            Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");
    private static final int MOST_NESTING = 100;

    private final Matcher tokens;
    private final TopologyBuilder draft;

    private record Entry(int offset, String key, String value, List<Entry> children) {
        List<Entry> all(String name) {
            return children.stream().filter(child -> child.key().equals(name)).toList();
        }
    }

    public GmlReader(TextFile file) {
        this.tokens = TOKEN.matcher(file.text());
        this.draft = new TopologyBuilder(file);
    }

    public NetworkGraph read() {
        List<Entry> graphs = new Entry(0, "", "", list(0, 0)).all("graph");
        if (graphs.size() > 1) {
            throw draft.fault(graphs.get(1).offset(), "the file holds more than one graph");
        }
        for (Entry graph : graphs) {
            boolean directed = value(graph, "directed").equals("1");
            for (Entry node : graph.all("node")) {
                // yEd writes a box around nodes as a node.
                if (!value(node, "isgroup").equals("1")) {
                    String label = value(node, "label");
                    draft.node(node.offset(), value(node, "id"), label.isEmpty() ? value(node, "name") : label);
                }
            }
            graph.all("edge")
                    .forEach(edge -> draft.edge(new TopologyBuilder.Arc(
                            edge.offset(),
                            value(edge, "source"),
                            value(edge, "target"),
                            directed,
                            value(edge, TopologyBuilder.SPEED))));
        }
        return draft.graph();
    }

    private String value(Entry parent, String key) {
        List<Entry> found = parent.all(key);
        if (found.size() > 1) {
            throw draft.fault(found.get(1).offset(), "'" + key + "' is given twice");
        }
        return found.isEmpty() ? "" : found.get(0).value();
    }

    private List<Entry> list(int opening, int depth) {
        if (depth > MOST_NESTING) {
            throw draft.fault(opening, "lists are nested deeper than the limit of " + MOST_NESTING);
        }
        List<Entry> entries = new ArrayList<>();
        for (String key = next(); !key.equals(depth == 0 ? "" : "]"); key = next()) {
            if (key.isEmpty()) {
                throw draft.fault(opening, "this list is not closed, or the file is cut short");
            }
            int offset = tokens.start();
            if (!KEY.matcher(key).matches()) {
                throw draft.fault(offset, "expected a key of GML, such as 'node'");
            }
            String value = next();
            if (value.isEmpty() || value.equals("]")) {
                throw draft.fault(offset, "'" + key + "' has no value");
            }
            String name = key.toLowerCase(Locale.ROOT);
            entries.add(
                    value.equals("[")
                            ? new Entry(offset, name, "", list(offset, depth + 1))
                            : new Entry(offset, name, text(value), List.of()));
        }
        return entries;
    }

    /** Empty at the end of the file. */
    private String next() {
        while (tokens.find()) {
            if (!tokens.group().startsWith("#")) {
                return tokens.group();
            }
        }
        return "";
    }

    private String text(String token) {
        if (!token.startsWith("\"")) {
            return token;
        }
        if (token.length() < 2 || !token.endsWith("\"")) {
            throw draft.fault(tokens.start(), "a quotation mark is not closed");
        }
        return ENTITY.matcher(token.substring(1, token.length() - 1))
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))));
    }

    private static String character(String entity) {
        if (!entity.startsWith("#")) {
            return NAMED.getOrDefault(entity, "");
        }
        return Character.toString(
                entity.startsWith("#x")
                        ? Integer.parseInt(entity.substring(2), 16)
                        : Integer.parseInt(entity.substring(1)));
    }
}
