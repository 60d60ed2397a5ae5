package dev.redoubt.stabilization.internal.sample;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One request to a running program, as in section 3.3 of Müllner, Dhama and Theel (2009): a swing-in, a random offset,
 * and then the steps until the state is legal.
 */
public final class Experiment {
    private final Trajectory.Setting setting;
    private final Scenario scenario;
    private final Progress progress;
    private final IncrementalPredicate legal;
    private final InitialStateSampler origins;

    public Experiment(CompiledProgram machine, Scenario scenario, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        setting = new Trajectory.Setting(machine, scenario.faults());
        legal = new IncrementalPredicate(machine.program(), progress);
        origins = new InitialStateSampler(machine.program(), scenario.starts(), progress);
    }

    /**
     * Runs it a given number of times.
     *
     * @param request draws the step of a request
     * @throws Obstacle if a value is out of range
     */
    public RetryHistogram repeat(Replications replications, long times, ToLongFunction<UniformRandomProvider> request) {
        RetryHistogram total = replications.run(
                "simulating",
                (count, random) -> observe(count, request, random),
                unused -> 0,
                new Replications.Limits(times, times, Long.MAX_VALUE));
        total.check();
        return total;
    }

    private RetryHistogram observe(
            long count, ToLongFunction<UniformRandomProvider> request, UniformRandomProvider random) {
        RetryHistogram tally = new RetryHistogram(scenario.window());
        Trajectory trajectory = new Trajectory(setting, legal.newMonitor(), random, progress);
        InitialStateSampler.Drawer drawer = origins.newDrawer(random);
        try {
            for (long i = 0; i < count; i++) {
                progress.checkCancelled();
                trajectory.restart(drawer);
                ask(trajectory, request.applyAsLong(random), tally);
            }
        } catch (Obstacle obstacle) {
            tally.obstacle = obstacle;
        }
        tally.work = trajectory.work();
        return tally;
    }

    private void ask(Trajectory trajectory, long step, RetryHistogram tally) {
        long left = step;
        if (scenario.step().isPresent()) {
            for (; left > 0 && trajectory.isLegal(); left--) {
                trajectory.step();
            }
            tally.unbroken += trajectory.isLegal() ? 1 : 0;
        }
        trajectory.skip(left);
        int retries = 0;
        for (; retries < scenario.window() && !trajectory.isLegal(); retries++) {
            trajectory.step();
        }
        tally.served[retries] += trajectory.isLegal() ? 1 : 0;
    }
}
