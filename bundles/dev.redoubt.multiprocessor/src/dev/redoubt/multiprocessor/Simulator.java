package dev.redoubt.multiprocessor;

import dev.redoubt.core.Progress;
import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.multiprocessor.internal.run.Jump;
import dev.redoubt.multiprocessor.internal.study.Campaign;
import dev.redoubt.multiprocessor.internal.study.Recorder;

/** Runs a study of a system. For one seed the results are the same at every number of threads. */
public final class Simulator {
    private final Multiprocessor system;
    private final Study study;

    /** Prepares a study, which must suit the system: a model's constraints say what does. */
    public Simulator(Multiprocessor system, Study study) {
        boolean timed = study.horizon() instanceof Horizon.Missions missions && Double.isFinite(missions.time());
        if ((study.method() == Method.JUMP && !Jump.applies(system, study.horizon()))
                || (study.method() == Method.RARE && !timed)) {
            throw new IllegalArgumentException("the method " + study.method() + " does not apply to this study");
        }
        this.system = system;
        this.study = study;
    }

    /** The jump where faults are so far apart that it saves most of the work; otherwise plain simulation. */
    public static Method suitableMethod(Multiprocessor system, Horizon horizon) {
        return Jump.pays(system, horizon) ? Method.JUMP : Method.PLAIN;
    }

    /** Whether the jump overstates response times and missed deadlines, whose intervals then reach down further. */
    public boolean overstatesDelays() {
        return Jump.keepsLags(system, study);
    }

    /** Whether the study would skip time, but simulates all of it because saturated processors differ in speed. */
    public boolean forgoesJump() {
        return study.method() != Method.PLAIN && Jump.isOutOfPhase(system);
    }

    /**
     * Estimates every measure.
     *
     * @throws Obstacle if the study has no answer
     */
    public Estimates run(long seed, int threads, Progress progress) {
        return run(seed, threads, RoundExecutor.LOCAL, progress);
    }

    /** The same, with the replications where an executor puts them. */
    public Estimates run(long seed, int threads, RoundExecutor executor, Progress progress) {
        return new Campaign(system, study, new Replications(seed, threads, executor, progress), progress).run();
    }

    /** One more mission, recorded. In a rare-event study its faults are made likely. */
    public History history(long seed, Progress progress) {
        return Recorder.record(system, study, RandomStreams.stream(seed, -1), progress);
    }
}
