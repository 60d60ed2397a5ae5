package dev.redoubt.model.value;

import dev.redoubt.model.Repeatable;
import dev.redoubt.model.Selection;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Some declarations with their arrays expanded and numbered from 0, and what selections of them mean. */
public final class Expansion {
    private final Amounts amounts;
    private final Findings findings;
    private final Map<Repeatable, List<Integer>> positions = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private boolean complete = true;

    public Expansion(
            List<? extends Repeatable> declarations,
            String plural,
            int limit,
            Names taken,
            Amounts amounts,
            Findings findings) {
        this.amounts = amounts;
        this.findings = findings;
        for (Repeatable declaration : declarations) {
            boolean array = declaration.getCount() != null;
            OptionalInt count =
                    array ? amounts.whole(declaration.getCount(), "the size of an array", 1, limit) : OptionalInt.of(1);
            if (count.isEmpty() || !taken.claim(declaration.getName(), declaration)) {
                complete = false;
                continue;
            }
            if (names.size() + count.getAsInt() > limit) {
                findings.add(Code.TOO_LARGE, declaration, "there are more " + plural + " than the limit of " + limit);
                complete = false;
                break;
            }
            positions.put(
                    declaration,
                    IntStream.range(names.size(), names.size() + count.getAsInt())
                            .boxed()
                            .toList());
            for (int index = 0; index < count.getAsInt(); index++) {
                names.add(array ? elementName(declaration, index) : declaration.getName());
                complete &= !array || taken.claim(elementName(declaration, index), declaration);
            }
        }
    }

    public static String elementName(Repeatable array, int index) {
        return array.getName() + "[" + index + "]";
    }

    /** Whether every declaration could be expanded. */
    public boolean isComplete() {
        return complete;
    }

    /** How many elements there are. */
    public int size() {
        return names.size();
    }

    public String name(int position) {
        return names.get(position);
    }

    /** The positions of a declaration's elements; none if it could not be expanded. */
    public List<Integer> all(Repeatable declaration) {
        return positions.getOrDefault(declaration, List.of());
    }

    /** The positions that a selection means; empty if it is wrong, which has then been reported. */
    public Optional<List<Integer>> select(Repeatable declaration, Selection selection) {
        List<Integer> all = positions.get(declaration);
        if (all == null || selection.getIndex() == null) {
            return Optional.ofNullable(all);
        }
        OptionalInt index = amounts.whole(selection.getIndex(), "an index", 0, Integer.MAX_VALUE);
        if (declaration.getCount() == null) {
            findings.add(Code.BAD_INDEX, selection, "'" + declaration.getName() + "' is not an array");
        } else if (index.isPresent() && index.getAsInt() >= all.size()) {
            findings.add(
                    Code.BAD_INDEX,
                    selection,
                    "there is no " + elementName(declaration, index.getAsInt()) + ": the indices go from 0 to "
                            + (all.size() - 1));
        } else if (index.isPresent()) {
            return Optional.of(List.of(all.get(index.getAsInt())));
        }
        return Optional.empty();
    }
}
