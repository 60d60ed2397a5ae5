package dev.redoubt.analysis.study;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What the analyses of a study gave at one setting of the parameters. */
record Point(Outcome outcome, List<Result> results, List<Verdict> verdicts, Optional<Metric> cost) {
    /** How a point ended. Of several that apply, the last counts. */
    enum Outcome {
        /** Every requirement that the point can judge is met. */
        MET,
        UNDECIDED,
        UNMET,
        UNREACHABLE,
        FAILED,
        /** The model has an error with these values. */
        INVALID,
        CANCELLED;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** Whether the point meets the requirements, or could for all that is known. */
        boolean mayMeet() {
            return this == MET || this == UNDECIDED || this == FAILED;
        }
    }

    /** Why the first analysis that fell short did. */
    String reason() {
        return results.stream()
                .filter(result -> result.status() != Result.Status.FINISHED)
                .map(result -> result.name() + ": " + result.notes().get(0))
                .findFirst()
                .orElse("");
    }
}
