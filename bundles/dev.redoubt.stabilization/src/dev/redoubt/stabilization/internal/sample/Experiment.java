package dev.redoubt.stabilization.internal.sample;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.internal.code.Machine;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;

/** One request to a running program. */
public final class Experiment {
    private final Walker.Setting setting;
    private final Scenario scenario;
    private final Progress progress;
    private final Circuit legal;
    private final Origins origins;

    public Experiment(Machine machine, Scenario scenario, Progress progress) {
        this.scenario = scenario;
        this.progress = progress;
        setting = new Walker.Setting(machine, scenario.faults());
        legal = new Circuit(machine.program(), progress);
        origins = new Origins(machine.program(), scenario.starts(), progress);
    }

    /**
     * Runs it a given number of times.
     *
     * @param request draws the step of a request
     * @throws Obstacle if a value is out of range
     */
    public Tally repeat(Replications replications, long times, ToLongFunction<UniformRandomProvider> request) {
        Tally total = replications.run(
                "simulating",
                (count, random) -> observe(count, request, random),
                unused -> 0,
                new Replications.Limits(times, times, Long.MAX_VALUE));
        total.check();
        return total;
    }

    private Tally observe(long count, ToLongFunction<UniformRandomProvider> request, UniformRandomProvider random) {
        Tally tally = new Tally(scenario.window());
        Walker walker = new Walker(setting, legal.newMonitor(), random, progress);
        Origins.Drawer drawer = origins.newDrawer(random);
        try {
            for (long i = 0; i < count; i++) {
                progress.checkCancelled();
                walker.restart(drawer);
                ask(walker, request.applyAsLong(random), tally);
            }
        } catch (Obstacle obstacle) {
            tally.obstacle = obstacle;
        }
        tally.work = walker.work();
        return tally;
    }

    private void ask(Walker walker, long step, Tally tally) {
        long left = step;
        if (scenario.step().isPresent()) {
            for (; left > 0 && walker.isLegal(); left--) {
                walker.step();
            }
            tally.unbroken += walker.isLegal() ? 1 : 0;
        }
        walker.skip(left);
        int retries = 0;
        for (; retries < scenario.window() && !walker.isLegal(); retries++) {
            walker.step();
        }
        tally.served[retries] += walker.isLegal() ? 1 : 0;
    }
}
