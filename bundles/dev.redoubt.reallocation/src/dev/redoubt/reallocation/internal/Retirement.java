package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The probability that a receiver crashes after its own work is done, and that all its senders learn of it in time. */
final class Retirement {
    private final CrashTimeCells cells;
    private final Range own;
    private final CrashTimeCells.Bounds hit;
    private final Map<Distribution, Range> hitAtRandom = new ConcurrentHashMap<>();

    /** Bounds on a probability. */
    record Range(double low, double high) {
        Range times(Range other) {
            return new Range(low * other.low, high * other.high);
        }
    }

    /** The work is that of a server that lives for ever. */
    Retirement(CrashTimeCells cells, Exposure work, int senders, Optional<Distribution> lifetime) {
        this.cells = cells;
        double[] busy = cells.beyond(work);
        double[] dead = lifetime.map(cells::below).orElseGet(() -> new double[busy.length]);
        hit = new CrashTimeCells.Bounds(cells.size());
        double low = 0;
        double high = 0;
        for (int c = 0; c < cells.size(); c++) {
            double least = (1 - busy[c]) * power(cells.inTime().low[c], senders);
            double most = (1 - busy[c + 1]) * power(cells.inTime().high[c], senders);
            hit.low[c] = low + (1 - dead[c]) * least;
            hit.high[c] = high + (1 - dead[c]) * most;
            low += (dead[c + 1] - dead[c]) * least;
            high += (dead[c + 1] - dead[c]) * most;
        }
        own = new Range(low, high);
    }

    private static double power(double base, int exponent) {
        double power = 1;
        double square = base;
        for (int rest = exponent; rest > 0; rest /= 2) {
            power *= rest % 2 == 1 ? square : 1;
            square *= square;
        }
        return power;
    }

    /** If no event hits it before the instant. */
    Range own() {
        return own;
    }

    /** If an event in a cell hits it with some probability: the lower bound. */
    double low(int cell, double chance) {
        return (1 - chance) * own.low() + chance * hit.low[cell];
    }

    double high(int cell, double chance) {
        return (1 - chance) * own.high() + chance * hit.high[cell];
    }

    /** If an event at a random time hits it with some probability. */
    Range given(Distribution event, double chance) {
        if (chance == 0) {
            return own;
        }
        Range sure = hitAtRandom.computeIfAbsent(event, time -> {
            double[] below = cells.below(time);
            double low = (1 - below[cells.size()]) * own.low();
            double high = (1 - below[cells.size()]) * own.high();
            for (int c = 0; c < cells.size(); c++) {
                low += (below[c + 1] - below[c]) * hit.low[c];
                high += (below[c + 1] - below[c]) * hit.high[c];
            }
            return new Range(low, high);
        });
        return new Range(
                (1 - chance) * own.low() + chance * sure.low(), (1 - chance) * own.high() + chance * sure.high());
    }
}
