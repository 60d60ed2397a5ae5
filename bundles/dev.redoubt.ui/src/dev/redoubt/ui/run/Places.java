package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.navigation.Location;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.file.Imports;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds, in a model's present text, what a result names. */
public final class Places {
    private Places() {}

    /** An element under its name, or a requirement under its text. */
    record Named(String name, Location location) {}

    /**
     * Selects the first of some names that the model has.
     *
     * @param context the analysis, application or platform whose elements are meant before others of the same name
     */
    public static void reveal(Path model, String context, List<String> names) {
        try {
            List<Named> known = known(Models.workspace().source(model), context);
            // An element of an array, or a link of a topology, is found by its declaration.
            Optional<Named> found = names.stream()
                    .flatMap(name -> Stream.of(name, name.replaceFirst("(\\[\\d+]|:.*)$", "")))
                    .flatMap(name -> known.stream().filter(each -> each.name().equals(name)))
                    .findFirst();
            found.ifPresentOrElse(
                    place -> Editors.reveal(
                            place.location().file(), place.location().span()),
                    () -> Ui.tell("This is not in the model's present text."));
        } catch (BadInputException e) {
            Ui.tell(Ui.sentence(e));
        }
    }

    static List<Named> requirements(Source source) {
        return Imports.declarations(source.resource().model().stream().toList(), Requirement.class).stream()
                .map(requirement -> new Named(
                        source.modelFile().textOf(requirement.getCondition()),
                        new Location(source.path(), Span.of(NodeModelUtils.getNode(requirement)))))
                .toList();
    }

    private static List<Named> known(Source source, String context) {
        List<NamedElement> declarations =
                Imports.declarations(source.partialModel().map(Imports::closure).orElse(List.of()), NamedElement.class);
        List<EObject> scopes = new ArrayList<>();
        for (NamedElement declaration : declarations) {
            if (context.equals(declaration.getName())) {
                scopes.addAll(declaration instanceof Analysis ? declaration.eCrossReferences() : List.of(declaration));
            }
        }
        scopes.addAll(declarations);
        List<Named> known = new ArrayList<>(requirements(source));
        Stream.concat(scopes.stream().flatMap(scope -> scope.eContents().stream()), declarations.stream())
                .filter(NamedElement.class::isInstance)
                .map(NamedElement.class::cast)
                .filter(element -> element.getName() != null)
                .forEach(element -> NameOccurrence.declaration(element)
                        .ifPresent(place -> known.add(new Named(element.getName(), place))));
        return known;
    }
}
