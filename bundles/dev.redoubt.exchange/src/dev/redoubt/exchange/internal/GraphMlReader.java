package dev.redoubt.exchange.internal;

import static dev.redoubt.core.xml.XmlInput.attribute;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.xml.XmlInput;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GraphML with one flat graph. */
public final class GraphMlReader {
    private final TopologyBuilder draft;
    private final Lines lines;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private boolean graphSeen;
    private boolean directed;

    private GraphMlReader(TextFile file) {
        this.draft = new TopologyBuilder(file);
        this.lines = file.lines();
    }

    public static NetworkGraph read(TextFile file) {
        GraphMlReader reader = new GraphMlReader(file);
        try {
            for (XMLStreamReader xml = XmlInput.open(file); xml.hasNext(); ) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    reader.element(xml);
                }
            }
        } catch (XMLStreamException e) {
            // The parser's own words depend on the locale.
            throw reader.draft.fault(reader.offset(e.getLocation()), "this is not well-formed XML");
        }
        return reader.draft.graph();
    }

    private void element(XMLStreamReader xml) throws XMLStreamException {
        int offset = offset(xml.getLocation());
        switch (xml.getLocalName()) {
            case "key" -> {
                String name = attribute(xml, "attr.name").toLowerCase(Locale.ROOT);
                keyNames.put(attribute(xml, "id"), name);
                defaults.put(name, data(xml).getOrDefault("default", ""));
            }
            case "graph" -> {
                if (graphSeen) {
                    throw draft.fault(offset, "the file holds more than one graph");
                }
                graphSeen = true;
                directed = attribute(xml, "edgedefault").equals("directed");
            }
            case "node" -> {
                String id = attribute(xml, "id");
                Map<String, String> data = data(xml);
                draft.node(offset, id, data.getOrDefault("label", data.getOrDefault("name", "")));
            }
            case "edge" -> {
                String own = attribute(xml, "directed");
                draft.edge(new TopologyBuilder.Arc(
                        offset,
                        attribute(xml, "source"),
                        attribute(xml, "target"),
                        own.isEmpty() ? directed : own.matches("true|1"),
                        data(xml)
                                .getOrDefault(
                                        TopologyBuilder.SPEED, defaults.getOrDefault(TopologyBuilder.SPEED, ""))));
            }
            case "hyperedge" -> throw draft.fault(offset, "hyperedges cannot be imported");
            default -> {}
        }
    }

    /** Reads to the end of the current element, and gives the texts in it by what they are. */
    private Map<String, String> data(XMLStreamReader xml) throws XMLStreamException {
        Map<String, String> data = new HashMap<>();
        Deque<String> open = new ArrayDeque<>(List.of(""));
        while (!open.isEmpty()) {
            xml.next();
            if (xml.isStartElement()) {
                open.push(
                        switch (xml.getLocalName()) {
                            case "graph" ->
                                throw draft.fault(offset(xml.getLocation()), "nested graphs cannot be imported");
                            case "data" -> keyNames.getOrDefault(attribute(xml, "key"), attribute(xml, "key"));
                            case "NodeLabel" -> "label";
                            case "default" -> "default";
                            default -> "";
                        });
            } else if (xml.isEndElement()) {
                open.pop();
            } else if (xml.isCharacters()) {
                data.merge(open.element(), xml.getText(), String::concat);
            }
        }
        return data;
    }

    private int offset(@Nullable Location location) {
        return location == null
                ? 0
                : lines.offset(location.getLineNumber(), Math.max(1, location.getColumnNumber() - 1));
    }
}
