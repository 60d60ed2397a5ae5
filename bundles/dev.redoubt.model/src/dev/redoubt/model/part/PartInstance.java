package dev.redoubt.model.part;

import dev.redoubt.model.BasicPart;
import dev.redoubt.model.Part;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.SchemePart;
import dev.redoubt.model.SparedPart;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * How a part of a design is written, for the results that speak of it.
 *
 * @param keyword the word that declares it
 * @param unstated its options that are left to their defaults
 */
public record PartInstance(
        String name, String keyword, boolean array, boolean cold, List<Use> uses, Set<Option> unstated) {
    /** A part that it runs, and in which role: {@code voter}, {@code switch}, or none for a member. */
    public record Use(String part, String role) {}

    /** The options whose defaults a reader may not expect. */
    public enum Option {
        COVERAGE,
        RESULTS,
        /** How a basic part's failures show: {@code detected} or {@code hangs}. */
        DETECTION
    }

    /** Whether it is of some kinds, and leaves an option to its default. */
    public boolean lacks(Option option, String... keywords) {
        return unstated.contains(option) && List.of(keywords).contains(keyword);
    }

    static PartInstance of(Part part) {
        List<Use> uses = new ArrayList<>();
        for (EObject content : part.eContents()) {
            if (content instanceof PartSelection used) {
                EStructuralFeature role = used.eContainingFeature();
                uses.add(new Use(
                        used.getPart().getName(),
                        Literals.SCHEME_PART__VOTER.equals(role)
                                ? "voter"
                                : Literals.REDUNDANT_PART__SWITCHOVER.equals(role) ? "switch" : ""));
            }
        }
        Set<Option> unstated = EnumSet.noneOf(Option.class);
        EStructuralFeature coverage = part.eClass().getEStructuralFeature("coverage");
        if (coverage != null && !part.eIsSet(coverage)) {
            unstated.add(Option.COVERAGE);
        }
        if (part instanceof SchemePart scheme && scheme.getResultValues() == null) {
            unstated.add(Option.RESULTS);
        }
        if (part instanceof BasicPart basic && basic.getDetectedShare() == null && basic.getHangShare() == null) {
            unstated.add(Option.DETECTION);
        }
        return new PartInstance(
                part.getName(),
                keyword(part),
                part.getCount() != null,
                part instanceof SparedPart spared && spared.isCold(),
                List.copyOf(uses),
                Set.copyOf(unstated));
    }

    private static String keyword(Part part) {
        if (part instanceof BasicPart basic) {
            return basic.getKind().getLiteral();
        }
        return part instanceof SparedPart spared
                ? spared.getArrangement().getLiteral()
                : part.eClass().getName().replace("Part", "").toLowerCase(Locale.ROOT);
    }
}
