package dev.redoubt.design.sketch;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** What a tool works with: the text as it is drawn, and the edits so far. */
public record Scene(Drawing drawing, EditTransaction draft) {
    /**
     * The figure that an item shows.
     *
     * @throws Refusal if the text has changed and the sketch has not yet followed
     */
    public Figure figure(EObject object) {
        Item item = new Item(object);
        return find(drawing, item)
                .filter(figure ->
                        figure.kind() != Kind.STATEMENT || figure.label().equals(item.text("tip")))
                .orElseThrow(() -> new Refusal("This is not in the text."));
    }

    static Optional<Figure> find(Drawing drawing, Item item) {
        Item parent = new Item(item.object().eContainer());
        List<Figure> siblings = item.equals(item.sheet())
                ? drawing.sheets()
                : find(drawing, parent)
                        .flatMap(above ->
                                parent.equals(item.sheet()) ? drawing.contents(above) : Optional.of(above.rows()))
                        .orElse(List.of());
        return siblings.stream()
                .filter(figure -> figure.key().equals(item.key()))
                .findFirst();
    }
}
