package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.Application;
import dev.redoubt.model.Component;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Part;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.program.ProgramNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;

/**
 * The mentions of one element across files, its declaration included.
 *
 * @param searched the files that could hold one
 */
public record References(List<NameOccurrence> mentions, List<Source> searched) {
    /** Searches a source, what it imports, and some other files. Those that cannot be read are passed over. */
    public static References to(NamedElement element, Source from, Collection<Path> others) {
        Workspace workspace = from.workspace();
        Set<Source> sources = new LinkedHashSet<>();
        from.resource().withImports().forEach(file -> sources.add(workspace.source(file.path())));
        String name = element.getName();
        for (Path file : others) {
            if (mayMention(workspace, file, name)) {
                workspace
                        .source(file)
                        .resource()
                        .withImports()
                        .forEach(each -> sources.add(workspace.source(each.path())));
            }
        }
        List<NameOccurrence> named = sources.stream()
                .flatMap(source -> NameOccurrence.named(source, name).stream())
                .toList();
        Set<NamedElement> same = withNamesakes(element, named, workspace);
        NamedElement representative = ProgramNames.representative(element);
        return new References(
                named.stream()
                        .filter(mention -> same.contains(mention.element())
                                || ProgramNames.representative(mention.element())
                                        .equals(representative))
                        .toList(),
                new ArrayList<>(sources));
    }

    private static boolean mayMention(Workspace workspace, Path file, String name) {
        try {
            String text = workspace.text(file).text();
            return text.contains(name) || !Quoting.write(name).equals(name);
        } catch (BadInputException e) {
            return false;
        }
    }

    /**
     * An entry in a list of times, a task's need or a hardware part means every visible component of that name, on
     * whichever platform. Those that such an entry joins are one thing to the user, and must be renamed together.
     */
    private static Set<NamedElement> withNamesakes(
            NamedElement element, List<NameOccurrence> named, Workspace workspace) {
        Set<Set<NamedElement>> groups = named.stream()
                .filter(entry -> entry.element() instanceof Component
                        && (EcoreUtil2.getContainerOfType(entry.holder(), Application.class) != null
                                || EcoreUtil2.getContainerOfType(entry.holder(), Part.class) != null))
                .map(entry -> NameOccurrence.fileOf(entry.holder()))
                .distinct()
                .map(file -> visibleNamesakes(workspace.source(file), element, named))
                .collect(Collectors.toSet());
        Set<NamedElement> same = new HashSet<>(Set.of(element));
        for (int round = 0; round < groups.size(); round++) {
            for (Set<NamedElement> group : groups) {
                if (!Collections.disjoint(group, same)) {
                    same.addAll(group);
                }
            }
        }
        return same;
    }

    /** A need, unlike a time, can be met by a device on one platform and by a processor on another. */
    private static boolean isNeeded(List<NameOccurrence> named) {
        return named.stream().anyMatch(mention -> mention.holder() instanceof ProviderSelection);
    }

    /** Also those of files that import this one, since its application can be scheduled on their platforms. */
    private static Set<NamedElement> visibleNamesakes(Source source, NamedElement element, List<NameOccurrence> named) {
        return named.stream()
                .filter(mention -> mention.isDeclaration()
                        && (mention.element().eClass().equals(element.eClass())
                                || (mention.element() instanceof Component
                                        && element instanceof Component
                                        && isNeeded(named))))
                .map(NameOccurrence::element)
                .filter(other -> source.resource().withImports().contains(other.eResource())
                        || source.workspace()
                                .source(NameOccurrence.fileOf(other))
                                .resource()
                                .withImports()
                                .contains(source.resource()))
                .collect(Collectors.toSet());
    }
}
