package dev.redoubt.markov;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** The mean times for which a chain stays in its states, by which a solver passes to the embedded jump chain. */
final class SojournTimes {
    private SojournTimes() {}

    /** For how many steps on average a state is kept before a move or the leak ends the stay; 0 if it is not wanted. */
    static double[] of(MarkovChain chain, Discount discount, IntPredicate wanted) {
        double[] ones = new double[chain.states()];
        Arrays.fill(ones, 1);
        double[] stays = new double[ones.length];
        chain.step().pull(ones, stays);
        Arrays.setAll(stays, state -> wanted.test(state) ? 1 / (discount.leak() + discount.keep() * stays[state]) : 0);
        return stays;
    }

    /** The state among some that is entered most often, which makes it the quickest to reach. */
    static int busiest(int[] states, double[] x, double[] stays) {
        int busiest = states[0];
        for (int state : states) {
            busiest = x[state] / stays[state] > x[busiest] / stays[busiest] ? state : busiest;
        }
        return busiest;
    }
}
