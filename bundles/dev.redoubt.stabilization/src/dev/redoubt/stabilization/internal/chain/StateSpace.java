package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Variable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Numbers the states from 0: each variable is a digit, and those of one process are neighbours. */
public final class StateSpace {
    private final int states;
    private final int[] least;
    private final int[] sizes;
    private final int[] strides;
    /** The variables that have several values, from the lowest digit up. */
    private final int[] digits;

    private final long[] reciprocals;
    private final int[] processStrides;

    StateSpace(Program program) {
        List<Variable> variables = program.variables();
        least = variables.stream().mapToInt(Variable::least).toArray();
        sizes = variables.stream()
                .mapToInt(each -> Math.toIntExact(each.size()))
                .toArray();
        digits = IntStream.range(0, sizes.length)
                .filter(variable -> sizes[variable] > 1)
                .boxed()
                .sorted(Comparator.comparingInt(
                        variable -> variables.get(variable).owner()))
                .mapToInt(Integer::intValue)
                .toArray();
        strides = new int[sizes.length];
        reciprocals = new long[sizes.length];
        processStrides = new int[program.processes().size() + 1];
        int stride = 1;
        int digit = 0;
        for (int process = 0; process < processStrides.length; process++) {
            processStrides[process] = stride;
            for (; digit < digits.length && variables.get(digits[digit]).owner() == process; digit++) {
                strides[digits[digit]] = stride;
                reciprocals[digits[digit]] = Long.MAX_VALUE / sizes[digits[digit]] + 1;
                stride = Math.multiplyExact(stride, sizes[digits[digit]]);
            }
        }
        states = stride;
    }

    public int states() {
        return states;
    }

    int size(int variable) {
        return sizes[variable];
    }

    /** What one more in a variable adds to the number of a state; 0 if it has one value. */
    int stride(int variable) {
        return strides[variable];
    }

    /** The same for the local state of a process. That of the process after the last is the number of states. */
    int processStride(int process) {
        return processStrides[process];
    }

    int processSize(int process) {
        return processStrides[process + 1] / processStrides[process];
    }

    /** The local state of a process. */
    int local(int state, int process) {
        return state / processStrides[process] % processSize(process);
    }

    /** The values of state 0. */
    int[] newValues() {
        return least.clone();
    }

    void decode(int state, int[] values) {
        int rest = state;
        for (int variable : digits) {
            // Exact for every int, and several times faster than a division.
            int quotient = (int) Math.multiplyHigh(2L * rest, reciprocals[variable]);
            values[variable] = least[variable] + rest - quotient * sizes[variable];
            rest = quotient;
        }
    }

    /** From the values of a state to those of the next. */
    void advance(int[] values) {
        for (int variable : digits) {
            if (values[variable] - least[variable] < sizes[variable] - 1) {
                values[variable]++;
                return;
            }
            values[variable] = least[variable];
        }
    }
}
