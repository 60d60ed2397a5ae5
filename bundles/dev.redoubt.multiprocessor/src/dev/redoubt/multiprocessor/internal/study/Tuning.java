package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.run.OutlierBias;
import dev.redoubt.multiprocessor.internal.run.Situations;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/**
 * Finds the bias for a rare-event study, in pilot runs whose outcomes are then thrown away.
 *
 * <p>First it explores: each situation that the pilots reach gets rates at which about one fault of each kind strikes
 * in it, which leads on to the next. Then it refines, by Rubinstein's cross-entropy method: for each event, a plan
 * takes the rates that the missions with that event had. Such a plan starves any way to fail that its pilots happened
 * to undersample. So one plan takes every situation in which missions have failed as equally important, and the
 * exploring plans stay in the mixture.
 */
final class Tuning {
    /** The missions of one round. */
    private static final int EXPLORING_MISSIONS = 600;

    private static final int REFINING_MISSIONS = 3000;
    /** Exploring ends when so many missions have found nothing new. */
    private static final int QUIET_MISSIONS = 1200;

    private static final int MOST_EXPLORING_MISSIONS = 24_000;
    private static final int ALL_REFINING_MISSIONS = 12_000;
    /** Fewer pilot missions than this can miss a way to fail that makes up much of the answer. */
    private static final int TRUSTED_MISSIONS = 4000;

    private static final int LEAST_VISITS = 3;
    /** Each pilot round may take the budget over this. */
    private static final int BUDGET_PARTS = 40;
    /** The faults to explore with in each of the channels that seldom lead to a failure. */
    private static final double STRAY_FAULTS = 0.2;
    /** A refined plan keeps this share of the exploring rates, since its pilot may have missed a way to fail. */
    private static final double FLOOR = 0.03;

    private static final double GENTLER = 4;
    private static final double TRUTH_SHARE = 0.1;
    /** The share of each exploring plan in the final mixture, and in those that refine. */
    private static final double EXPLORING_SHARE = 0.1;

    private static final double PILOT_EXPLORING_SHARE = 0.2;

    private final Multiprocessor system;
    private final Study study;
    private final Strata strata;
    /** By channel, the outliers to explore with. */
    private final double[] outliers;

    private final double missionTime;
    private final Replications replications;
    private final Progress progress;

    private final double[] everywhere = Bias.truth();
    /** The same without faults that coincide, which would end most missions long before the processors run out. */
    private final double[] attrition = Bias.truth();

    private final boolean[] explored = new boolean[Bias.CELLS];
    /** All pilots so far. One alone would forget the ways to fail that it happened to miss. */
    private final Pilot seen = new Pilot();

    Tuning(
            Multiprocessor system,
            Study study,
            Strata strata,
            double missionTime,
            Replications replications,
            Progress progress) {
        this.system = system;
        this.study = study;
        this.strata = strata;
        outliers = OutlierBias.exploring(system, strata);
        this.missionTime = missionTime;
        this.replications = replications;
        this.progress = progress;
    }

    Bias bias() {
        long lastFind = 0;
        while (seen.missions < Math.min(lastFind + QUIET_MISSIONS, MOST_EXPLORING_MISSIONS) && hasBudget(0.25)) {
            pilot(EXPLORING_MISSIONS, exploring());
            lastFind = explore() ? seen.missions : lastFind;
        }
        long end = seen.missions + ALL_REFINING_MISSIONS;
        while (seen.missions < end && hasBudget(0.5)) {
            pilot(REFINING_MISSIONS, mixture(PILOT_EXPLORING_SHARE));
            explore();
        }
        Bias bias = mixture(EXPLORING_SHARE);
        return seen.missions < TRUSTED_MISSIONS ? bias.hasty() : bias;
    }

    private boolean hasBudget(double share) {
        return seen.events < share * study.effort().budget();
    }

    private Bias exploring() {
        double share = (1 - TRUTH_SHARE) / 2;
        return new Bias(List.of(everywhere, attrition), List.of(share, share));
    }

