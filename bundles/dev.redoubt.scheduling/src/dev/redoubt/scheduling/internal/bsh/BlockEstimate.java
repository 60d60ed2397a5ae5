package dev.redoubt.scheduling.internal.bsh;

import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.Exposure;
import dev.redoubt.scheduling.internal.network.Routes;
import dev.redoubt.scheduling.internal.placement.PartialSchedule;
import dev.redoubt.scheduling.internal.placement.Quorum;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The GSFR that a ready task's block would have on any set of processors. Routes are fixed and the task's inputs have
 * their routers, so it does not change while the task waits to be scheduled.
 *
 * <p>As in Figure 12 of Girault and Kalla (2009), each replica is charged one future transfer per outgoing flow, on the
 * worst link. That does not bound the block's rate: a transfer that turns out to be local shrinks the divisor too. So
 * the rate is the highest of that estimate and of the true rates with the routing operations at each of the replicas.
 */
public final class BlockEstimate {
    private final Routes routes;
    private final int[] processors;
    private final int[] openFlows;
    private final Exposure[] known;
    private final Exposure[] charged;

    public BlockEstimate(
            SchedulingProblem problem,
            Precedence precedence,
            Routes routes,
            Goal goal,
            PartialSchedule schedule,
            int task) {
        this.routes = routes;
        ExecutionTimes wcet = problem.tasks().get(task).wcet();
        int count = problem.processors().size();
        processors = IntStream.range(0, count).filter(wcet::runsOn).toArray();
        openFlows = Arrays.stream(precedence.outgoing(task))
                .filter(flow -> !goal.pins().routings().containsKey(flow))
                .toArray();
        known = new Exposure[count];
        charged = new Exposure[count];
        for (int processor : processors) {
            Exposure branch = Exposure.of(problem.processors().get(processor).failureRate(), wcet.on(processor));
            for (int flow : precedence.incoming(task)) {
                branch = branch.plus(routes.exposure(flow, schedule.router(flow), processor));
            }
            for (int flow : precedence.outgoing(task)) {
                Integer router = goal.pins().routings().get(flow);
                if (router != null) {
                    branch = branch.plus(routes.exposure(flow, processor, router));
                }
            }
            known[processor] = branch;
        }
    }

    /** The processors that can run the task, in ascending order. Callers must not change the array. */
    public int[] processors() {
        return processors;
    }

    /** What the branch on a processor is exposed to, future transfers included. */
    public Exposure charged(int processor) {
        if (charged[processor] == null) {
            Exposure branch = known[processor];
            for (int flow : openFlows) {
                branch = branch.plus(routes.worstExposure(flow, processor));
            }
            charged[processor] = branch;
        }
        return charged[processor];
    }

    /** The block's rate on some processors, given in ascending order. */
    public double rate(int[] subset) {
        return rateUpTo(subset, Double.POSITIVE_INFINITY);
    }

    /** The true rate of a single replica. Its routing operations are on its own processor, so no copy travels. */
    public double rateAlone(int processor) {
        return known[processor].rate();
    }

    /** Whether the block's rate on some processors, given in ascending order, is within a limit. */
    public boolean meets(int[] subset, double limit) {
        return limit == Double.POSITIVE_INFINITY || rateUpTo(subset, limit) <= limit;
    }

    /** The rate, or, as soon as it is known to exceed the limit, some value that does too. */
    private double rateUpTo(int[] subset, double limit) {
        Exposure[] branches = new Exposure[subset.length];
        for (int i = 0; i < subset.length; i++) {
            branches[i] = charged(subset[i]);
        }
        double rate = Quorum.ofOne(branches).rate();
        for (int r = 0; r < subset.length && rate <= limit && openFlows.length > 0; r++) {
            for (int i = 0; i < subset.length; i++) {
                branches[i] = known[subset[i]];
                for (int flow : openFlows) {
                    branches[i] = branches[i].plus(routes.exposure(flow, subset[i], subset[r]));
                }
            }
            rate = Math.max(rate, Quorum.ofOne(branches).rate());
        }
        return rate;
    }
}
