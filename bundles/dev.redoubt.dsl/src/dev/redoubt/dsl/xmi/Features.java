package dev.redoubt.dsl.xmi;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.dsl.syntax.Printer;
import dev.redoubt.model.RedoubtPackage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The elements of one model, with their positions and values in the words of XMI. */
final class Features {
    private final Map<EObject, String> paths = new LinkedHashMap<>();

    Features(EObject root) {
        visit(root, "/");
    }

    /** Each element, before its contents, with its path such as {@code //@declarations.2/@tasks.0}. */
    Map<EObject, String> paths() {
        return paths;
    }

    /** The address of a name such as {@code left}, which programs use and the metamodel declares. */
    static String addressOf(EEnumLiteral builtIn) {
        return RedoubtPackage.eNS_URI + "#//" + builtIn.getEEnum().getName() + "/" + builtIn.getName();
    }

    /** The attributes and references that are set. An unresolved reference is empty text. */
    Map<EStructuralFeature, List<String>> of(EObject element) {
        Map<EStructuralFeature, List<String>> set = new LinkedHashMap<>();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (element.eIsSet(feature) && !(feature instanceof EReference reference && reference.isContainment())) {
                List<String> texts = new ArrayList<>();
                for (Object value : Printer.values(element, feature)) {
                    texts.add(feature instanceof EReference ? target((EObject) value) : text(value));
                }
                set.put(feature, texts);
            }
        }
        return set;
    }

    /** All that an element says by itself. Two models are the same if their elements' signatures are. */
    List<Object> signature(EObject element) {
        return List.of(Objects.requireNonNull(paths.get(element)), element.eClass(), of(element));
    }

    private String target(EObject target) {
        return target instanceof EEnumLiteral builtIn
                ? "ecore:EEnumLiteral " + addressOf(builtIn)
                : paths.getOrDefault(target, "");
    }

    private static String text(Object value) {
        return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }

    private void visit(EObject element, String path) {
        paths.put(element, path);
        for (EReference feature : element.eClass().getEAllContainments()) {
            List<?> children = Printer.values(element, feature);
            for (int i = 0; i < children.size(); i++) {
                visit((EObject) children.get(i), path + "/@" + feature.getName() + (feature.isMany() ? "." + i : ""));
            }
        }
    }
}
