package dev.redoubt.exchange.internal.export;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.format.Printable;
import dev.redoubt.core.xml.XmlOutput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes fault trees in the Open-PSA Model Exchange Format. Names become identifiers, and stand whole in labels. */
public final class OpenPsaWriter {
    private final XmlOutput xml = new XmlOutput();
    private final Identifiers identifiers = new Identifiers();
    private final Map<FaultTreeEvent, String> names = new HashMap<>();
    private final Deque<FaultTreeEvent> undefined = new ArrayDeque<>();

    private OpenPsaWriter() {}

    /** One document with some trees. Each has a top gate of its own name, and shares no event with another. */
    public static String write(String model, List<FaultTree> trees) {
        OpenPsaWriter writer = new OpenPsaWriter();
        writer.define("opsa-mef", new Identifiers().of(model), model);
        List<String> tops =
                trees.stream().map(tree -> writer.identifiers.of(tree.name())).toList();
        for (int i = 0; i < trees.size(); i++) {
            writer.tree(trees.get(i), tops.get(i));
        }
        return writer.xml.close().toString();
    }

    private void tree(FaultTree tree, String name) {
        define("define-fault-tree", name, tree.name());
        FaultTreeEvent top =
                tree.top().causes().isEmpty() ? FaultTreeEvent.atLeast("", 1, List.of(tree.top())) : tree.top();
        gate(top, name, tree.meaning());
        List<FaultTreeEvent> basics = new ArrayList<>();
        while (!undefined.isEmpty()) {
            FaultTreeEvent next = undefined.remove();
            if (next.causes().isEmpty()) {
                basics.add(next);
            } else {
                gate(next, nameOf(next), next.label());
            }
        }
        for (FaultTreeEvent basic : basics) {
            define("define-basic-event", nameOf(basic), basic.label());
            xml.open("float")
                    .attribute("value", Numbers.exact(basic.probability()))
                    .close()
                    .close();
        }
        xml.close();
    }

    private void gate(FaultTreeEvent given, String name, String label) {
        define("define-gate", name, label);
        // SCRAM 0.16 miscounts a vote in which two arguments turn out to be one event.
        FaultTreeEvent gate = given.isVote() && !given.hasIndependentCauses() ? given.withoutVote() : given;
        List<FaultTreeEvent> causes = gate.causes().stream().distinct().toList();
        if (gate.isVote()) {
            xml.open("atleast").attribute("min", Integer.toString(gate.least()));
        } else if (causes.size() > 1) {
            xml.open(gate.least() == 1 ? "or" : "and");
        }
        for (FaultTreeEvent cause : causes) {
            xml.open(cause.causes().isEmpty() ? "basic-event" : "gate")
                    .attribute("name", nameOf(cause))
                    .close();
        }
        if (causes.size() > 1) {
            xml.close();
        }
        xml.close();
    }

    private String nameOf(FaultTreeEvent event) {
        return names.computeIfAbsent(event, first -> {
            undefined.add(first);
            return identifiers.of(first.label());
        });
    }

    private void define(String tag, String name, String label) {
        xml.open(tag).attribute("name", name);
        if (!label.isBlank()) {
            xml.leaf("label", Printable.of(label));
        }
    }
}
