package dev.redoubt.software.internal.simulation;

import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.software.internal.CheckpointSegments;
import dev.redoubt.software.internal.RunOutcome;
import org.apache.commons.rng.UniformRandomProvider;

/** One run of a computation, failure by failure. Of the segments it takes only their lengths. */
final class RollbackSampler {
    private final CheckpointSegments segments;
    private final Computation computation;
    private final Recovery recovery;
    private final UniformRandomProvider random;
    private final Runnable event;
    private double time;
    private double untilFailure;
    private RunOutcome ending = RunOutcome.CORRECT;

    RollbackSampler(CheckpointSegments segments, UniformRandomProvider random, Runnable event) {
        this.segments = segments;
        this.random = random;
        this.event = event;
        computation = segments.computation();
        recovery = computation.recovery();
        untilFailure = gap();
    }

    RunOutcome play() {
        for (long left = segments.count(); left > 0 && ending.delivers(); left--) {
            if (left == 1) {
                segment(segments.last(), 0);
            } else {
                segment(segments.interval(), computation.checkpointTime().orElse(0));
            }
        }
        return ending;
    }

    double time() {
        return time;
    }

    private void segment(double work, double checkpoint) {
        double pace = 1 + recovery.overhead();
        // Work that would be replayed at full length, and journalled at no cost, is simply lost.
        boolean journalled = recovery.replay() < 1 || recovery.overhead() > 0;
        double kept = 0;
        while (true) {
            double needed = (work - kept) * pace + checkpoint;
            double reached = advance(needed);
            if (reached == needed || !ending.delivers()) {
                return;
            }
            kept = journalled ? Math.min(work, kept + reached / pace) : 0;
            double repair = recovery.rebootTime() + recovery.replay() * kept;
            do {
                time += recovery.downtime();
            } while (advance(repair) < repair && ending.delivers());
            if (!ending.delivers()) {
                return;
            }
        }
    }

    /** Runs for a time, and returns how far it got before a failure stopped it. */
    private double advance(double length) {
        double reached = 0;
        while (untilFailure < length - reached) {
            event.run();
            reached += untilFailure;
            untilFailure = gap();
            if (random.nextDouble() >= recovery.coverage()) {
                ending = RunOutcome.WRONG;
                continue;
            }
            if (random.nextDouble() < recovery.permanent()) {
                ending = RunOutcome.DETECTED;
            } else if (random.nextDouble() < recovery.retried()) {
                time += recovery.retryTime();
                continue;
            }
            time += reached;
            return reached;
        }
        event.run();
        untilFailure -= length - reached;
        time += length;
        return length;
    }

    private double gap() {
        return computation.failureRate() == 0
                ? Double.POSITIVE_INFINITY
                : -StrictMath.log1p(-random.nextDouble()) / computation.failureRate();
    }
}
