package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.Progress;
import dev.redoubt.multiprocessor.Condition;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.History;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Observer;
import dev.redoubt.multiprocessor.internal.machine.Witness;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.run.Driver;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;

/** Records one mission for people to look at, up to a size that they can take in. */
public final class Recorder implements Observer, Witness {
    private static final int MOST_INCIDENTS = 300;
    private static final int MOST_ALPHAS = 6000;
    private static final long MOST_EVENTS = 4_000_000;
    private static final int REPLICAS_BEFORE = 2;
    private static final int REPLICAS_AFTER = 12;
    private static final int MOST_REPLICAS = 1500;

    /** The faults that the recorded mission has on average, at least. */
    private static final double FAULTS_SHOWN = 6;

    /** A fading alpha is recorded each time it has lost a tenth, down to this. */
    private static final double FAINT = 0.01;

    /** The same in time that was skipped, as a logarithm. */
    private static final double FADING_STEP = 0.25;

    private final Driver driver;
    private final Condition ending;
    private final int processors;
    private final List<History.Incident> incidents = new ArrayList<>();
    private final List<History.Alpha> alphas = new ArrayList<>();
    private final double[] lastAlpha;
    private final Deque<History.Replica> recent = new ArrayDeque<>();
    private final List<History.Replica> replicas = new ArrayList<>();
    private int seen;
    private int wanted;
    /** How telling the fault is whose replicas are kept. */
    private int focus;
    /** The time that had been skipped before it. */
    private double shift;

    private boolean full;

    private Recorder(Multiprocessor system, Study study, UniformRandomProvider random, Progress progress) {
        ending = study.horizon() instanceof Horizon.Missions missions ? missions.ending() : Condition.NEVER;
        processors = system.processors().size();
        lastAlpha = new double[processors];
        Study brief = new Study(
                study.horizon(), study.method(), List.of(), new Study.Effort(0, List.of(), 1, 2 * MOST_EVENTS));
        Strata strata = new Strata(system, study.horizon(), study.method());
        driver = new Driver(system, brief, strata, Bias.NONE, random, this, this, () -> full || progress.isCancelled());
    }

    /** Runs and records a mission. */
    public static History record(Multiprocessor system, Study study, UniformRandomProvider random, Progress progress) {
        double faultless = 100
                * Math.max(
                        system.meanService(),
                        1 / system.taskRate(system.processors().size()));
        double time = study.horizon() instanceof Horizon.Missions missions
                ? missions.time()
                : system.faultRate() > 0 ? Math.max(faultless, 4 * FAULTS_SHOWN / system.faultRate()) : faultless;
        double factor = system.faultRate() > 0 && study.method() == Method.RARE
                ? Math.max(1, FAULTS_SHOWN / (system.faultRate() * time))
                : 1;
        Recorder recorder = new Recorder(hastened(system, factor), study, random, progress);
        recorder.driver.start();
        boolean complete = false;
        double length;
        try {
            length = recorder.driver.advance(time);
            complete = true;
        } catch (Obstacle | CancellationException cutShort) {
            progress.checkCancelled();
            length = recorder.driver.machine().elapsed();
        }
        return new History(
                length,
                complete,
                factor,
                List.copyOf(recorder.incidents),
                List.copyOf(recorder.alphas),
                List.copyOf(recorder.replicas));
    }

    private static Multiprocessor hastened(Multiprocessor system, double factor) {
        return new Multiprocessor(
                system.processors().stream()
                        .map(each ->
                                new Multiprocessor.Processor(each.name(), each.faultRate() * factor, each.faults()))
                        .toList(),
                system.speeds(),
                system.workload(),
                system.scheme(),
                system.watchdog(),
                system.diagnosis(),
                system.leastProcessors(),
                system.arrivalsAtStart());
    }

    @Override
    public void risked(double detected, double undetected) {
        // A history shows what happened, not what might have.
    }

    @Override
    public boolean happened(Event event) {
        seen |= event.bit();
        return ending.holds(seen);
    }

    @Override
    public void incident(int processor, History.Kind kind) {
        incidents.add(new History.Incident(driver.machine().elapsed(), processor, kind));
        full |= incidents.size() >= MOST_INCIDENTS;
        int interest = switch (kind) {
            case TRANSIENT_FAULT -> 1;
            case INTERMITTENT_FAULT, PERMANENT_FAULT -> 2;
            default -> 0;
        };
        if (interest > focus) {
            focus = interest;
            replicas.clear();
            // A jump carries the state along, so the replicas from before it lead up to this fault.
            double skipped = driver.machine().elapsed() - driver.machine().now();
            recent.forEach(replica -> replicas.add(shifted(replica, skipped)));
            wanted = Math.min(MOST_REPLICAS, REPLICAS_AFTER * processors);
            shift = skipped;
        }
    }

    @Override
    public void alpha(int processor, double value) {
        alpha(processor, value, driver.machine().elapsed());
    }

    @Override
    public void faded(int processor, double from, double rate, double time) {
        double start = driver.machine().elapsed() - time;
        for (int step = 1; lastAlpha[processor] > 0 && step * FADING_STEP < rate * time; step++) {
            alpha(processor, from * StrictMath.exp(-step * FADING_STEP), start + step * FADING_STEP / rate);
        }
    }

    private void alpha(int processor, double value, double time) {
        double shown = value < FAINT ? 0 : value;
        if (shown > lastAlpha[processor] || shown < 0.9 * lastAlpha[processor]) {
            lastAlpha[processor] = shown;
            alphas.add(new History.Alpha(time, processor, shown));
            full |= alphas.size() >= MOST_ALPHAS;
        }
    }

    @Override
    public void replica(int processor, long task, double start, History.Fate fate, boolean diagnostic) {
        History.Replica replica =
                new History.Replica(processor, task, start, driver.machine().now(), fate, diagnostic);
        recent.addLast(replica);
        if (recent.size() > REPLICAS_BEFORE * processors) {
            recent.removeFirst();
        }
        if (wanted > 0 && driver.machine().elapsed() - driver.machine().now() < shift + (replica.end() - start)) {
            wanted--;
            replicas.add(shifted(replica, shift));
        }
    }

    private static History.Replica shifted(History.Replica replica, double by) {
        return new History.Replica(
                replica.processor(),
                replica.task(),
                replica.start() + by,
                replica.end() + by,
                replica.fate(),
                replica.diagnostic());
    }
}
