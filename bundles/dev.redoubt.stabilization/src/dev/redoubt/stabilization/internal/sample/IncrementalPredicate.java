package dev.redoubt.stabilization.internal.sample;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.stabilization.internal.code.CompiledTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The legal predicate, cut into gates so that a change of one variable costs only the gates that it reaches. A part
 * that reads few variables is compiled whole. A wide sum, conjunction or disjunction keeps a running total, and a wide
 * minimum or maximum becomes a tree.
 */
final class IncrementalPredicate {
    private static final int MOST_READS = 12;

    private final List<Gate> building = new ArrayList<>();
    private final List<List<Term>> sources = new ArrayList<>();
    private final IdentityHashMap<Term, Integer> built = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Set<Integer>> reads = new IdentityHashMap<>();
    private final Progress progress;
    private final Gate[] gates;
    private final CompiledTerms[] routines;
    /** For each variable the gates that read it, and for each gate those that take its output. */
    private final int[][] readers;

    private final int[][] users;
    private final int room;

    /** It is a compiled part if it has no inputs, which are earlier gates. */
    private static final class Gate {
        private final Operator operator;
        private final int[] inputs;
        private final int routine;

        Gate(Operator operator, int[] inputs, int routine) {
            this.operator = operator;
            this.inputs = inputs;
            this.routine = routine;
        }
    }

    IncrementalPredicate(Program program, Progress progress) {
        this.progress = progress;
        gate(program.legal());
        // Copies lie side by side in memory.
        gates = building.stream()
                .map(each -> new Gate(each.operator, each.inputs.clone(), each.routine))
                .toArray(Gate[]::new);
        routines = CompiledTerms.compile(sources, progress);
        room = Arrays.stream(routines).mapToInt(CompiledTerms::room).max().orElseThrow();
        IntList[] reading = lists(program.variables().size());
        IntList[] using = lists(gates.length);
        for (int i = 0; i < gates.length; i++) {
            boolean compiled = gates[i].inputs.length == 0;
            for (int input : compiled ? routines[gates[i].routine].reads() : gates[i].inputs) {
                (compiled ? reading : using)[input].add(i);
            }
        }
        readers = Arrays.stream(reading).map(IntList::toArray).toArray(int[][]::new);
        users = Arrays.stream(using).map(IntList::toArray).toArray(int[][]::new);
    }

    Monitor newMonitor() {
        return new Monitor();
    }

    private static IntList[] lists(int count) {
        return IntStream.range(0, count).mapToObj(i -> new IntList()).toArray(IntList[]::new);
    }

    /** The variables that a term reads, or enough of them to show that they are many. */
    private Set<Integer> reads(Term term) {
        if (!(term instanceof Term.Apply apply)) {
            return term instanceof Term.Read read ? Set.of(read.variable()) : Set.of();
        }
        Set<Integer> found = reads.get(term);
        if (found == null) {
            found = new HashSet<>();
            for (int i = 0; i < apply.operands().size() && found.size() <= MOST_READS; i++) {
                found.addAll(reads(apply.operands().get(i)));
            }
            reads.put(term, found);
        }
        return found;
    }

    private int gate(Term term) {
        Integer known = built.get(term);
        if (known != null) {
            return known;
        }
        progress.checkCancelled();
        int gate;
        if (term instanceof Term.Apply apply && reads(term).size() > MOST_READS) {
            int[] inputs = new int[apply.operands().size()];
            for (int i = 0; i < inputs.length; i++) {
                inputs[i] = gate(apply.operands().get(i));
            }
            gate = apply.operator() == Operator.MIN || apply.operator() == Operator.MAX
                    ? tree(apply.operator(), inputs, 0, inputs.length)
                    : add(new Gate(apply.operator(), inputs, -1));
        } else {
            sources.add(List.of(term));
            gate = add(new Gate(Operator.ADD, new int[0], sources.size() - 1));
        }
        built.put(term, gate);
        return gate;
    }

    private int tree(Operator operator, int[] inputs, int from, int to) {
        if (to - from == 1) {
            return inputs[from];
        }
        int middle = (from + to) >>> 1;
        int[] halves = {tree(operator, inputs, from, middle), tree(operator, inputs, middle, to)};
        return add(new Gate(operator, halves, -1));
    }

    private int add(Gate gate) {
        building.add(gate);
        return building.size() - 1;
    }

    /** The outputs of the gates in the state of one run. */
    final class Monitor {
        private final int[] outputs = new int[gates.length];
        /** For each gate, the sum of its inputs. */
        private final int[] totals = new int[gates.length];

        private final int[] results = new int[room];

        boolean holds() {
            return outputs[outputs.length - 1] != 0;
        }

        void reset(int[] values) {
            for (int i = 0; i < gates.length; i++) {
                Gate gate = gates[i];
                int total = 0;
                for (int input : gate.inputs) {
                    total += outputs[input];
                }
                totals[i] = total;
                outputs[i] = gate.routine < 0 ? compute(i) : routines[gate.routine].value(values, results);
            }
        }

        /** Takes in that one variable has changed. */
        void update(int variable, int[] values) {
            for (int reader : readers[variable]) {
                set(reader, routines[gates[reader].routine].value(values, results));
            }
        }

        private void set(int gate, int output) {
            int change = output - outputs[gate];
            if (change != 0) {
                outputs[gate] = output;
                for (int user : users[gate]) {
                    totals[user] += change;
                }
                for (int user : users[gate]) {
                    set(user, compute(user));
                }
            }
        }

        private int compute(int gate) {
            int[] inputs = gates[gate].inputs;
            int first = outputs[inputs[0]];
            int last = outputs[inputs[inputs.length - 1]];
            return switch (gates[gate].operator) {
                case ADD -> totals[gate];
                case AND -> truth(totals[gate] == inputs.length);
                case OR -> truth(totals[gate] > 0);
                case NOT -> truth(first == 0);
                case SUBTRACT -> first - last;
                case MULTIPLY -> first * last;
                // Halfway through an update a divisor may be zero. The gate is then computed again.
                case DIVIDE -> last == 0 ? 0 : Math.floorDiv(first, last);
                case MODULO -> last == 0 ? 0 : Math.floorMod(first, last);
                case MIN -> Math.min(first, last);
                case MAX -> Math.max(first, last);
                case LESS -> truth(first < last);
                case AT_MOST -> truth(first <= last);
                case EQUAL -> truth(first == last);
                case UNEQUAL -> truth(first != last);
                case IF -> first != 0 ? outputs[inputs[1]] : last;
            };
        }

        private static int truth(boolean holds) {
            return holds ? 1 : 0;
        }
    }
}
