package dev.redoubt.stabilization.internal.code;

import dev.redoubt.core.program.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Terms as straight-line code that computes each distinct part once. Which variables it reads and which constants it
 * uses are kept apart from the instructions, so the processes of a ring have equal instructions.
 */
final class StraightLineCode {
    /** An operand is the place of an earlier instruction. */
    sealed interface Instruction {}

    /** A constant, or the value of a variable; {@code leaf} says where in {@link #leaves} to find which. */
    record Load(boolean variable, int leaf) implements Instruction {}

    record Compute(Term.Operator operator, List<Integer> operands) implements Instruction {}

    record Store(int result, int operand) implements Instruction {}

    private final List<Instruction> instructions = new ArrayList<>();
    private final List<Integer> leaves = new ArrayList<>();
    private final List<Integer> reads = new ArrayList<>();
    private final Map<Object, Integer> places = new HashMap<>();
    private final IdentityHashMap<Term, Integer> seen = new IdentityHashMap<>();

    StraightLineCode(List<Term> terms) {
        for (int i = 0; i < terms.size(); i++) {
            instructions.add(new Store(i, place(terms.get(i))));
        }
    }

    List<Instruction> instructions() {
        return instructions;
    }

    int[] leaves() {
        return leaves.stream().mapToInt(Integer::intValue).toArray();
    }

    int[] reads() {
        return reads.stream().mapToInt(Integer::intValue).toArray();
    }

    private int place(Term term) {
        if (!(term instanceof Term.Apply apply)) {
            return places.computeIfAbsent(term, leaf -> load(term));
        }
        Integer known = seen.get(term);
        if (known != null) {
            return known;
        }
        int place = place(apply.operands().get(0));
        if (apply.operator() == Term.Operator.NOT) {
            place = compute(Term.Operator.NOT, List.of(place));
        } else if (apply.operator() == Term.Operator.IF) {
            place = compute(
                    Term.Operator.IF,
                    List.of(
                            place,
                            place(apply.operands().get(1)),
                            place(apply.operands().get(2))));
        } else {
            for (Term operand : apply.operands().subList(1, apply.operands().size())) {
                place = compute(apply.operator(), List.of(place, place(operand)));
            }
        }
        seen.put(term, place);
        return place;
    }

    private int load(Term leaf) {
        if (leaf instanceof Term.Read read) {
            reads.add(read.variable());
            leaves.add(read.variable());
        } else {
            leaves.add(((Term.Constant) leaf).value());
        }
        return append(new Load(leaf instanceof Term.Read, leaves.size() - 1));
    }

    private int compute(Term.Operator operator, List<Integer> operands) {
        Compute instruction = new Compute(operator, operands);
        return places.computeIfAbsent(instruction, absent -> append(instruction));
    }

    private int append(Instruction instruction) {
        instructions.add(instruction);
        return instructions.size() - 1;
    }
}
