package dev.redoubt.core.system;

import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What one task asks of whatever runs it.
 *
 * @param leastReplicas under a vote, exactly so many
 */
public record TaskDemands(
        double release, OptionalDouble deadline, int leastReplicas, OptionalDouble gsfr, Optional<Voter> voter) {
    /** Nothing but a deadline, if that. */
    public static TaskDemands due(OptionalDouble deadline) {
        return new TaskDemands(0, deadline, 1, OptionalDouble.empty(), Optional.empty());
    }

    /** How many replicas must be right for the task to deliver. */
    public int quorum() {
        return voter.map(Voter::quorum).orElse(1);
    }

    /**
     * The vote on a task's replicas, which run in one phase.
     *
     * @param wcet at speed 1
     */
    public record Voter(Scheme scheme, double wcet) {
        /** How many must be right even if the wrong ones agree. Those must lose too, so it is a majority at least. */
        public int quorum() {
            int replicas = scheme.firstPhase();
            return scheme.vote() instanceof Vote.AtMostWrong bound
                    ? Math.max(bound.wrong() + 1, replicas - bound.wrong())
                    : replicas / 2 + 1;
        }
    }
}
