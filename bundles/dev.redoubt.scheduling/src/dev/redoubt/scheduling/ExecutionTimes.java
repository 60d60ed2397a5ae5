package dev.redoubt.scheduling;

import java.util.Arrays;

/** The worst-case execution time of one task on each processor. */
public final class ExecutionTimes {
    /** The time on a processor that cannot run the task. */
    public static final double NEVER = Double.POSITIVE_INFINITY;

    private final double[] times;
    private final double mean;

    private ExecutionTimes(double[] times) {
        this.times = times;
        mean = Arrays.stream(times).filter(time -> time != NEVER).average().orElse(Double.NaN);
    }

    /** One time per processor, each zero or more, or {@link #NEVER}. */
    public static ExecutionTimes of(double... times) {
        if (!Arrays.stream(times).allMatch(time -> time >= 0)) {
            throw new IllegalArgumentException("execution times must be zero or more: " + Arrays.toString(times));
        }
        return new ExecutionTimes(times.clone());
    }

    /** The time on a processor. */
    public double on(int processor) {
        return times[processor];
    }

    public boolean runsOn(int processor) {
        return times[processor] != NEVER;
    }

    /** The mean over the processors that can run the task; not a number if none can. */
    public double mean() {
        return mean;
    }

    int processors() {
        return times.length;
    }
}
