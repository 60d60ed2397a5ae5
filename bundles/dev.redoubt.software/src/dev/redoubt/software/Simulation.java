package dev.redoubt.software;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.software.internal.CheckpointSegments;
import dev.redoubt.software.internal.ColdSpares;
import dev.redoubt.software.internal.ExecutionTimeBound;
import dev.redoubt.software.internal.simulation.DemandSampler;
import dev.redoubt.software.internal.simulation.OutcomeCounts;
import java.util.List;

/**
 * Plays demands through, one random draw after the other. It shares no formula with {@link Exact}.
 *
 * @param precision the half-width wanted of the unreliability and of the time, relative to each
 * @param budget the most events: runs of parts, and failures and checkpoints of computations
 */
public record Simulation(double precision, long budget, long seed, int threads) {
    private static final long LEAST_DEMANDS = 1000;
    private static final long LEAST_WITHIN_BUDGET = 30;

    /**
     * The outcomes, with 95% intervals.
     *
     * @throws NoAnswerException if a single run of a computation would take much of the budget
     */
    public Outcomes of(Design design, Progress progress) {
        return of(design, RoundExecutor.LOCAL, progress);
    }

    /** The same, with the replications where an executor puts them. */
    public Outcomes of(Design design, RoundExecutor executor, Progress progress) {
        for (Block block : ColdSpares.checked(design).blocks()) {
            if (block instanceof Computation computation) {
                CheckpointSegments segments = CheckpointSegments.of(computation).requireEnd();
                double events = 2.0 * segments.count() + computation.failureRate() * segments.completionTime();
                if (events * LEAST_WITHIN_BUDGET > budget) {
                    throw new NoAnswerException("One run of '" + block.name() + "' takes about "
                            + Numbers.rounded(events, 2) + " events, too many for the budget. Use 'method exact'.");
                }
            }
        }
        double slowest =
                ExecutionTimeBound.of(design, job -> CheckpointSegments.of(job).unluckyTime());
        return new Replications(seed, threads, executor, progress)
                .<OutcomeCounts>run(
                        design.name(),
                        (count, random) -> new DemandSampler(design, random, progress).play(count),
                        tally -> shortfall(design, tally.outcomes(slowest)),
                        new Replications.Limits(LEAST_DEMANDS, Long.MAX_VALUE, budget))
                .outcomes(slowest);
    }

    /** What {@link Checkpointing#completionTime} computes. */
    public Estimate completionTime(Computation computation, Progress progress) {
        return completionTime(computation, RoundExecutor.LOCAL, progress);
    }

    /** The same, with the replications where an executor puts them. */
    public Estimate completionTime(Computation computation, RoundExecutor executor, Progress progress) {
        Recovery own = computation.recovery();
        Computation curable = new Computation(
                computation.name(),
                computation.work(),
                computation.failureRate() * own.coverage() * (1 - own.permanent()),
                computation.checkpointTime(),
                computation.interval(),
                new Recovery(
                        1,
                        0,
                        own.retried(),
                        own.retryTime(),
                        own.downtime(),
                        own.rebootTime(),
                        own.replay(),
                        own.overhead()));
        return of(new Design(List.of(curable)), executor, progress).time().orElseThrow();
    }

    /** Whether outcomes of this design are as precise as was asked. */
    public boolean isPrecise(Design design, Outcomes outcomes) {
        return shortfall(design, outcomes) <= 1;
    }

    private double shortfall(Design design, Outcomes outcomes) {
        // No number of demands makes the bound on a probability of 0 precise.
        boolean infallible = design.blocks().stream()
                .allMatch(block -> block instanceof Block.Series
                        || (block instanceof Computation computation
                                && computation.recovery().coverage() == 1
                                && computation.recovery().permanent() == 0));
        double time = outcomes.time().map(Estimate::precision).orElse(0.0);
        return Math.max(time, infallible ? 0 : outcomes.unreliability().precision()) / precision;
    }
}
