package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.markov.MarkovChain;
import dev.redoubt.markov.numeric.SparseVector;
import dev.redoubt.stabilization.internal.code.CompiledProcess;
import dev.redoubt.stabilization.internal.code.CompiledProgram;

/** Works out where one step without a fault leads from a state. Each thread needs its own. */
public final class SuccessorGenerator implements MarkovChain.Rows {
    private final CompiledProgram machine;
    private final StateSpace space;
    private final int[] values;
    private final int[] results;
    private final SparseVector outcomes = new SparseVector();
    private final SparseVector moves = new SparseVector();
    private double stay;
    /** The state and the process that {@link #shifts} has left in the results, or -1. It is asked for each command. */
    private long evaluated = -1;

    SuccessorGenerator(CompiledProgram machine, StateSpace space) {
        this.machine = machine;
        this.space = space;
        values = space.newValues();
        results = machine.newResults();
    }

    @Override
    public SparseVector moves(int state) {
        enter(state);
        moves.clear();
        stay = 0;
        if (machine.synchronous()) {
            together(state);
        } else {
            for (int process = 0; process < machine.processes(); process++) {
                alone(state, process);
            }
        }
        return moves;
    }

    /** After {@link #moves}, the probability that the state stays as it is under a synchronous scheduler. */
    double stay() {
        return stay;
    }

    void enter(int state) {
        evaluated = -1;
        space.decode(state, values);
    }

    /** What a process may add to the number of the state that was entered, each amount once, with its probability. */
    SparseVector outcomes(int process) {
        outcomes.clear();
        CompiledProcess actor = machine.actor(process);
        int enabled = actor.evaluate(values, results);
        if (enabled == 0) {
            outcomes.add(0, 1);
        }
        for (int command = 0; command < actor.commands(); command++) {
            for (int branch = actor.firstBranch(command);
                    results[command] != 0 && branch < actor.firstBranch(command + 1);
                    branch++) {
                int shift = shift(actor, command, branch);
                int known = outcomes.find(shift);
                if (known < 0) {
                    outcomes.add(shift, actor.probability(branch) / enabled);
                } else {
                    outcomes.increase(known, actor.probability(branch) / enabled);
                }
            }
        }
        return outcomes;
    }

    /** What each branch of a command adds to the number of a state; nothing if it is disabled there. */
    int[] shifts(int state, int process, int command) {
        CompiledProcess actor = machine.actor(process);
        long wanted = (long) state * machine.processes() + process;
        if (evaluated != wanted) {
            enter(state);
            actor.evaluate(values, results);
            evaluated = wanted;
        }
        int first = actor.firstBranch(command);
        int[] shifts = new int[results[command] == 0 ? 0 : actor.firstBranch(command + 1) - first];
        for (int i = 0; i < shifts.length; i++) {
            shifts[i] = shift(actor, command, first + i);
        }
        return shifts;
    }

    private void alone(int state, int process) {
        CompiledProcess actor = machine.actor(process);
        int enabled = actor.evaluate(values, results);
        if (enabled == 0) {
            return;
        }
        double share = enabled == 1 ? machine.share(process) : machine.share(process) / enabled;
        for (int command = 0; command < actor.commands(); command++) {
            if (results[command] != 0) {
                for (int branch = actor.firstBranch(command); branch < actor.firstBranch(command + 1); branch++) {
                    int shift = shift(actor, command, branch);
                    if (shift != 0) {
                        moves.add(state + shift, share * actor.probability(branch));
                    }
                }
            }
        }
    }

    private void together(int state) {
        moves.add(state, 1);
        int own = 0;
        for (int process = 0; process < machine.processes(); process++) {
            int idle = outcomes(process).find(0);
            own = own < 0 || idle < 0 ? -1 : own + idle * moves.size();
            moves.combine(outcomes);
        }
        if (own >= 0) {
            stay = moves.value(own);
            moves.remove(own);
        }
    }

    private int shift(CompiledProcess actor, int command, int branch) {
        int shift = 0;
        for (int i = actor.firstAssignment(branch); i < actor.firstAssignment(branch + 1); i++) {
            int variable = actor.variable(i);
            shift += (actor.value(command, i, values, results) - values[variable]) * space.stride(variable);
        }
        return shift;
    }
}
