package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.core.program.Term;
import dev.redoubt.markov.Discount;
import dev.redoubt.markov.MarkovChain;
import dev.redoubt.markov.TransitionOperator;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import dev.redoubt.stabilization.internal.code.CompiledTerms;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Markov chain of a program's steps without faults, as in section 3.2 of Müllner, Dhama and Theel (2009): the
 * scheduler's choices become probabilities. No transition is stored, since that would limit the states long before
 * their vectors do.
 *
 * <p>Precondition: {@link MemoryEstimate} has found that the states fit.
 */
public final class ProgramChain implements MarkovChain {
    private final CompiledProgram machine;
    private final ParallelLoops loops;
    private final StateSpace space;
    private final BitSet legal;
    private final Deque<double[]> spare = new ArrayDeque<>();
    private @Nullable TransitionOperator step;

    public ProgramChain(CompiledProgram machine, ParallelLoops loops) {
        this.machine = machine;
        this.loops = loops;
        space = new StateSpace(machine.program());
        legal = satisfying(machine.program().legal());
    }

    public CompiledProgram machine() {
        return machine;
    }

    @Override
    public ParallelLoops loops() {
        return loops;
    }

    @Override
    public int states() {
        return space.states();
    }

    StateSpace space() {
        return space;
    }

    /** Not to be changed. */
    public BitSet legal() {
        return legal;
    }

    @Override
    public SuccessorGenerator newRows() {
        return new SuccessorGenerator(machine, space);
    }

    @Override
    public double[] newVector() {
        if (spare.isEmpty()) {
            return new double[states()];
        }
        Arrays.fill(spare.element(), 0);
        return spare.remove();
    }

    /** Takes back a vector that is no longer used. Leaving it to the collector would raise the peak of memory. */
    @Override
    public void release(double[] vector) {
        if (spare.size() < 2) {
            spare.add(vector);
        }
    }

    @Override
    public double fanIn() {
        return machine.synchronous()
                ? states()
                : IntStream.range(0, machine.processes())
                        .mapToDouble(process -> (double) space.processSize(process)
                                * machine.actor(process).branches())
                        .sum();
    }

    @Override
    public TransitionOperator step() {
        if (step == null) {
            step = machine.synchronous()
                    ? ProductStep.of(this).orElseGet(() -> new RowStep(this))
                    : new CentralStep(this);
        }
        return step;
    }

    @Override
    public double rounding() {
        int branches = IntStream.range(0, machine.processes())
                .map(process -> machine.actor(process).branches() + 2)
                .sum();
        return branches * KahanSum.ROUNDING + KahanSum.ERROR;
    }

    /**
     * Whether it makes no difference to a window how the long run is shared out within a closed set of states: all are
     * legal, or none is and no fault leads out.
     */
    public boolean canLump(int[] closed, Discount discount) {
        long count = Arrays.stream(closed).filter(legal::get).count();
        return count == closed.length || (count == 0 && discount.leak() == 0);
    }

    public BitSet satisfying(Term condition) {
        CompiledTerms routine = CompiledTerms.of(condition);
        long[] words = new long[states() / Long.SIZE + 1];
        loops.each(states(), (from, to) -> {
            int[] values = space.newValues();
            int[] results = new int[routine.room()];
            space.decode(from, values);
            for (int state = from; state < to; state++) {
                words[state / Long.SIZE] |= (long) routine.value(values, results) << (state % Long.SIZE);
                space.advance(values);
            }
        });
        return BitSet.valueOf(words);
    }

    public String show(int state) {
        int[] values = space.newValues();
        space.decode(state, values);
        return machine.show(values);
    }

    /**
     * Checks that there is room for this many vectors over the states.
     *
     * @throws Obstacle if not
     */
    @Override
    public void reserve(int vectors) {
        MemoryEstimate.require(machine.program(), machine.synchronous(), vectors);
    }
}
