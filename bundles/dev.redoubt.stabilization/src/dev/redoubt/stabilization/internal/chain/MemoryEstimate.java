package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.program.Program;
import dev.redoubt.stabilization.Obstacle;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Tells, before anything is allocated, whether the states of a program fit in memory. */
public final class MemoryEstimate {
    private static final int MOST_STATES = Integer.MAX_VALUE - Long.SIZE;
    /** The order of the components, the marks of their search, and sets of states. */
    private static final int BYTES_PER_STATE = 9;

    private static final double GIGABYTE = 1e9;

    private MemoryEstimate() {}

    public static BigInteger states(Program program) {
        return program.variables().stream()
                .map(variable -> BigInteger.valueOf(variable.size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
    }

    /**
     * Checks that there is room for this many vectors over the states.
     *
     * @throws Obstacle if not
     */
    public static void require(Program program, boolean synchronous, int vectors) {
        BigInteger states = states(program);
        if (states.compareTo(BigInteger.valueOf(MOST_STATES)) > 0) {
            throw new Obstacle(
                    Obstacle.Kind.TOO_LARGE,
                    "The program has " + show(states) + " states, too many for memory: exact analysis ends at "
                            + show(BigInteger.valueOf(MOST_STATES)) + ".");
        }
        double needed = bytes(states.intValue(), synchronous, vectors) / HeapQuota.USABLE;
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw new Obstacle(
                    Obstacle.Kind.TOO_LARGE,
                    "The program has " + show(states) + " states, too many for memory: exact analysis needs a heap of "
                            + Numbers.rounded(needed / GIGABYTE, 3) + " GB, and Java has "
                            + Numbers.rounded(heap / GIGABYTE, 3) + " GB (its option -Xmx).");
        }
    }

    public static double bytes(int states, boolean synchronous, int vectors) {
        return states * (BYTES_PER_STATE + (double) Double.BYTES * vectors)
                + (synchronous ? ProductStep.bytes(states) : 0);
    }

    /** The count may be far beyond a double. */
    private static String show(BigInteger count) {
        if (count.bitLength() < Long.SIZE) {
            return Numbers.count(count.longValue());
        }
        BigDecimal rounded = new BigDecimal(count).round(new MathContext(3));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return "about " + rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }
}
