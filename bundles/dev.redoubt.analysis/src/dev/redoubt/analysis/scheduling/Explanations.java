package dev.redoubt.analysis.scheduling;

import java.util.ArrayList;
import java.util.List;

/** What a report says about the method, for a reviewer who has the report and nothing else. */
final class Explanations {
    private Explanations() {}

    static List<String> schedule() {
        return List.of(
                "The schedule is made by BSH, from Girault and Kalla, \"A novel bicriteria scheduling"
                        + " heuristics providing a guaranteed global system failure rate\". It takes the most"
                        + " urgent task first and replicates it until its block meets the objective. It is a"
                        + " heuristic: a shorter schedule may exist.",
                "The global system failure rate (GSFR) is -ln(reliability of one iteration) /"
                        + " utilization, where utilization is the time that all replicas and transfers take"
                        + " together. It counts per unit of busy time. The failure rate in operation counts by the"
                        + " clock, with one iteration per period, or one after another if there is no period.",
                "Assumed: processors and links are fail-silent. Their failures are transient,"
                        + " independent, of constant rate, and harm only the replica or transfer under way."
                        + " Routing operations and forwarding take no time and never fail. Permanent, common-cause"
                        + " and software faults are not covered.",
                "A verifier that shares no code with the scheduler has checked durations, overlaps,"
                        + " precedence and the GSFR.");
    }

    static List<String> pareto() {
        List<String> paragraphs = new ArrayList<>(
                List.of("Each point is one schedule, for objectives that are spaced by equal factors. A point"
                        + " is dominated if another is no worse in both length and GSFR, and better in one."));
        paragraphs.addAll(schedule());
        return paragraphs;
    }
}
