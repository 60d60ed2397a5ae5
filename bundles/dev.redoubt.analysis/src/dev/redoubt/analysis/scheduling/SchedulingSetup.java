package dev.redoubt.analysis.scheduling;

import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.SchedulingMethod;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * A scheduling analysis with its values evaluated.
 *
 * @param pinnedTasks from the position of a task to those of its processors; what the system places is among them
 * @param pinnedRoutings from the position of a flow to that of its routing operation's processor
 */
public record SchedulingSetup(
        SystemInstance system,
        Objective objective,
        int maxReplicas,
        OptionalDouble period,
        Map<Integer, List<Integer>> pinnedTasks,
        Map<Integer, Integer> pinnedRoutings,
        Options options) {

    /**
     * How the schedule is sought and examined.
     *
     * @param budget the steps of the search
     * @param plansForRisks whether the objective must hold under the platform's risks
     * @param replays the iterations to replay under injected faults
     */
    public record Options(
            SchedulingMethod method,
            OptionalLong budget,
            boolean plansForRisks,
            OptionalDouble riskMission,
            OptionalLong replays) {}

    public ApplicationInstance application() {
        return system.application();
    }

    public PlatformInstance platform() {
        return system.platform();
    }

    /** The time over which the schedule repeats: that of its objective, or else its system's. */
    public OptionalDouble mission() {
        return objective instanceof Reliability asked
                ? OptionalDouble.of(asked.mission().value())
                : system.mission();
    }

    /** The same analysis with another aim. */
    public SchedulingSetup with(Objective other) {
        return new SchedulingSetup(system, other, maxReplicas, period, pinnedTasks, pinnedRoutings, options);
    }

    /** What the analysis aims at. */
    public sealed interface Objective {}

    /** Nothing but a short schedule. */
    public record NoObjective() implements Objective {}

    /** A highest GSFR. */
    public record Gsfr(Quantity rate) implements Objective {}

    /** A least reliability over a mission. */
    public record Reliability(double probability, Quantity mission) implements Objective {}

    /** The lowest GSFR within a length. */
    public record LowestGsfr(double maxLength) implements Objective {}

    /** The objectives of a Pareto curve. */
    public record GsfrRange(Quantity first, Quantity last, int points) implements Objective {}
}
