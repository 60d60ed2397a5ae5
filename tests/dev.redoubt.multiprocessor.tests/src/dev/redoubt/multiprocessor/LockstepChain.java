package dev.redoubt.multiprocessor;

import dev.redoubt.core.tolerance.FaultMix;
import java.util.ArrayList;
import java.util.List;

/**
 * The exact Markov chain of a majority vote among processors that all run every task, in the time 1 and without
 * diagnosis. A state has a digit for each processor: the position of its worst lasting fault among the levels.
 */
final class LockstepChain {
    private final int processors;
    private final double rate;
    private final FaultMix mix;
    private final List<FaultMix.Intermittent> levels = new ArrayList<>();

    /** The kinds of intermittent fault must be listed from the faintest on. */
    LockstepChain(int processors, double rate, FaultMix mix) {
        this.processors = processors;
        this.rate = rate;
        this.mix = mix;
        levels.add(new FaultMix.Intermittent(0, 0));
        levels.addAll(mix.intermittent());
        levels.add(new FaultMix.Intermittent(mix.permanent(), 1));
    }

    /** The probability that most replicas fail in one of so many tasks. */
    double failure(int tasks) {
        double[] states = new double[(int) Math.pow(levels.size(), processors)];
        states[0] = 1;
        double failure = 0;
        for (int task = 0; task < tasks; task++) {
            for (int place = 1; place < states.length; place *= levels.size()) {
                states = damaged(states, place);
            }
            for (int state = 0; state < states.length; state++) {
                double lost = states[state] * outvoted(state, processors, processors / 2 + 1);
                states[state] -= lost;
                failure += lost;
            }
        }
        return failure;
    }

    /** After the lasting faults that one processor has during one task. */
    private double[] damaged(double[] states, int place) {
        double[] next = new double[states.length];
        for (int state = 0; state < states.length; state++) {
            int level = state / place % levels.size();
            double left = states[state];
            for (int worse = levels.size() - 1; worse > level; worse--) {
                double hit = left * -Math.expm1(-rate * levels.get(worse).share());
                next[state + (worse - level) * place] += hit;
                left -= hit;
            }
            next[state] += left;
        }
        return next;
    }

    /** The probability that at least so many of a state's last processors fail a task. */
    private double outvoted(int state, int last, int errors) {
        if (errors == 0 || last == 0) {
            return errors == 0 ? 1 : 0;
        }
        double struck = -Math.expm1(-rate * mix.transients());
        double wrong = struck + (1 - struck) * levels.get(state % levels.size()).failing();
        return wrong * outvoted(state / levels.size(), last - 1, errors - 1)
                + (1 - wrong) * outvoted(state / levels.size(), last - 1, errors);
    }
}
