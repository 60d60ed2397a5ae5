package dev.redoubt.stabilization;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.stabilization.Curve.Chance;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import dev.redoubt.stabilization.internal.sample.Experiment;
import dev.redoubt.stabilization.internal.sample.RetryHistogram;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The simulation of sections 3.3 and 4.3 of Müllner, Dhama and Theel. Each experiment runs on its own from an initial
 * state to a request, and counts the retries until the state is legal.
 *
 * @param swingIn the steps that stand for the long run; not used if the scenario names a step
 * @param offset the request comes from 1 to this many steps later, uniformly; 0 for none
 */
public record Simulation(long experiments, long swingIn, long offset, long seed) {
    public Simulation {
        if (experiments < 1 || swingIn < 0 || offset < 0) {
            throw new IllegalArgumentException("a simulation needs an experiment, and no negative count of steps");
        }
    }

    /**
     * Estimates the curve, with the intervals of Clopper and Pearson.
     *
     * @throws Obstacle if a value is out of range, or no initial state can be drawn
     */
    public Curve run(Program program, Scheduler scheduler, Scenario scenario, int threads, Progress progress) {
        return run(program, scheduler, scenario, threads, RoundExecutor.LOCAL, progress);
    }

    /** The same, with the replications where an executor puts them. */
    public Curve run(
            Program program,
            Scheduler scheduler,
            Scenario scenario,
            int threads,
            RoundExecutor executor,
            Progress progress) {
        Experiment experiment = new Experiment(new CompiledProgram(program, scheduler, progress), scenario, progress);
        RetryHistogram total = experiment.repeat(
                new Replications(seed, threads, executor, progress),
                experiments,
                random -> scenario.step().orElseGet(() -> request(random)));
        Map<Long, Estimate> known = new HashMap<>();
        LongFunction<Estimate> share =
                hits -> known.computeIfAbsent(hits, each -> Estimate.proportion(each, experiments));
        List<Curve.Point> points = new ArrayList<>();
        long served = 0;
        for (int window = 0; window <= scenario.window(); window++) {
            served += total.servedAt(window);
            points.add(new Curve.Point(
                    new Chance(share.apply(served), share.apply(experiments - served)),
                    window == 0 ? Estimate.exact(0) : share.apply(served - total.servedAt(0))));
        }
        return new Curve(
                points,
                scenario.step().isPresent()
                        ? Optional.of(
                                new Chance(share.apply(total.unbroken()), share.apply(experiments - total.unbroken())))
                        : Optional.empty());
    }

    /**
     * Whether, in one experiment or more on average, some part of the initial state has met no fault by the request.
     * The estimates are then for the long run only if the program forgets its start by itself within the swing-in.
     */
    public boolean mayKeepStart(Program program, Faults faults) {
        int parts = CompiledProgram.targets(program, faults.scope()).length;
        double calm = Math.log1p(-faults.probability() / Math.max(1, parts));
        // The mean, over the offsets, of the probability that faults miss a part for so many steps
        double further =
                offset == 0 || calm == 0 ? 1 : Math.exp(calm) * Math.expm1(offset * calm) / Math.expm1(calm) / offset;
        return Math.pow(Math.exp(calm), (double) swingIn) * further * parts * experiments >= 1;
    }

    private long request(UniformRandomProvider random) {
        return swingIn + (offset == 0 ? 0 : 1 + random.nextLong(offset));
    }
}
