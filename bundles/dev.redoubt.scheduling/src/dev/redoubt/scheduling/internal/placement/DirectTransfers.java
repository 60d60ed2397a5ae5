package dev.redoubt.scheduling.internal.placement;

import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.internal.graph.Precedence;
import dev.redoubt.scheduling.internal.network.LinkReservations;
import dev.redoubt.scheduling.internal.network.Routes;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Replays a schedule without routing operations, as in Figure 6(b) of Girault and Kalla (2009): every replica of a
 * source sends to every replica of its target, which waits for all the copies.
 */
public final class DirectTransfers {
    private DirectTransfers() {}

    /** The length with the given blocks' placement and order. */
    public static double length(SchedulingProblem problem, Precedence precedence, Routes routes, List<Block> blocks) {
        LinkReservations traffic = new LinkReservations(problem, routes);
        double[] freeAt = new double[problem.processors().size()];
        PlacedTask[] placed = new PlacedTask[problem.tasks().size()];
        IntFunction<PlacedTask> sourceOf =
                flow -> placed[problem.flows().get(flow).source()];
        double length = 0;
        for (Block block : blocks) {
            int[] processors = block.first().processors().stream()
                    .mapToInt(Integer::intValue)
                    .toArray();
            for (int flow :
                    PlacedTask.bySourceEnd(precedence.incoming(block.first().task()), sourceOf)) {
                PlacedTask source = sourceOf.apply(flow);
                for (int branch = 0; branch < source.processors.length; branch++) {
                    for (int to : processors) {
                        double arrival = traffic.send(
                                flow,
                                source.processors[branch],
                                to,
                                source.ends[branch],
                                LinkReservations.Listener.NONE);
                        freeAt[to] = Math.max(freeAt[to], arrival);
                    }
                }
            }
            traffic.commit();
            PlacedTask target = new PlacedTask(block.first().task(), 0, processors);
            for (int branch = 0; branch < processors.length; branch++) {
                freeAt[processors[branch]] +=
                        problem.tasks().get(block.first().task()).wcet().on(processors[branch]);
                target.ends[branch] = freeAt[processors[branch]];
            }
            placed[block.first().task()] = target;
            length = Math.max(length, target.end());
        }
        return length;
    }
}
