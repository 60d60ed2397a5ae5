package dev.redoubt.scheduling;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.scheduling.internal.replay.DataFlow;
import dev.redoubt.scheduling.internal.replay.FaultInjection;
import dev.redoubt.scheduling.internal.replay.SinglePoints;
import java.util.List;

/**
 * Runs a schedule under faults and follows its data from slot to slot. Whether an iteration fails is never read from
 * the block diagram, so this is evidence for the schedule's figures.
 */
public final class Replay {
    private final SchedulingProblem problem;
    private final Schedule schedule;
    private final DataFlow data;

    /** Prepares to replay a schedule that the verifier has passed. */
    public Replay(SchedulingProblem problem, Schedule schedule) {
        this.problem = problem;
        this.schedule = schedule;
        data = new DataFlow(problem, schedule.slots());
    }

    /**
     * A processor or a link whose loss for good makes every iteration fail.
     *
     * @param resource the position of the link if the cause is {@link Cause#CARRIES}, else of the processor
     * @param subject the position of a flow if the cause is {@link Cause#ROUTES}, else of a task that is lost
     */
    public record SinglePoint(int resource, Cause cause, int subject) {}

    /** Why a resource is a single point of failure. Of several causes the first is named. */
    public enum Cause {
        /** It runs a replica that has no spare. */
        RUNS,
        /** It holds a routing operation. */
        ROUTES,
        /** Too many replicas of a task depend on what it runs or forwards. */
        FEEDS,
        /** It is a link, and too many replicas of a task depend on what it carries. */
        CARRIES
    }

    /** The processors first, then the links. */
    public List<SinglePoint> singlePoints(Progress progress) {
        return SinglePoints.of(problem, schedule.slots(), data, progress);
    }

    /** The probability that an iteration fails under transient faults, from at least so many iterations. */
    public Estimate unreliability(long iterations, long seed, int threads, Progress progress) {
        return unreliability(iterations, seed, threads, RoundExecutor.LOCAL, progress);
    }

    /** The same, with the replications where an executor puts them. */
    public Estimate unreliability(long iterations, long seed, int threads, RoundExecutor executor, Progress progress) {
        return new FaultInjection(problem, schedule, data).estimate(iterations, seed, threads, executor, progress);
    }
}
