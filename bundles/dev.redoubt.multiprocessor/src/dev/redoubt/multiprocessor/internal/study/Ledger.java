package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.Progress;
import dev.redoubt.multiprocessor.Condition;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Observer;
import dev.redoubt.multiprocessor.internal.machine.Witness;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.run.Driver;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** What one observation has seen go wrong. Each entry is weighted by the likelihood ratio of its own moment. */
final class Ledger implements Witness {
    /** Positions among the conditions that are watched. */
    static final int DETECTED = 0;

    static final int UNDETECTED = 1;
    static final int EXHAUSTED = 2;
    static final int ANY_FAILURE = 3;
    static final int MISSION_FAILURE = 4;
    static final int WATCHED = 5;

    /** Learns of each contribution to the probability of a condition, before the ledger adds it. */
    interface Scores {
        void add(Ledger ledger, int condition, double score);

        /** The first task has failed in fact, and not merely had a chance to. */
        default void failed(Ledger ledger, double weight) {}
    }

    final Driver driver;
    /** The estimate, from this observation alone, of the probability of each condition. */
    final double[] scores = new double[WATCHED];
    /** The weight, the time and the correct tasks at the moment when each came to hold; a weight of 0 if it did not. */
    final double[] firstWeights = new double[WATCHED];

    final double[] firstTimes = new double[WATCHED];
    final double[] firstTasks = new double[WATCHED];
    double detected;
    double undetected;
    int seen;

    private final List<Condition> watched;
    private final Condition ending;
    private final boolean biased;
    private final Scores listener;

    Ledger(
            Multiprocessor system,
            Study study,
            Strata strata,
            Bias bias,
            UniformRandomProvider random,
            Scores listener,
            Progress progress) {
        this.listener = listener;
        watched = watched(study.horizon());
        ending = study.horizon() instanceof Horizon.Missions missions ? missions.ending() : Condition.NEVER;
        biased = !bias.isNone();
        driver = new Driver(system, study, strata, bias, random, this, Observer.NONE, progress);
    }

    static List<Condition> watched(Horizon horizon) {
        return List.of(
                Condition.anyOf(Event.DETECTED),
                Condition.anyOf(Event.UNDETECTED),
                Condition.anyOf(Event.EXHAUSTED),
                Condition.anyOf(Event.DETECTED, Event.UNDETECTED),
                horizon instanceof Horizon.Missions missions ? missions.failure() : Condition.NEVER);
    }

    /** Starts the next observation. */
    void clear() {
        Arrays.fill(scores, 0);
        Arrays.fill(firstWeights, 0);
        detected = 0;
        undetected = 0;
        seen = 0;
        driver.machine().totals().clear();
    }

    @Override
    public void risked(double chanceOfDetected, double chanceOfUndetected) {
        double weight = driver.faults().weight();
        detected += weight * chanceOfDetected;
        undetected += weight * chanceOfUndetected;
        // Without a bias, a mission scores 0 or 1, for which there is an exact interval.
        for (int i = 0; biased && i < WATCHED; i++) {
            double chance = (completes(i, Event.DETECTED) ? chanceOfDetected : 0)
                    + (completes(i, Event.UNDETECTED) ? chanceOfUndetected : 0);
            score(i, weight * chance);
        }
    }

    @Override
    public boolean happened(Event event) {
        for (int i = 0; i < WATCHED; i++) {
            if (completes(i, event)) {
                firstWeights[i] = driver.faults().weight();
                firstTimes[i] = driver.machine().elapsed();
                firstTasks[i] = driver.machine().totals().correct();
                score(i, !biased || event == Event.EXHAUSTED ? firstWeights[i] : 0);
            }
        }
        if (completes(ANY_FAILURE, event)) {
            listener.failed(this, firstWeights[ANY_FAILURE]);
        }
        seen |= event.bit();
        return ending.holds(seen);
    }

    private boolean completes(int condition, Event event) {
        return !watched.get(condition).holds(seen) && watched.get(condition).holds(seen | event.bit());
    }

    private void score(int condition, double score) {
        if (score > 0) {
            listener.add(this, condition, score);
            scores[condition] += score;
        }
    }
}
