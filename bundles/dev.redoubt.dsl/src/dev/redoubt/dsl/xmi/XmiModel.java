package dev.redoubt.dsl.xmi;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.format.NameToken;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.syntax.Printer;
import dev.redoubt.model.Application;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.RedoubtPackage.Literals;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;

/**
 * An XMI file as model text. The text is parsed and compared with the file, element by element, so that whatever the
 * language cannot say is an error and never a different model.
 */
public final class XmiModel {
    private static final Pattern COMMENT_LINE = Pattern.compile("(\\S.{0,110}|\\S+)( |$)");

    private final TextFile file;
    private final XmiReader reader;
    private final Model model;
    private final Map<EObject, EObject> sources = new HashMap<>();
    private final NavigableMap<Integer, EObject> declarationsByOffset = new TreeMap<>();
    private final RdtResource parsed;

    /**
     * Reads a file.
     *
     * @param resources makes empty resources at the file's location
     * @throws BadInputException if it is not the XMI of a model that text could state
     */
    public XmiModel(TextFile file, Supplier<RdtResource> resources) {
        this.file = file;
        reader = new XmiReader(file);
        model = reader.read();
        parsed = resources.get();
        resources.get().getContents().add(model);
        model.eAllContents().forEachRemaining(this::checkReferences);
        parsed.load(TextFile.of(file.name(), text()));
        parsed.syntaxFault().ifPresent(fault -> {
            EObject declaration = Objects.requireNonNull(declarationsByOffset.floorEntry(fault.offset()))
                    .getValue();
            throw reader.fault(declaration, "this cannot be written as model text: " + fault.message());
        });
        pairElements();
    }

    /** The XMI. */
    public TextFile file() {
        return file;
    }

    /** The text, loaded. */
    public RdtResource resource() {
        return parsed;
    }

    /** Where in the XMI the text at an offset comes from. */
    public Place placeOf(int offset) {
        INode node = NodeModelUtils.findLeafNodeAtOffset(parsed.getParseResult().getRootNode(), offset);
        return reader.placeOf(sources.getOrDefault(NodeModelUtils.findActualSemanticObjectFor(node), model));
    }

    /** Text refers by name, so each target must be what its name means in that place. */
    private void checkReferences(EObject element) {
        for (EReference feature : element.eClass().getEAllReferences()) {
            for (Object target : feature.isContainment() ? List.of() : List.copyOf(Printer.values(element, feature))) {
                IEObjectDescription meant = target instanceof NamedElement || target instanceof EEnumLiteral
                        ? service(IScopeProvider.class)
                                .getScope(element, feature)
                                .getSingleElement((EObject) target)
                        : null;
                if (meant != null && isByName(element, feature)) {
                    element.eSet(feature, meant.getEObjectOrProxy());
                } else if (meant == null || !meant.getEObjectOrProxy().equals(target)) {
                    String name = target instanceof NamedElement named
                            ? "'" + named.getName() + "', which"
                            : "something that";
                    throw reader.fault(
                            element,
                            "'" + feature.getName() + "' refers to " + name
                                    + (meant == null
                                            ? " cannot be used here"
                                            : " shares its name with another element"));
                }
            }
        }
    }

    /** Whether a reference means every element of its target's name, be it in another platform or process type. */
    private static boolean isByName(EObject element, EReference feature) {
        return feature.equals(Literals.MEMBER_ACCESS__MEMBER)
                || ((feature.getEReferenceType().equals(Literals.PROCESSOR)
                                || feature.getEReferenceType().equals(Literals.LINK))
                        && EcoreUtil2.getContainerOfType(element, Application.class) != null);
    }

    private String text() {
        StringBuilder text = new StringBuilder(comment(model) + "model " + NameToken.of(model.getName()) + "\n");
        declarationsByOffset.put(0, model);
        Printer printer = new Printer(reader::fault);
        for (Declaration declaration : model.getDeclarations()) {
            String comment = comment(declaration);
            declarationsByOffset.put(text.length(), declaration);
            text.append(comment.isEmpty() ? "" : "\n" + comment)
                    .append(printer.print(declaration))
                    .append('\n');
        }
        return text.toString();
    }

    private String comment(EObject element) {
        String text = reader.documentationOf(element).replaceAll("\\s+", " ");
        return Printer.comment(COMMENT_LINE
                .matcher(text.strip())
                .results()
                .map(line -> line.group(1))
                .toList());
    }

    /** Pairs the elements of the text with those of the file, which must be the same. */
    private void pairElements() {
        Features meant = new Features(model);
        Features stated = new Features(parsed.model().orElseThrow());
        Iterator<EObject> found = stated.paths().keySet().iterator();
        EObject last = model;
        for (EObject element : meant.paths().keySet()) {
            EObject next = found.hasNext() ? found.next() : null;
            if (next == null || !stated.signature(next).equals(meant.signature(element))) {
                throw inexpressible(element);
            }
            sources.put(next, element);
            last = element;
        }
        if (found.hasNext()) {
            throw inexpressible(last);
        }
    }

    private BadInputException inexpressible(EObject element) {
        return reader.fault(
                element,
                "the language has no way to state this " + element.eClass().getName() + " here");
    }

    private <T> T service(Class<T> type) {
        return parsed.getResourceServiceProvider().get(type);
    }
}
