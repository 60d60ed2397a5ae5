package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.check.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Renames an element everywhere, or refuses if that would break a model. */
public final class Rename {
    private Rename() {}

    /**
     * The edits by file.
     *
     * @param others further files in which to look for references
     * @throws BadInputException with the reason, if the rename is refused
     */
    public static Map<Path, List<Edit>> edits(Source source, int offset, String newName, Collection<Path> others) {
        NameOccurrence start =
                NameOccurrence.at(source, offset).orElseThrow(() -> refusal(source, "there is no name here to rename"));
        References references = References.to(start.element(), source, others);
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        for (NameOccurrence mention : references.mentions()) {
            edits.computeIfAbsent(mention.location().file(), file -> new ArrayList<>())
                    .add(new Edit(mention.span(), Quoting.write(newName)));
        }
        Map<Path, String> texts = new HashMap<>();
        edits.forEach((file, changes) ->
                texts.put(file, Edit.apply(source.workspace().source(file).text(), changes)));
        Workspace after = source.workspace().with(texts);
        for (Source file : references.searched()) {
            boolean concerned = edits.containsKey(file.path())
                    || file.partialModel()
                            .filter(model -> !model.getImports().isEmpty())
                            .isPresent();
            if (concerned && file.resource().syntaxFault().isPresent()) {
                throw refusal(file, file.path().getFileName() + " has a syntax error, so not every use can be found");
            }
            List<Problem> errors = errors(after.source(file.path()));
            if (errors.size() > errors(file).size()) {
                List<String> known = errors(file).stream().map(Problem::message).toList();
                Problem added = errors.stream()
                        .filter(error -> !known.contains(error.message()))
                        .min(Comparator.comparing(error -> !error.code().equals(Code.DUPLICATE_NAME.id())))
                        .orElse(errors.get(0));
                throw refusal(file, added.message());
            }
        }
        // A name that is hidden now, or hides another, can leave the model valid and change what it means.
        Location declared = NameOccurrence.declaration(start.element()).orElseThrow();
        Source home = after.source(declared.file());
        int mentions = NameOccurrence.at(
                        home, moved(declared.span().offset(), edits.getOrDefault(declared.file(), List.of())))
                .map(found -> References.to(found.element(), after.source(source.path()), others)
                        .mentions()
                        .size())
                .orElse(0);
        if (mentions != references.mentions().size()) {
            throw refusal(source, "'" + newName + "' already means something else where this name is used");
        }
        return edits;
    }

    private static int moved(int offset, List<Edit> edits) {
        return offset
                + edits.stream()
                        .filter(edit -> edit.span().offset() < offset)
                        .mapToInt(edit -> edit.text().length() - edit.span().length())
                        .sum();
    }

    private static List<Problem> errors(Source source) {
        return source.problems().stream().filter(Problem::isError).toList();
    }

    private static BadInputException refusal(Source source, String reason) {
        return new BadInputException(Diagnostic.error(Place.of(source.path().toString()), reason, "cannot-rename"));
    }
}
