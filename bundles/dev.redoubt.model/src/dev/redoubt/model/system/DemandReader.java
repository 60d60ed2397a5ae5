package dev.redoubt.model.system;

import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.Task;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.tolerance.RedundancyReader;
import dev.redoubt.model.value.Amounts;
import java.util.Optional;
import java.util.OptionalDouble;

/** Evaluates and checks what one task demands of a schedule. */
record DemandReader(Task task, Amounts amounts, Findings findings) {
    TaskDemands read() {
        double release = amounts.nonNegative(task.getRelease(), Dimension.TIME, "the release time", 0);
        OptionalDouble deadline = amounts.read(task.getDeadline(), Dimension.TIME, "the deadline").stream()
                .mapToDouble(Quantity::value)
                .findFirst();
        if (deadline.isPresent() && deadline.getAsDouble() < release) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    task.getDeadline(),
                    "the deadline comes before the release; both count from the start of the iteration");
        }
        OptionalDouble gsfr = amounts.positiveValue(task.getGsfr(), Dimension.RATE, "the GSFR");
        int least = amounts.whole(task.getLeastReplicas(), "the number of replicas", 1, Limits.PROCESSORS)
                .orElse(1);
        double voterWcet = amounts.nonNegative(task.getVoterWcet(), Dimension.TIME, "the voter's wcet", 0);
        Optional<Scheme> scheme = scheme();
        return new TaskDemands(
                release,
                deadline,
                scheme.map(Scheme::firstPhase).orElse(least),
                gsfr,
                scheme.map(each -> new TaskDemands.Voter(each, voterWcet)));
    }

    private Optional<Scheme> scheme() {
        Redundancy redundancy = task.getRedundancy();
        if (redundancy == null && task.getVoterWcet() != null) {
            findings.add(Code.MISSING_VALUE, task.getVoterWcet(), "only a task with a 'redundancy' has a voter");
        }
        if (redundancy == null || redundancy.eIsProxy()) {
            return Optional.empty();
        }
        if (task.getLeastReplicas() != null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    task.getLeastReplicas(),
                    "'" + redundancy.getName() + "' already gives the number of replicas");
        }
        Optional<Scheme> scheme = new RedundancyReader(redundancy, amounts, findings).scheme();
        if (scheme.isPresent() && (scheme.get().mostPhases() > 1 || scheme.get().vote() instanceof Vote.Acceptance)) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    task,
                    RedoubtPackage.Literals.TASK__REDUNDANCY,
                    "a static schedule runs all replicas and then votes, but '" + redundancy.getName() + "' has "
                            + (scheme.get().mostPhases() > 1 ? "several phases" : "an acceptance test"));
            return Optional.empty();
        }
        return scheme;
    }
}
