package dev.redoubt.model.check;

import dev.redoubt.model.NamedElement;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;

/** One set of names that must differ. */
public final class Names {
    private final Findings findings;
    private final Map<String, NamedElement> taken = new HashMap<>();

    public Names(Findings findings) {
        this.findings = findings;
    }

    /** A name of the metamodel for messages: {@code failureRate} as {@code failure rate}. */
    public static String words(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    /** Takes a name for an element, or reports that it is taken and returns false. */
    public boolean claim(String name, NamedElement element) {
        NamedElement earlier = taken.putIfAbsent(name, element);
        if (earlier == null) {
            return true;
        }
        Resource file = earlier.eResource();
        String where = file == null || file.equals(element.eResource())
                ? ""
                : " in " + file.getURI().lastSegment();
        String kind = words(earlier.eClass().getName());
        String article = kind.matches("[aeiou].*") ? "an " : "a ";
        findings.add(
                Code.DUPLICATE_NAME, element, "there is already " + article + kind + " named '" + name + "'" + where);
        return false;
    }
}
