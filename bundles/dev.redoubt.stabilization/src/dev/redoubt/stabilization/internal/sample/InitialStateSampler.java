package dev.redoubt.stabilization.internal.sample;

import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Variable;
import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.internal.code.CompiledTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws initial states, uniformly among those that satisfy a condition. The parts of a conjunction that share no
 * variable are drawn separately: by rejection where enough states satisfy them, and otherwise from a list of all that
 * do.
 */
final class InitialStateSampler {
    private static final int TRIALS = 20_000;
    private static final int FEWEST_HITS = 20;
    private static final int MOST_LISTED = 1 << 28;

    private final int[] least;
    private final long[] sizes;
    private final Progress progress;
    private final double[] weights;
    private final List<List<Group>> groups = new ArrayList<>();
    private int room;

    InitialStateSampler(Program program, List<Scenario.Start> starts, Progress progress) {
        this.progress = progress;
        least = program.variables().stream().mapToInt(Variable::least).toArray();
        sizes = program.variables().stream().mapToLong(Variable::size).toArray();
        double total = starts.stream().mapToDouble(Scenario.Start::weight).sum();
        weights = starts.stream().mapToDouble(start -> start.weight() / total).toArray();
        starts.forEach(start -> groups.add(groups(start.condition())));
    }

    static int any(int least, long size, UniformRandomProvider random) {
        return least + (size <= Integer.MAX_VALUE ? random.nextInt((int) size) : (int) random.nextLong(size));
    }

    /** Puts an initial state into an array. */
    interface Drawer {
        void draw(int[] values);
    }

    Drawer newDrawer(UniformRandomProvider random) {
        int[] results = new int[room];
        return values -> {
            int start = 0;
            double rest = random.nextDouble();
            while (start < weights.length - 1 && rest >= weights[start]) {
                rest -= weights[start++];
            }
            for (int variable = 0; variable < values.length; variable++) {
                values[variable] = any(least[variable], sizes[variable], random);
            }
            groups.get(start).forEach(group -> group.draw(values, results, random));
        };
    }

    private List<Group> groups(Term condition) {
        List<List<Term>> conjuncts = new ArrayList<>();
        split(condition, conjuncts);
        CompiledTerms[] routines = CompiledTerms.compile(conjuncts, progress);
        // The conjuncts without a variable meet in one more place.
        int[] leaders = IntStream.rangeClosed(0, least.length).toArray();
        for (CompiledTerms routine : routines) {
            room = Math.max(room, routine.room());
            int[] reads = routine.reads();
            Arrays.stream(reads).forEach(read -> leaders[leader(leaders, read)] = leader(leaders, reads[0]));
        }
        Map<Integer, List<CompiledTerms>> joined = new TreeMap<>();
        for (CompiledTerms routine : routines) {
            int first = Arrays.stream(routine.reads()).findFirst().orElse(least.length);
            joined.computeIfAbsent(leader(leaders, first), absent -> new ArrayList<>())
                    .add(routine);
        }
        int[] values = least.clone();
        return joined.values().stream().map(each -> new Group(each, values)).toList();
    }

    private static void split(Term term, List<List<Term>> conjuncts) {
        if (term instanceof Term.Apply apply && apply.operator() == Term.Operator.AND) {
            apply.operands().forEach(operand -> split(operand, conjuncts));
        } else {
            conjuncts.add(List.of(term));
        }
    }

    private static int leader(int[] leaders, int variable) {
        int leader = variable;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    /** Conjuncts that are linked by their variables. */
    private final class Group {
        private final List<CompiledTerms> conjuncts;
        private final int[] variables;
        /** The numbers of the assignments that satisfy them; empty if they are drawn by rejection. */
        private final IntList listed = new IntList();

        Group(List<CompiledTerms> conjuncts, int[] values) {
            this.conjuncts = conjuncts;
            variables = conjuncts.stream()
                    .flatMapToInt(routine -> Arrays.stream(routine.reads()))
                    .distinct()
                    .toArray();
            int[] results = new int[room];
            double assignments =
                    Arrays.stream(variables).mapToDouble(each -> sizes[each]).reduce(1, (a, b) -> a * b);
            if (assignments > TRIALS && isCommon(values, results)) {
                return;
            }
            if (assignments > MOST_LISTED) {
                throw new Obstacle(
                        Obstacle.Kind.RARE_START,
                        "Too few states satisfy the condition of a 'start' to draw one at random. Give each "
                                + "variable a condition of its own, such as its value.");
            }
            for (int number = 0; number < assignments; number++) {
                assign(number, values);
                if (holds(values, results)) {
                    listed.add(number);
                }
            }
            if (listed.size() == 0) {
                throw new Obstacle(Obstacle.Kind.NO_START, "No state satisfies the condition of a 'start'.");
            }
        }

        /** The variables must have random values already. */
        void draw(int[] values, int[] results, UniformRandomProvider random) {
            if (listed.size() > 0) {
                assign(listed.get(random.nextInt(listed.size())), values);
                return;
            }
            while (!holds(values, results)) {
                scramble(values, random);
            }
        }

        /** The trials decide only how states are drawn, so they need not follow the seed. */
        private boolean isCommon(int[] values, int[] results) {
            UniformRandomProvider random = RandomStreams.stream(0, -1);
            int hits = 0;
            for (int trial = 0; trial < TRIALS && hits < FEWEST_HITS; trial++) {
                scramble(values, random);
                hits += holds(values, results) ? 1 : 0;
            }
            return hits == FEWEST_HITS;
        }

        private boolean holds(int[] values, int[] results) {
            progress.checkCancelled();
            for (CompiledTerms conjunct : conjuncts) {
                if (conjunct.value(values, results) == 0) {
                    return false;
                }
            }
            return true;
        }

        private void scramble(int[] values, UniformRandomProvider random) {
            for (int variable : variables) {
                values[variable] = any(least[variable], sizes[variable], random);
            }
        }

        private void assign(int number, int[] values) {
            int rest = number;
            for (int variable : variables) {
                values[variable] = least[variable] + rest % (int) sizes[variable];
                rest /= (int) sizes[variable];
            }
        }
    }
}
