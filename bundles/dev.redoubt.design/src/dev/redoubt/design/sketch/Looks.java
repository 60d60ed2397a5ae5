package dev.redoubt.design.sketch;

import dev.redoubt.core.diagnostic.Severity;
import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.syntax.TextFault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Turns a sheet's figures into looks, and puts each diagnostic on the innermost figure whose text it is about. */
final class Looks {
    private static final int LONGEST_LABEL = 72;
    private static final int LONGEST_TIP = 240;
    /** These stand for a part of their statement, which has a box of its own to take the mark. */
    private static final Set<Kind> UNMARKED = Set.of(
            Kind.ATTACHMENT, Kind.PRONENESS, Kind.PROTECTION, Kind.PROCESS, Kind.CHANNEL, Kind.TYPING, Kind.CELL);

    private final Map<EObject, List<TextFault>> faults = new HashMap<>();
    private final Map<EObject, String> statements = new HashMap<>();

    private Looks() {}

    static Look of(Drawing drawing, Figure sheet) {
        Optional<List<Figure>> contents = drawing.contents(sheet);
        List<Figure> figures = contents.orElse(List.of());
        Looks looks = new Looks();
        looks.assignFaults(drawing, sheet, figures);
        Look look = new Look(
                sheet.kind(),
                sheet.key(),
                sheet.label(),
                "",
                "",
                "",
                "",
                figures.stream().map(looks::of).toList());
        if (contents.isEmpty()) {
            return look.withNotice("This is too large to draw. Edit it as text.");
        }
        boolean drawn = figures.stream().anyMatch(figure -> figure.element().equals(sheet.element()));
        List<TextFault> homeless = looks.faults.getOrDefault(sheet.element(), List.of());
        return drawn || homeless.isEmpty() || sheet.kind() == Kind.REDUNDANCIES
                ? look
                : look.withNotice(homeless.get(0).message());
    }

    private void assignFaults(Drawing drawing, Figure sheet, List<Figure> figures) {
        Set<EObject> drawn = figures.stream().map(Figure::element).collect(Collectors.toSet());
        drawing.source().diagnosis().faults().forEach((file, found) -> {
            for (TextFault fault : found) {
                ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(
                        file.getParseResult().getRootNode(), fault.offset());
                EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
                while (element != null && !drawn.contains(element) && !element.equals(sheet.element())) {
                    element = element.eContainer();
                }
                if (element != null) {
                    faults.computeIfAbsent(element, unused -> new ArrayList<>()).add(fault);
                }
            }
        });
    }

    private Look of(Figure figure) {
        boolean marked = !UNMARKED.contains(figure.kind());
        List<TextFault> own = marked ? faults.getOrDefault(figure.element(), List.of()) : List.of();
        String statement = marked ? statements.computeIfAbsent(figure.element(), Tokens::of) : "";
        String messages = own.stream().map(TextFault::message).collect(Collectors.joining("\n"));
        boolean error = own.stream().anyMatch(fault -> fault.code().severity() == Severity.ERROR);
        return new Look(
                figure.kind(),
                figure.key(),
                figure.kind() == Kind.CELL ? figure.label() : shortened(figure.label(), LONGEST_LABEL),
                own.isEmpty() ? shortened(statement, LONGEST_TIP) : messages,
                own.isEmpty() ? "" : error ? "error" : "warning",
                figure.isEdge() ? figure.from().key() : "",
                figure.isEdge() ? figure.to().key() : "",
                figure.rows().stream().map(Looks::row).toList());
    }

    private static Look row(Figure row) {
        return new Look(
                row.kind(), row.key(), shortened(row.label(), LONGEST_LABEL), row.label(), "", "", "", List.of());
    }

    private static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }
}
