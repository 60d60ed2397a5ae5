package dev.redoubt.analysis.scheduling;

import dev.redoubt.model.SchedulingMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a report says about the method, for a reviewer who has the report and nothing else. */
final class Explanations {
    private static final String PAPER = "Girault and Kalla, \"A novel bicriteria scheduling heuristics providing a"
            + " guaranteed global system failure rate\"";

    private Explanations() {}

    static List<String> schedule(SchedulingMethod method, SchedulingSetup setup) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(
                method == SchedulingMethod.BSH
                        ? "The schedule is made by BSH, from " + PAPER + ". It takes the most urgent task first and"
                                + " replicates it until its block meets the objective."
                        : "The schedule is the shortest that a search found, by list scheduling and"
                                + " simulated annealing,"
                                + " under the failure model of " + PAPER + ". The tasks of one block run in lanes that"
                                + " do not exchange data. The whole schedule meets the objective; a single block need"
                                + " not.");
        paragraphs.add(
                "A shorter schedule may exist, but none that meets the objective is shorter than the lower bound.");
        paragraphs.add("The global system failure rate (GSFR) is -ln(reliability of one iteration) /"
                + " utilization, where utilization is the time that all replicas and transfers take"
                + " together. It counts per unit of busy time. The failure rate in operation counts by the"
                + " clock, with one iteration per period, or one after another if there is no period.");
        paragraphs.add("Assumed: processors and links are fail-silent. Their failures are transient,"
                + " independent, of constant rate, and harm only the replica or transfer under way."
                + " Routing operations and forwarding take no time and have no such failures. The GSFR does not cover"
                + " permanent, common-cause and software faults.");
        if (Translation.votes(setup)) {
            paragraphs.add("A task with a redundancy scheme is not taken to be fail-silent. It needs a quorum of right"
                    + " replicas, as if all wrong results agreed. Its voter is not replicated, and fails at its"
                    + " processor's rate while it runs.");
        }
        if (!setup.platform().risks().isEmpty()) {
            paragraphs.add("The figures under risks add the platform's events, of which at most one happens. One that"
                    + " comes within the mission is taken to come before the first iteration. Without a mission they"
                    + " are for one iteration after the event, however late that is. A crashed processor runs, routes"
                    + " and forwards nothing.");
        }
        paragraphs.add("A verifier that shares no code with the scheduler has checked durations, overlaps, precedence,"
                + " the tasks' demands and the GSFR.");
        return paragraphs;
    }

    static List<String> pareto(SchedulingMethod method, SchedulingSetup setup) {
        List<String> paragraphs = new ArrayList<>(
                List.of("Each point is one schedule, for objectives that are spaced by equal factors. A point"
                        + " is dominated if another is no worse in both length and GSFR, and better in one."));
        paragraphs.addAll(schedule(method, setup));
        return paragraphs;
    }

    /** The note for a model that suggests that results can be wrong, and has tasks without a vote. */
    static Optional<String> failSilence(SchedulingSetup setup) {
        boolean faults = setup.platform().processors().stream()
                .anyMatch(processor -> processor.failures().faults().isPresent());
        boolean unvoted = setup.application().tasks().stream()
                .anyMatch(task -> task.demands().voter().isEmpty());
        return Optional.of(
                        "Tasks without a 'redundancy' are taken to be fail-silent: the first result of any replica is"
                                + " used. If they can give wrong results, their replicas do not protect as"
                                + " these figures say.")
                .filter(note -> unvoted && (faults || Translation.votes(setup)));
    }

    static String replay() {
        return "The replay injects transient faults and follows the data from slot to slot, without the block diagram."
                + " It makes faults more frequent and weighs each failed iteration by its true likelihood. The diagram"
                + " errs on the safe side, so the replay may find fewer failures than it gives.";
    }
}
