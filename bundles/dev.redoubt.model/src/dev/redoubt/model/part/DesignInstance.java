package dev.redoubt.model.part;

import dev.redoubt.core.tolerance.Design;
import java.util.List;
import java.util.Set;

/**
 * One part with all that it uses, or the functions of a system, as blocks.
 *
 * @param name with its index, if it is an element of an array
 * @param parts those in it, each after those that it uses
 * @param fitted the blocks whose probability of failure is still to come from a fit
 * @param components the positions of a system's components that are in it
 * @param runAsParts those of them that are hardware parts; the others are only needed
 */
public record DesignInstance(
        String name,
        Design design,
        List<PartInstance> parts,
        List<Fitted> fitted,
        Set<Integer> components,
        Set<Integer> runAsParts) {
    public DesignInstance {
        parts = List.copyOf(parts);
        fitted = List.copyOf(fitted);
        components = Set.copyOf(components);
        runAsParts = Set.copyOf(runAsParts);
    }

    /** A basic block that fails at the rate of the growth analysis of a name, for some time. */
    public record Fitted(int position, String growth, double exposure) {}
}
