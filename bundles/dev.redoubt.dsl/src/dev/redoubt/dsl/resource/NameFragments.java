package dev.redoubt.dsl.resource;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.model.Flow;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.TaskSelection;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.Tuples;
import org.jspecify.annotations.Nullable;

/**
 * URI fragments made of kinds and names, such as {@code /Application.control/Task.sense}, so that references from
 * diagrams and XMI survive when lines are inserted or moved. A flow is named by its ends, and anything else by its
 * feature. A step that is already taken gets {@code ~2}, {@code ~3} and so on.
 */
public class NameFragments implements IFragmentProvider {
    @Override
    public String getFragment(EObject element, Fallback fallback) {
        EObject container = element.eContainer();
        if (container == null) {
            return "/";
        }
        String above = container.eContainer() == null ? "" : getFragment(container, fallback);
        return above + "/" + children(container).stepOf().get(element);
    }

    @Override
    public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
        if (!fragment.startsWith("/")
                || fragment.startsWith("//")
                || resource.getContents().isEmpty()) {
            return fallback.getEObject(fragment);
        }
        EObject element = resource.getContents().get(0);
        for (String step : fragment.split("/", -1)) {
            if (element != null && !step.isEmpty()) {
                element = children(element).byStep().get(step);
            }
        }
        return element;
    }

    private record Children(Map<String, EObject> byStep, Map<EObject, String> stepOf) {}

    private static Children children(EObject container) {
        if (container.eResource() instanceof XtextResource resource) {
            return resource.getCache().get(Tuples.pair(Children.class, container), resource, () -> index(container));
        }
        return index(container);
    }

    private static Children index(EObject container) {
        Children children = new Children(new HashMap<>(), new HashMap<>());
        Map<String, Integer> uses = new HashMap<>();
        for (EObject child : container.eContents()) {
            String base = step(child);
            int use = uses.merge(base, 1, Integer::sum);
            String step = use == 1 ? base : base + "~" + use;
            children.byStep().put(step, child);
            children.stepOf().put(child, step);
        }
        return children;
    }

    private static String step(EObject element) {
        if (element instanceof NamedElement named) {
            return element.eClass().getName() + "." + encode(named.getName());
        }
        if (element instanceof Flow flow) {
            return "Flow." + end(flow.getSource()) + ":" + end(flow.getTarget());
        }
        return element.eContainingFeature().getName();
    }

    private static String end(@Nullable TaskSelection selection) {
        if (selection == null || selection.getTask() == null) {
            return "";
        }
        String index =
                selection.getIndex() instanceof NumberLiteral literal ? "(" + (long) literal.getValue() + ")" : "";
        return encode(selection.getTask().getName()) + index;
    }

    private static String encode(@Nullable String name) {
        return name == null ? "" : URLEncoder.encode(name, UTF_8);
    }
}