    private Bias mixture(double exploring) {
        if (seen.byCondition.isEmpty()) {
            return exploring();
        }
        List<double[]> plans = new ArrayList<>(List.of(everywhere, attrition));
        List<Double> shares = new ArrayList<>(List.of(exploring, exploring));
        BiConsumer<Pilot.Paths, Double> follow = (paths, share) -> {
            double[] plan = fitted(paths);
            plans.addAll(List.of(plan, gentle(plan)));
            shares.addAll(List.of(share / 2, share / 2));
        };
        // The failure of the mission has a second plan, which treats its situations alike.
        boolean fails = !seen.bySituation.isEmpty();
        double share = (1 - TRUTH_SHARE - 2 * exploring) / (seen.byCondition.size() + (fails ? 1 : 0));
        seen.byCondition.values().forEach(paths -> follow.accept(paths, share));
        if (fails) {
            Pilot.Paths even = new Pilot.Paths();
            seen.bySituation.values().forEach(paths -> even.add(paths, paths.score));
            follow.accept(even, share);
        }
        return new Bias(plans, shares);
    }

    /**
     * A mission's weight grows exponentially with the time that it survives at raised rates. Where that time has an
     * exponential tail, as a latent fault's has, the rates that cross-entropy finds give weights of infinite variance.
     * A plan with lower ones takes care of the long stays.
     */
    private static double[] gentle(double[] plan) {
        return IntStream.range(0, plan.length)
                .mapToDouble(cell -> Situations.isPassing(cell / Situations.CHANNELS)
                        ? Math.max(1, plan[cell] / GENTLER)
                        : plan[cell])
                .toArray();
    }

    /** Returns whether the pilots have found a new cell. */
    private boolean explore() {
        boolean found = false;
        for (int cell = 0; cell < Situations.COUNT * Situations.CHANNELS; cell++) {
            if (!explored[cell] && seen.visits[cell] >= LEAST_VISITS) {
                explored[cell] = true;
                found = true;
                int situation = cell / Situations.CHANNELS;
                boolean errors = Situations.hasErrors(situation);
                // Lasting faults that a vote can mask have to pile up before anything fails.
                boolean stray = errors
                        && !Situations.isDirectHit(cell % Situations.CHANNELS)
                        && !Situations.isDamagedAtMost(
                                situation, (system.scheme().mostReplicas() - 1) / 2);
                int outlier = Situations.outlierPosition(cell % Situations.CHANNELS);
                double faults = (stray ? STRAY_FAULTS : 1) * (outlier < 0 ? 1 : outliers[outlier]);
                everywhere[cell] = Math.max(1, faults * seen.visits[cell] / seen.expected[cell]);
                attrition[cell] = errors || outlier >= 0 ? 1 : everywhere[cell];
            }
        }
        return found;
    }

    /** The rates that some missions had. Where they have not been, the plan explores. */
    private double[] fitted(Pilot.Paths paths) {
        double[] plan = Bias.truth();
        for (int cell = 0; cell < Situations.COUNT * Situations.CHANNELS; cell++) {
            plan[cell] = Math.max(
                    1,
                    paths.expected[cell] > 0
                            ? Math.max(FLOOR * everywhere[cell], paths.counts[cell] / paths.expected[cell])
                            : everywhere[cell]);
        }
        return plan;
    }

    private void pilot(int missions, Bias bias) {
        Replications.Experiment<Pilot> experiment = (count, random) -> {
            Pilot share = new Pilot();
            Ledger ledger = new Ledger(system, study, strata, bias, random, share, progress);
            for (long i = 0; i < count; i++) {
                ledger.driver.start();
                ledger.clear();
                ledger.driver.advance(missionTime);
                share.visit(ledger.driver.faults());
            }
            share.events = ledger.driver.machine().events();
            return share;
        };
        Replications.Limits limits =
                new Replications.Limits(missions, missions, study.effort().budget() / BUDGET_PARTS);
        seen.merge(replications.run("tuning the bias", experiment, unused -> 0, limits));
    }
}
