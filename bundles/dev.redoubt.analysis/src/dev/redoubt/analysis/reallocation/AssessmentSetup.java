package dev.redoubt.analysis.reallocation;

import dev.redoubt.core.system.CommonCauseInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.model.AssessmentMethod;
import dev.redoubt.model.ReallocationPolicy;
import dev.redoubt.model.workload.JobInstance;
import java.util.List;
import java.util.Optional;

/**
 * The inputs of an assessment, evaluated.
 *
 * @param system with the job as its application, unless its own tasks are assessed
 * @param displaced the system as it is declared, if a job takes the place of its own work
 * @param fraction the part of what the policy proposes that is moved
 * @param instant when the batches leave; for the optimizer, the earliest that they may
 * @param moves the batches that are listed instead of a policy
 */
public record AssessmentSetup(
        SystemInstance system,
        Optional<SystemInstance> displaced,
        JobInstance job,
        AssessmentMethod method,
        ReallocationPolicy policy,
        double fraction,
        double instant,
        List<Batch> moves,
        double precision,
        long budget) {
    /** Whether tasks may move. */
    boolean reallocates() {
        return policy != ReallocationPolicy.NONE || !moves.isEmpty();
    }

    /** Whether the work is the system's own tasks, which differ in length and have no order. */
    boolean isOfPlacedTasks() {
        return displaced.isEmpty();
    }

    /** The common cause that is counted. The engine's events exclude one another, so it must be the only one. */
    Optional<CommonCauseInstance> commonCause() {
        PlatformInstance platform = system.platform();
        List<CommonCauseInstance> causes = platform.commonCauses().stream()
                .filter(cause -> cause.members().stream()
                        .anyMatch(member -> member < platform.processors().size()))
                .toList();
        return causes.size() == 1 && platform.risks().isEmpty() ? Optional.of(causes.get(0)) : Optional.empty();
    }

    /** The key of the metric for the reliability given one risk's event. */
    public static String reliabilityKey(String risk) {
        return "reliability_" + risk;
    }

    /** Tasks that go from one position in the platform to another. */
    public record Batch(int from, int to, int tasks) {}
}
