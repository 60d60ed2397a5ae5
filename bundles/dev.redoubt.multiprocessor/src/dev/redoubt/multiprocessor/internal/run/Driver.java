package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.core.Progress;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Observer;
import dev.redoubt.multiprocessor.internal.machine.Witness;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Takes one machine through time, with its faults, repairs and jumps. */
public final class Driver {
    /** How many events may pass between two chances to cancel. */
    private static final int SLICE = 1024;

    private final Machine machine;
    private final Faults faults;
    private final @Nullable Jump jump;
    private final Progress progress;
    private final long mostEvents;
    private final double service;
    private long lastEvent;

    public Driver(
            Multiprocessor system,
            Study study,
            Strata strata,
            Bias bias,
            UniformRandomProvider random,
            Witness witness,
            Observer observer,
            Progress progress) {
        this.progress = progress;
        machine = new Machine(system, strata, random, witness, observer);
        double time = study.horizon() instanceof Horizon.Missions missions ? missions.time() : Double.POSITIVE_INFINITY;
        faults = new Faults(system, strata, time, machine, bias, random);
        jump = study.method() != Method.PLAIN && Jump.applies(system, study.horizon()) && !Jump.isOutOfPhase(system)
                ? new Jump(system, strata, machine, faults, random)
                : null;
        mostEvents = study.effort().budget() / 2;
        service = strata.flow().service();
    }

    public Machine machine() {
        return machine;
    }

    public Faults faults() {
        return faults;
    }

    /** Starts a run, with a system that is new and empty. */
    public void start() {
        faults.stopAiming();
        machine.reset();
        faults.reset();
        if (jump != null) {
            jump.reset();
        }
        lastEvent = machine.events() + mostEvents;
    }

    /** Runs for a time, or until the machine is stopped or renews itself. Returns the time that passed. */
    public double advance(double duration) {
        if (jump != null) {
            jump.forgetWatch();
        }
        double from = machine.elapsed();
        // A task that ends with the mission belongs to it, though the sum of a million service times is a little off.
        double end = machine.now() + duration + Math.min(1e-9 * duration, 1e-3 * service);
        while (true) {
            checkEffort();
            double outside = Math.min(Math.min(end, faults.next()), Math.min(machine.nextRepair(), faults.expiry()));
            faults.aim(outside == faults.next());
            double limit = jump == null ? outside : Math.min(outside, jump.due());
            if (machine.runUntil(limit, faults.followsEveryEvent() ? 1 : SLICE)) {
                if (limit == Double.POSITIVE_INFINITY) {
                    throw new Obstacle(Obstacle.Kind.ENDLESS, from);
                }
                if (limit == end) {
                    return duration;
                }
                end -= handle(limit, outside);
            }
            if (machine.isStopped() || machine.hasRenewed()) {
                return machine.elapsed() - from;
            }
            faults.update();
            if (machine.isDead()) {
                if (duration == Double.POSITIVE_INFINITY) {
                    throw new Obstacle(Obstacle.Kind.ENDLESS, machine.elapsed());
                }
                machine.totals().down += Math.max(0, duration - (machine.elapsed() - from));
                return duration;
            }
        }
    }

    /** Does what is due at a time, and returns the time that it skipped. */
    private double handle(double time, double outside) {
        if (time == faults.next()) {
            faults.strike();
        } else if (time == machine.nextRepair()) {
            machine.repair();
        } else if (jump != null && time == jump.due()) {
            double skipped = jump.act(outside - machine.now());
            faults.skip(skipped);
            return skipped;
        }
        return 0;
    }

    private void checkEffort() {
        // A worker is interrupted when another has met an obstacle.
        if (progress.isCancelled() || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (machine.events() > lastEvent) {
            throw new Obstacle(Obstacle.Kind.TOO_LONG, machine.elapsed());
        }
    }
}
