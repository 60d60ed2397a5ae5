package dev.redoubt.multiprocessor.internal.machine;

/** What has accumulated in the present observation. Counts are fractional where a jump has credited them. */
public final class Totals {
    public double tasks;
    public double detected;
    public double undetected;
    /** The sum of the response times of {@link #timed} tasks. */
    public double response;

    public double timed;
    /** The late ones among {@link #withDeadline} tasks. */
    public double late;

    public double withDeadline;
    public double busy;
    public double down;
    public double removedFaulty;
    public double removedHealthy;

    /** The tasks that delivered the right result. */
    public double correct() {
        return tasks - detected - undetected;
    }

    /** Starts the next observation. */
    public void clear() {
        tasks = 0;
        detected = 0;
        undetected = 0;
        response = 0;
        timed = 0;
        late = 0;
        withDeadline = 0;
        busy = 0;
        down = 0;
        removedFaulty = 0;
        removedHealthy = 0;
    }
}
