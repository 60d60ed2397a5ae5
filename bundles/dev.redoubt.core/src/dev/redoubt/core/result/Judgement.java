package dev.redoubt.core.result;

import java.util.List;
import java.util.Locale;

/**
 * The verdict on one requirement.
 *
 * @param text the condition as the model states it
 * @param description its documentation comment, or empty
 * @param evidence the values that decided it, or why there are none, such as {@code plan.length = 31.5}
 */
public record Judgement(String text, String description, Verdict verdict, List<String> evidence) {
    public Judgement {
        evidence = List.copyOf(evidence);
    }

    /** Undecided means that a metric is missing, or that its interval straddles the limit. */
    public enum Verdict {
        MET,
        UNMET,
        UNDECIDED;

        /** The word that outputs show. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
