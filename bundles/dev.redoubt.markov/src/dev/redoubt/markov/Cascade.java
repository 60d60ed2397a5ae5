package dev.redoubt.markov;

import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Tries methods of solution in turn, since none suits every chain and each bounds its own error. */
final class Cascade {
    /** A relative error at which no further method is tried. */
    static final double GOOD = 1e-7;

    private Cascade() {}

    /** Tries methods until one is good, and returns the best result that has a bound. */
    static Optional<Approximation> best(ParallelLoops loops, List<Supplier<Optional<Approximation>>> methods) {
        Optional<Approximation> best = Optional.empty();
        for (Supplier<Optional<Approximation>> method : methods) {
            double least = best.map(Approximation::error).orElse(Double.POSITIVE_INFINITY);
            if (least > GOOD) {
                Optional<Approximation> found = method.get()
                        .filter(each -> each.isBounded()
                                && each.error() < least
                                && Double.isFinite(Vectors.total(loops, each.values())));
                best = found.isPresent() ? found : best;
            }
        }
        return best;
    }
}
