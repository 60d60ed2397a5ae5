package dev.redoubt.reallocation.internal;

/**
 * How a time on a {@link Lattice} can differ from the true one. It is carried through every convolution, so that the
 * interval of a result covers what the lattices hide. Each figure adds up over sums and over maxima.
 *
 * @param stray the probability that a value was moved in from a tail that was cut off
 * @param drift the mean distance of that move
 * @param noise the sum of the squared steps of all roundings, each of which keeps the mean
 * @param reach a time that is exceeded with a probability of at most {@link #RARE} for each term of the sum
 * @param farReach the same for {@link #RAREST}
 */
public record DiscretizationError(double stray, double drift, double noise, double reach, double farReach) {
    static final double RARE = 1e-20;
    static final double RAREST = 1e-40;

    /** What one step of a computation adds, which makes no time longer. */
    DiscretizationError(double stray, double drift, double noise) {
        this(stray, drift, noise, 0, 0);
    }

    DiscretizationError plus(DiscretizationError other) {
        return new DiscretizationError(
                stray + other.stray,
                drift + other.drift,
                noise + other.noise,
                reach + other.reach,
                farReach + other.farReach);
    }

    /** With one more alternative of a mixture, which has the given probability. */
    DiscretizationError or(DiscretizationError other, double share) {
        return new DiscretizationError(
                stray + share * other.stray,
                drift + share * other.drift,
                Math.max(noise, other.noise),
                Math.max(reach, other.reach),
                Math.max(farReach, other.farReach));
    }

    /** By Hoeffding's inequality, the roundings sum to more than this with a probability below 1e-17. */
    public double displacement() {
        return 4.5 * Math.sqrt(noise);
    }
}
