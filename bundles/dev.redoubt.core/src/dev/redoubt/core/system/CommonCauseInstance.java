package dev.redoubt.core.system;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * A beta factor: one event takes all members, and each keeps the rest of its rate as its own. Where their rates differ,
 * the event has the share of the greatest, which errs on the safe side.
 *
 * @param members positions of components
 */
public record CommonCauseInstance(String name, double share, List<Integer> members) {
    public CommonCauseInstance {
        members = List.copyOf(members);
    }

    /** The rate of the event, given the rate that counts of each component. */
    public double rate(IntToDoubleFunction rates) {
        return share * members.stream().mapToDouble(rates::applyAsDouble).max().orElse(0);
    }
}
