package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.estimation.Replications;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.run.Faults;
import dev.redoubt.multiprocessor.internal.run.Likelihood;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What pilot missions have shown of the cells: all missions, and those that scored. */
final class Pilot implements Replications.Sample<Pilot>, Ledger.Scores, Serializable {
    private static final long serialVersionUID = 1L;

    /** By cell: the missions that were exposed in it, and the faults that they would have had at the true rates. */
    final double[] visits = new double[Bias.CELLS];

    final double[] expected = new double[Bias.CELLS];
    /** The missions that scored, by the condition that they scored for. */
    final SortedMap<Integer, Paths> byCondition = new TreeMap<>();
    /** Those that scored for the failure of the mission, by the situation in which they did. */
    final SortedMap<Integer, Paths> bySituation = new TreeMap<>();

    long missions;
    long events;

    /** The faults that some missions had in each cell, and those to be expected there, weighted by their scores. */
    static final class Paths implements Serializable {
        private static final long serialVersionUID = 1L;

        final double[] counts = new double[Bias.CELLS];
        final double[] expected = new double[Bias.CELLS];
        double score;

        void add(Likelihood mission, double more) {
            score += more;
            for (int i = 0; i < mission.visits(); i++) {
                int cell = mission.visited(i);
                counts[cell] += more * mission.count(cell);
                expected[cell] += more * mission.expected(cell);
            }
        }

        /** Takes in others, with their scores divided by a number. */
        void add(Paths others, double divisor) {
            score += others.score / divisor;
            Arrays.setAll(counts, cell -> counts[cell] + others.counts[cell] / divisor);
            Arrays.setAll(expected, cell -> expected[cell] + others.expected[cell] / divisor);
        }
    }

    @Override
    public void add(Ledger ledger, int condition, double score) {
        Faults faults = ledger.driver.faults();
        if (condition != Ledger.ANY_FAILURE) {
            paths(byCondition, condition).add(faults.likelihood(), score);
        }
        if (condition == Ledger.MISSION_FAILURE) {
            paths(bySituation, faults.situation()).add(faults.likelihood(), score);
        }
    }

    /** Scores need no intermittent fault to show in the last vote, but rewards and the times of first failures do. */
    @Override
    public void failed(Ledger ledger, double weight) {
        if (weight > 0 && ledger.driver.machine().intermittent() > 0) {
            paths(byCondition, Ledger.ANY_FAILURE).add(ledger.driver.faults().likelihood(), weight);
        }
    }

    void visit(Faults faults) {
        missions++;
        faults.account();
        Likelihood mission = faults.likelihood();
        for (int i = 0; i < mission.visits(); i++) {
            int cell = mission.visited(i);
            visits[cell]++;
            expected[cell] += mission.expected(cell);
        }
    }

    @Override
    public long steps() {
        return events;
    }

    @Override
    public void merge(Pilot later) {
        Arrays.setAll(visits, cell -> visits[cell] + later.visits[cell]);
        Arrays.setAll(expected, cell -> expected[cell] + later.expected[cell]);
        later.byCondition.forEach((key, paths) -> paths(byCondition, key).add(paths, 1));
        later.bySituation.forEach((key, paths) -> paths(bySituation, key).add(paths, 1));
        missions += later.missions;
        events += later.events;
    }

    private static Paths paths(Map<Integer, Paths> known, int key) {
        return known.computeIfAbsent(key, unused -> new Paths());
    }
}
