package dev.redoubt.core.system;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Something that a model can declare and an analysis may or may not count. An analysis names the features that it
 * honours, so a new one is left out of all, and reported as such, until an analysis says otherwise.
 */
public enum Feature {
    FAILURE_RATES("the failure rates of"),
    TRANSIENT_FAULTS("the transient faults of"),
    INTERMITTENT_FAULTS("the intermittent faults of"),
    PERMANENT_FAULTS("the permanent faults of"),
    WRONG_RESULTS("the wrong results of"),
    FAILURE_PROBABILITIES("the failure probabilities of"),
    LIFETIMES("the lifetimes of"),
    /** Declared by its absence: a component of which the model says nothing never fails. */
    UNSTATED_FAILURES("the unstated failures of"),
    LINK_FAILURES("the failures of"),
    LINK_DELAYS("the latency of"),
    RISKS("the risks of"),
    COMMON_CAUSES("the common causes of"),
    NEEDS("the needs of"),
    FLOWS("the flows and release times of"),
    DEADLINES("the deadlines of"),
    PLACEMENT("the placement of"),
    REDUNDANCY("the replicas of");

    private static final int MOST_NAMED = 4;

    private final String opening;

    Feature(String opening) {
        this.opening = opening;
    }

    /** The feature that a model writes after {@code ignore}. */
    public static Optional<Feature> named(String words) {
        return Stream.of(values())
                .filter(feature -> feature.words().equals(words))
                .findFirst();
    }

    /** Some names for a sentence, in quotes, with a long list cut short. */
    public static String listed(Collection<String> names) {
        List<String> quoted = new ArrayList<>(names.stream()
                .limit(names.size() > MOST_NAMED ? MOST_NAMED - 1 : MOST_NAMED)
                .map(name -> "'" + name + "'")
                .toList());
        if (quoted.size() < names.size()) {
            quoted.add(names.size() - quoted.size() + " more");
        }
        String last = quoted.remove(quoted.size() - 1);
        return quoted.isEmpty() ? last : String.join(", ", quoted) + " and " + last;
    }

    /** As a model writes it, such as {@code permanent faults}. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Such as {@code the permanent faults of 'cpu' and 'bus'}. */
    public String of(Collection<String> owners) {
        return opening + " " + listed(owners);
    }

    /** Whether counting it can only make a system worse. */
    public boolean onlyHarms() {
        return this != PLACEMENT && this != REDUNDANCY;
    }
}
