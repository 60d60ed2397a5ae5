package dev.redoubt.software.internal;

import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.software.NoAnswerException;

/**
 * A computation cut into segments of work, each but the last followed by a checkpoint.
 *
 * <p>After a rollback the computation is back where it was once it has run for some time r without another: the reboot,
 * the replay of the segment's work so far, and the part of the checkpoint that was written. With rollbacks at the rate
 * λ, a second kind of event at the rate s never comes with the probability exp(-ψ), where ψ is the integral of s (s +
 * λ) / (s + λ exp(-(s + λ) r)) over the failure-free run. The derivatives of ψ give the mean times.
 */
public record CheckpointSegments(Computation computation, double interval, long count) {
    private static final long MOST = 1L << 50;
    private static final double LONGEST = 1e100;

    /**
     * What is found for one rate s.
     *
     * @param exponent ψ
     * @param exposure the mean time in which failures can strike, in the runs that see no such event
     * @param rollbacks their mean number in those runs
     */
    public record Passage(double exponent, double exposure, double rollbacks) {
        private Passage plus(double times, Passage other) {
            return times == 0
                    ? this
                    : new Passage(
                            exponent + times * other.exponent,
                            exposure + times * other.exposure,
                            rollbacks + times * other.rollbacks);
        }
    }

    /** By the computation's own interval, or else the best. */
    public static CheckpointSegments of(Computation computation) {
        if (computation.checkpointTime().isEmpty() || computation.interval().isEmpty()) {
            return best(computation);
        }
        double interval = Math.min(computation.work(), computation.interval().getAsDouble());
        return new CheckpointSegments(
                computation, interval, (long) Math.ceil(computation.work() / interval * (1 - 1e-14)));
    }

    /** Equal segments are the best for their number, and the time first falls and then rises with that number. */
    public static CheckpointSegments best(Computation computation) {
        long low = 1;
        long high = 1;
        while (computation.checkpointTime().isPresent() && high < MOST && falls(computation, high, 2 * high)) {
            low = high;
            high *= 2;
        }
        high = computation.checkpointTime().isPresent() ? 2 * high : 1;
        while (low < high) {
            long third = (high - low - 1) / 3;
            if (falls(computation, low + third, high - third)) {
                low += third + 1;
            } else {
                high -= third + 1;
            }
        }
        return equal(computation, low);
    }

    private static boolean falls(Computation computation, long fewer, long more) {
        double before = equal(computation, fewer).completionTime();
        return Double.isInfinite(before) || equal(computation, more).completionTime() < before;
    }

    private static CheckpointSegments equal(Computation computation, long count) {
        return new CheckpointSegments(computation, computation.work() / count, count);
    }

    /** The work of the last segment. */
    public double last() {
        return computation.work() - (count - 1) * interval;
    }

    /** The time that the computation takes if nothing fails. */
    public double leastTime() {
        return computation.work() * (1 + recovery().overhead())
                + (count - 1) * computation.checkpointTime().orElse(0);
    }

    /** The mean time, leaving permanent failures aside. */
    public double completionTime() {
        double time = time(passage(0));
        return time < LONGEST ? time : Double.POSITIVE_INFINITY;
    }

    /** The completion time with one more failure, at the worst moment and with the mean time of its recovery. */
    public double unluckyTime() {
        double lambda = rollbackRate();
        double back = recovery().rebootTime()
                + recovery().replay() * interval
                + (count > 1 ? computation.checkpointTime().orElse(0) : 0);
        double downtime = recovery().downtime();
        double rollback =
                lambda == 0 ? 0 : downtime + (downtime + stretch() / lambda) * StrictMath.expm1(lambda * back);
        return completionTime() + Math.max(rollback, recovery().retryTime());
    }

    /** Returns these segments if the completion time is a number. */
    public CheckpointSegments requireEnd() {
        if (Double.isInfinite(completionTime())) {
            throw new NoAnswerException("'" + computation.name() + "' practically never ends: a failure nearly always"
                    + " comes before it has recovered from the last one, or before its next checkpoint.");
        }
        return this;
    }

    /** The mean time of the runs that a passage is about. */
    public double time(Passage passage) {
        return passage.exposure() * stretch() + passage.rollbacks() * recovery().downtime();
    }

    /** The mean time until the work is done or, at the rate {@code fatal}, given up. */
    public double timeUntilEnd(double fatal) {
        double exposure = -StrictMath.expm1(-passage(fatal).exponent()) / fatal;
        return exposure * (stretch() + rollbackRate() * recovery().downtime());
    }

    public Passage passage(double rate) {
        double pace = 1 + recovery().overhead();
        double reboot = recovery().rebootTime();
        // Replay reads the journal and does not write it, so its share is of the bare work.
        double slope = recovery().replay() / pace;
        double checkpoint = computation.checkpointTime().orElse(0);
        return stretchOf(rate, reboot, slope, last() * pace)
                .plus(count - 1.0, stretchOf(rate, reboot, slope, interval * pace))
                .plus(count - 1.0, stretchOf(rate, reboot + recovery().replay() * interval, 1, checkpoint));
    }

    /** A part of the failure-free run along which r rises evenly from {@code first}. */
    private Passage stretchOf(double s, double first, double slope, double length) {
        double lambda = rollbackRate();
        double both = s + lambda;
        if (lambda == 0) {
            return new Passage(s * length, length, 0);
        }
        double rise = both * slope * length;
        double spared = StrictMath.exp(-both * first);
        double before = s + lambda * spared;
        double after = s + lambda * spared * StrictMath.exp(-rise);
        double growth = s == 0 ? 0 : s * StrictMath.expm1(rise) / before;
        double exponent = rise == 0 ? s * both * length / before : StrictMath.log1p(growth) / slope;
        double share = rise == 0 ? 1 : -StrictMath.expm1(-rise) / rise;
        double rollbacks = lambda * spared / before * (both / after) * both * length * share;
        return new Passage(exponent, rollbacks / both * (1 + s * first) + length * s / after, rollbacks);
    }

    private double curableRate() {
        return computation.failureRate()
                * recovery().coverage()
                * (1 - recovery().permanent());
    }

    private double rollbackRate() {
        return curableRate() * (1 - recovery().retried());
    }

    /** By how much retries lengthen the time in which failures can strike. */
    private double stretch() {
        return 1 + curableRate() * recovery().retried() * recovery().retryTime();
    }

    private Recovery recovery() {
        return computation.recovery();
    }
}
