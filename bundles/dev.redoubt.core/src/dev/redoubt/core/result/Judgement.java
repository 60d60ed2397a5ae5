package dev.redoubt.core.result;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The verdict on one requirement.
 *
 * @param text the condition as the model states it
 * @param description its documentation comment, or empty
 * @param evidence the values that decided it, or why there are none, such as {@code plan.length = 31.5}
 * @param exclusions what its metrics leave out on purpose, such as {@code the risks of 'rack'}
 */
public record Judgement(
        String text, String description, Verdict verdict, List<String> evidence, List<String> exclusions) {
    public Judgement {
        evidence = List.copyOf(evidence);
        exclusions = List.copyOf(exclusions);
    }

    /** A verdict that rests on no exclusion. */
    public Judgement(String text, String description, Verdict verdict, List<String> evidence) {
        this(text, description, verdict, evidence, List.of());
    }

    /** All that must stand beside the verdict: the evidence, then the exclusions. */
    public List<String> facts() {
        return Stream.concat(evidence.stream(), exclusions.stream().map(subject -> "excluded on purpose: " + subject))
                .toList();
    }

    /** Undecided means that a metric is missing, its interval straddles the limit, or it leaves something out. */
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
