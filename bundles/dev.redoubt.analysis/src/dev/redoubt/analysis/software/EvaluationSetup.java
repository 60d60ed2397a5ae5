package dev.redoubt.analysis.software;

import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.model.EvaluationMethod;
import dev.redoubt.model.part.DesignInstance;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The inputs of an evaluation.
 *
 * @param designs the one that the metrics are of, then its rivals
 * @param system the one that it is for, if any
 * @param ofFunctions whether the design is that of the system's functions, and not of a part
 * @param metrics the keys of those that it has
 */
public record EvaluationSetup(
        List<DesignInstance> designs,
        Optional<SystemInstance> system,
        boolean ofFunctions,
        boolean hasMission,
        Set<String> metrics,
        EvaluationMethod method,
        double precision,
        long budget) {
    public EvaluationSetup {
        designs = List.copyOf(designs);
        metrics = Set.copyOf(metrics);
    }
}
