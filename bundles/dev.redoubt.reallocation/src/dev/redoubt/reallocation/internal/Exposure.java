package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The time until which one server must stay alive, as rising values with their probabilities. */
final class Exposure {
    /** A crash at the very end of a task does not lose it. This share of the time absorbs the rounding of sums. */
    static final double TIE = 1e-10;

    private final double[] times;
    private final double[] survived;
    private final double ownLoss;
    private final Map<Distribution, Double> preceded = new ConcurrentHashMap<>();

    Exposure(double[] times, double[] mass, Optional<Distribution> lifetime) {
        this.times = times;
        survived = mass.clone();
        double loss = 0;
        for (int k = 0; k < times.length && lifetime.isPresent(); k++) {
            double lost = mass[k] * before(lifetime.get(), k);
            survived[k] -= lost;
            loss += lost;
        }
        ownLoss = Math.min(1, loss);
    }

    int size() {
        return times.length;
    }

    double time(int point) {
        return times[point];
    }

    /** The probability of this value, and that the server's own lifetime lasts until then. */
    double survived(int point) {
        return survived[point];
    }

    /** The probability that its own lifetime is too short. */
    double ownLoss() {
        return ownLoss;
    }

    /** The probability that a crash comes before this value. */
    double before(Distribution crash, int point) {
        return crash.below(times[point] * (1 - TIE));
    }

    /** The probability that its own lifetime is long enough, but another crash comes too early. */
    double lossTo(Distribution crash) {
        return preceded.computeIfAbsent(crash, time -> {
            double loss = 0;
            for (int k = 0; k < times.length; k++) {
                loss += survived[k] * before(time, k);
            }
            return loss;
        });
    }
}
