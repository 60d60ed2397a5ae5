package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Capacity;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;

/** The three ways to get independent observations (section 2.2), each with the pilot runs that it needs. */
public final class Campaign {
    /** Fewer observations than this say too little about their own variance to stop on it. */
    private static final int LEAST_OBSERVATIONS = 200;

    /** A biased sample has a longer tail, so it takes more. */
    private static final int LEAST_BIASED = 10_000;

    private static final int BATCHES_PER_RUN = 16;

    /** Cycles are summed in groups, which are as independent as they are and nearer to normal. */
    private static final int CYCLES_PER_GROUP = 256;

    private final Multiprocessor system;
    private final Study study;
    private final Strata strata;
    private final Replications replications;
    private final Progress progress;

    public Campaign(Multiprocessor system, Study study, Replications replications, Progress progress) {
        this.system = system;
        this.study = study;
        strata = new Strata(system, study.horizon(), study.method());
        this.replications = replications;
        this.progress = progress;
    }

    /** Runs the study. */
    public Estimates run() {
        if (study.horizon() instanceof Horizon.Missions missions) {
            Bias bias = study.method() == Method.RARE
                    ? new Tuning(system, study, strata, missions.time(), replications, progress).bias()
                    : Bias.NONE;
            return observe(bias, bias.isNone() ? LEAST_OBSERVATIONS : LEAST_BIASED, (ledger, sample) -> {
                        ledger.driver.start();
                        ledger.clear();
                        sample.add(ledger, ledger.driver.advance(missions.time()));
                    })
                    .estimates(1, OptionalDouble.empty());
        }
        if (system.isSaturated()
                ? Capacity.runsAhead(system)
                : system.load(system.processors().size()) >= 1) {
            throw new Obstacle(Obstacle.Kind.OVERLOAD, 0);
        }
        if (study.horizon() instanceof Horizon.Cycles) {
            return observe(Bias.NONE, LEAST_OBSERVATIONS, Campaign::cycles)
                    .estimates(CYCLES_PER_GROUP, OptionalDouble.empty());
        }
        double length = BatchLength.choose(
                system, strata, ledger(Bias.NONE, replications.freshStream(), (of, condition, score) -> {}));
        return observe(
                        Bias.NONE,
                        LEAST_OBSERVATIONS / BATCHES_PER_RUN,
                        (ledger, sample) -> batches(ledger, sample, length))
                .estimates(1, OptionalDouble.of(length));
    }

    private Observations observe(Bias bias, long least, BiConsumer<Ledger, Observations> replication) {
        Replications.Experiment<Observations> experiment = (count, random) -> {
            Observations sample = new Observations(system, study, strata, bias);
            Ledger ledger = ledger(bias, random, (of, condition, score) -> {
                if (condition == Ledger.MISSION_FAILURE) {
                    sample.curve.add(of.driver.machine().elapsed(), of.scores[condition], score);
                }
            });
            for (long i = 0; i < count; i++) {
                replication.accept(ledger, sample);
            }
            sample.close(ledger.driver.machine());
            return sample;
        };
        Study.Effort effort = study.effort();
        return replications.run(
                "simulating",
                experiment,
                Observations::shortfall,
                new Replications.Limits(least, effort.replications(), effort.budget()));
    }

    private Ledger ledger(Bias bias, UniformRandomProvider random, Ledger.Scores scores) {
        return new Ledger(system, study, strata, bias, random, scores, progress);
    }

    /** One long run. Its first batch is the warm-up. */
    private static void batches(Ledger ledger, Observations sample, double length) {
        ledger.driver.start();
        ledger.driver.advance(length);
        for (int batch = 0; batch < BATCHES_PER_RUN; batch++) {
            ledger.clear();
            sample.add(ledger, ledger.driver.advance(length));
        }
    }

    /** One group of cycles. The first arrival starts the first of them. */
    private static void cycles(Ledger ledger, Observations sample) {
        ledger.driver.machine().watchForRenewals();
        ledger.driver.start();
        ledger.driver.advance(Double.POSITIVE_INFINITY);
        ledger.clear();
        double time = 0;
        for (int cycle = 0; cycle < CYCLES_PER_GROUP; cycle++) {
            time += ledger.driver.advance(Double.POSITIVE_INFINITY);
        }
        sample.add(ledger, time);
    }
}
