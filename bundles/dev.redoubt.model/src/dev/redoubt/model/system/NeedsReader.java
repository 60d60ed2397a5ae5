package dev.redoubt.model.system;

import dev.redoubt.core.system.Condition;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Junction;
import dev.redoubt.model.Need;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.Quorum;
import dev.redoubt.model.QuorumKind;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Expands and checks conditions. What is wrong is reported, and then asks for nothing.
 *
 * @param names says what a name stands for; nothing if it is wrong, which has then been reported
 */
record NeedsReader(Function<ProviderSelection, Optional<Members>> names, Amounts amounts, Findings findings) {
    private static final List<Condition> NOTHING = List.of(Condition.always());

    /** The tasks or components that one name stands for, and whether they are a whole array. */
    record Members(List<Condition> all, boolean array) {}

    /** The condition of each of the elements of whatever has a need. */
    IntFunction<Condition> read(@Nullable Need need, int elements) {
        List<Condition> conditions = need == null ? NOTHING : expand(need, elements);
        return index -> conditions.get(index % conditions.size());
    }

    /** One condition for each element, or a single one that all share. */
    private List<Condition> expand(Need need, int elements) {
        if (need instanceof Junction junction) {
            return gate(junction, elements);
        }
        if (need instanceof Quorum quorum) {
            return gate(quorum, elements);
        }
        ProviderSelection selection = (ProviderSelection) need;
        Members members = names.apply(selection).orElse(new Members(List.of(), false));
        int size = members.all().size();
        if (!members.array() || elements <= 1 || size == 1) {
            return List.of(Condition.all(members.all()));
        }
        if (size != elements) {
            findings.add(
                    Code.ARRAY_MISMATCH,
                    selection,
                    "two arrays pair up element by element, but these have " + elements + " and " + size
                            + " elements; write 'all of' or 'any of' if that is meant");
            return NOTHING;
        }
        return members.all();
    }

    /** A chain of one operator is one gate, so that its length adds no depth. */
    private List<Condition> gate(Junction junction, int elements) {
        Deque<List<Condition>> operands = new ArrayDeque<>();
        Need rest = junction;
        while (rest instanceof Junction next && next.getOperator() == junction.getOperator()) {
            operands.addFirst(expand(next.getRight(), elements));
            rest = next.getLeft();
        }
        operands.addFirst(expand(rest, elements));
        return combine(junction.getOperator() == BinaryOperator.AND ? operands.size() : 1, List.copyOf(operands));
    }

    private List<Condition> gate(Quorum quorum, int elements) {
        List<List<Condition>> members = new ArrayList<>();
        Set<Condition> named = new HashSet<>();
        boolean sound = true;
        for (Need member : quorum.getMembers()) {
            if (member instanceof ProviderSelection selection) {
                Optional<Members> found = names.apply(selection);
                sound &= found.isPresent();
                for (Condition each : found.map(Members::all).orElse(List.of())) {
                    members.add(List.of(each));
                    if (!named.add(each)) {
                        findings.add(Code.DUPLICATE_ENTRY, selection, "this is already listed, and would count twice");
                    }
                }
            } else {
                members.add(expand(member, elements));
            }
        }
        int count = switch (quorum.getKind()) {
            case ALL -> members.size();
            case ANY -> 1;
            case MAJORITY -> members.size() / 2 + 1;
            case COUNTED ->
                amounts.whole(quorum.getCount(), "the number needed", 1, Integer.MAX_VALUE)
                        .orElse(0);
        };
        if ((quorum.getKind() == QuorumKind.COUNTED) != (quorum.getCount() != null)) {
            findings.add(Code.MISSING_VALUE, quorum, "a quorum has a count, or is one of all, any and majority");
        } else if (sound && count > members.size()) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    quorum,
                    "this needs " + count + ", but there " + (members.size() == 1 ? "is" : "are") + " only "
                            + members.size());
        }
        return sound && count <= members.size() ? combine(count, members) : NOTHING;
    }

    private static List<Condition> combine(int count, List<List<Condition>> operands) {
        return IntStream.range(0, operands.stream().mapToInt(List::size).max().orElse(1))
                .mapToObj(index -> Condition.atLeast(
                        count,
                        operands.stream()
                                .map(operand -> operand.get(index % operand.size()))
                                .toList()))
                .toList();
    }
}
