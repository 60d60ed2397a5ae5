package dev.redoubt.stabilization.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.markov.TransitionOperator;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.SparseVector;
import dev.redoubt.stabilization.Programs;
import dev.redoubt.stabilization.Scheduler;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tiles and trees, on spaces large enough to have several, against the rows one by one. */
class StepTest {
    @ParameterizedTest
    @EnumSource(Scheduler.class)
    void wholeVectorsMoveAsTheRowsSay(Scheduler scheduler) {
        Term sum = Programs.apply(
                Term.Operator.MODULO, Programs.over(Term.Operator.ADD, 7, Programs::read), Programs.number(5));
        List<Program> programs = List.of(
                Programs.herman(11),
                Programs.bfsRing(5),
                Programs.walks(1, 9000, 0.5, Programs.TRUE),
                Programs.walks(3, 42, 0.25, Programs.TRUE),
                Programs.program(
                        7, 5, i -> List.of(Programs.rule("sum", Programs.below(i, 4), i, sum)), Programs.TRUE));
        try (ParallelLoops loops = new ParallelLoops(2, Progress.NONE)) {
            programs.forEach(
                    program -> check(new ProgramChain(new CompiledProgram(program, scheduler, Progress.NONE), loops)));
        }
    }

    private static void check(ProgramChain chain) {
        int states = chain.states();
        double[] x = new SplittableRandom(1).doubles(states).toArray();
        double[] forward = new double[states];
        double[] backward = new double[states];
        SuccessorGenerator row = chain.newRows();
        for (int state = 0; state < states; state++) {
            SparseVector moves = row.moves(state);
            forward[state] += (1 - moves.total()) * x[state];
            backward[state] += (1 - moves.total()) * x[state];
            for (int i = 0; i < moves.size(); i++) {
                forward[moves.index(i)] += moves.value(i) * x[state];
                backward[state] += moves.value(i) * x[moves.index(i)];
            }
        }
        List<TransitionOperator> steps = new ArrayList<>(List.of(chain.step()));
        if (chain.machine().synchronous()) {
            steps.add(new RowStep(chain));
        }
        for (TransitionOperator step : steps) {
            double[] leave = new double[states];
            step.pull(IntStream.range(0, states).mapToDouble(state -> 1).toArray(), leave);
            double[] y = x.clone();
            step.advance(x, y);
            assertThat(distance(y, forward, null, x)).isCloseTo(0, within(1e-11));
            step.push(x, y);
            assertThat(distance(y, forward, leave, x)).isCloseTo(0, within(1e-11));
            step.pull(x, y);
            assertThat(distance(y, backward, leave, x)).isCloseTo(0, within(1e-11));
        }
    }

    /** With the probabilities of leaving, it adds what stays. */
    private static double distance(double[] found, double[] expected, double[] leave, double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> Math.abs(found[i] + (leave == null ? 0 : (1 - leave[i]) * x[i]) - expected[i]))
                .max()
                .orElseThrow();
    }
}
