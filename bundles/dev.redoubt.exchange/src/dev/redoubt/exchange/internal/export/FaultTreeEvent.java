package dev.redoubt.exchange.internal.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A node of a fault tree. One that is reached twice is the same event both times, so nodes compare by identity. */
public final class FaultTreeEvent {
    private final String label;
    private final double probability;
    private final int least;
    private final List<FaultTreeEvent> causes;

    private FaultTreeEvent(String label, double probability, int least, List<FaultTreeEvent> causes) {
        this.label = label;
        this.probability = probability;
        this.least = least;
        this.causes = List.copyOf(causes);
    }

    /** An event that is independent of all other basic ones. */
    static FaultTreeEvent basic(String label, double probability) {
        return new FaultTreeEvent(label, probability, 0, List.of());
    }

    /** A gate: the event that at least so many of its causes happen. It needs no more than it has. */
    static FaultTreeEvent atLeast(String label, int least, List<FaultTreeEvent> causes) {
        return causes.isEmpty() ? basic(label, least == 0 ? 1 : 0) : new FaultTreeEvent(label, 0, least, causes);
    }

    /** The event that all causes happen. A single cause is that event already. */
    static FaultTreeEvent all(String label, List<FaultTreeEvent> causes) {
        return causes.size() == 1 ? causes.get(0) : atLeast(label, causes.size(), causes);
    }

    /** The event that some cause happens. */
    static FaultTreeEvent any(String label, List<FaultTreeEvent> causes) {
        return causes.size() == 1 ? causes.get(0) : atLeast(label, 1, causes);
    }

    /** Whether this gate needs more than one of its causes, but not all. */
    boolean isVote() {
        return least > 1 && least < causes.size();
    }

    /** Whether no two causes rest on the same event. */
    boolean hasIndependentCauses() {
        Map<FaultTreeEvent, Integer> owners = new HashMap<>();
        for (int cause = 0; cause < causes.size(); cause++) {
            Deque<FaultTreeEvent> pending = new ArrayDeque<>(List.of(causes.get(cause)));
            while (!pending.isEmpty()) {
                FaultTreeEvent next = pending.remove();
                Integer owner = owners.putIfAbsent(next, cause);
                if (owner == null) {
                    pending.addAll(next.causes);
                } else if (owner != cause) {
                    return false;
                }
            }
        }
        return true;
    }

    /** This vote, counted one cause at a time by gates that need one of their causes or all. */
    FaultTreeEvent withoutVote() {
        // At index k stands the event that more than k of the causes so far have happened.
        List<FaultTreeEvent> counts = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            for (int k = Math.min(i, least - 1); k >= 0; k--) {
                String about = label + ", " + (k + 1) + " of the first " + (i + 1);
                FaultTreeEvent with = k == 0
                        ? causes.get(i)
                        : all(about + ", with the last", List.of(counts.get(k - 1), causes.get(i)));
                if (k == i) {
                    counts.add(with);
                } else {
                    counts.set(k, any(about, List.of(counts.get(k), with)));
                }
            }
        }
        return counts.get(least - 1);
    }

    String label() {
        return label;
    }

    /** That of a basic event. */
    double probability() {
        return probability;
    }

    int least() {
        return least;
    }

    /** None for a basic event. */
    List<FaultTreeEvent> causes() {
        return causes;
    }
}
