package dev.redoubt.stabilization.internal.solve;

import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.internal.chain.ProgramChain;
import java.util.BitSet;
import java.util.List;

/** The distribution of the first state. */
public final class InitialDistribution {
    private final ProgramChain chain;
    private final List<Scenario.Start> starts;
    private final List<BitSet> states;

    public InitialDistribution(ProgramChain chain, List<Scenario.Start> starts) {
        this.chain = chain;
        this.starts = starts;
        states = starts.stream().map(each -> chain.satisfying(each.condition())).toList();
        if (states.stream().anyMatch(BitSet::isEmpty)) {
            throw new Obstacle(Obstacle.Kind.NO_START, "No state satisfies the condition of a 'start'.");
        }
    }

    /** A new vector. */
    public double[] distribution() {
        double[] x = chain.newVector();
        double total = starts.stream().mapToDouble(Scenario.Start::weight).sum();
        for (int i = 0; i < starts.size(); i++) {
            double each = starts.get(i).weight() / total / states.get(i).cardinality();
            states.get(i).stream().forEach(state -> x[state] += each);
        }
        return x;
    }

    double error() {
        return (starts.size() + 4) * KahanSum.ROUNDING;
    }
}
