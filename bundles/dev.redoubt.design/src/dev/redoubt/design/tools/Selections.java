package dev.redoubt.design.tools;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.ProcessorSelection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;

/** Edits lists of processors, in which one name may stand for a whole array. */
final class Selections {
    private final Drawing drawing;
    private final EditTransaction draft;

    Selections(Drawing drawing, EditTransaction draft) {
        this.drawing = drawing;
        this.draft = draft;
    }

    /** The entry of a list that a selection is, or starts, as in {@code ecu: 0.35}. */
    static EObject entry(ProcessorSelection selection) {
        return selection.eContainingFeature().isMany() ? selection : selection.eContainer();
    }

    Optional<ProcessorSelection> covering(List<ProcessorSelection> list, Figure processor) {
        return list.stream()
                .filter(each -> each.getProcessor().equals(processor.element()))
                .filter(each -> each.getIndex() == null
                        || processor.index() == Figure.WHOLE
                        || drawing.whole(each.getIndex()).equals(OptionalInt.of(processor.index())))
                .findFirst();
    }

    /** Puts another processor, or none, in the place of one. The rest of its array is then listed one by one. */
    void exchange(ProcessorSelection selection, Figure old, Optional<Figure> other) {
        List<String> names = new ArrayList<>();
        if (selection.getIndex() != null || old.index() == Figure.WHOLE) {
            other.map(Figure::reference).ifPresent(names::add);
        } else {
            int count = drawing.whole(selection.getProcessor().getCount()).orElse(0);
            for (int index = 0; index < count; index++) {
                if (index == old.index()) {
                    other.map(Figure::reference).ifPresent(names::add);
                } else {
                    names.add(Quoting.write(selection.getProcessor().getName()) + "[" + index + "]");
                }
            }
        }
        if (names.isEmpty()) {
            draft.remove(entry(selection));
        } else {
            String value =
                    Tokens.of(entry(selection)).substring(Tokens.of(selection).length());
            draft.replace(selection, String.join(value + ", ", names));
        }
    }
}
