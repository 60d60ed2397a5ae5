package dev.redoubt.scheduling.internal.network;

import dev.redoubt.scheduling.SchedulingProblem.Link;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The fastest routes from one processor to all others; of equally fast ones the most reliable, then the shortest.
 * Dijkstra's method, with a bus crossed once from the first of its processors to be reached.
 */
final class RouteTree {
    private final int source;
    private final int[] order;
    private final Hop[] arrival;
    private final int[] hops;

    RouteTree(List<Link> links, int[][] linksAt, int source, IntToDoubleFunction transferTime) {
        int count = linksAt.length;
        this.source = source;
        this.order = new int[count];
        this.arrival = new Hop[count];
        this.hops = new int[count];
        Cost[] cost = new Cost[count];
        int[] previous = new int[count];
        int[][] over = new int[count][];
        boolean[] settled = new boolean[count];
        boolean[] crossed = new boolean[links.size()];
        cost[source] = new Cost(0, 0, 0);
        for (int step = 0; step < count; step++) {
            int here = nearest(cost, settled);
            settled[here] = true;
            order[step] = here;
            hops[here] = cost[here].hops();
            if (here != source) {
                arrival[here] = new Hop(previous[here], here, over[here]);
            }
            for (int link : linksAt[here]) {
                if (crossed[link]) {
                    continue;
                }
                crossed[link] = true;
                double time = transferTime.applyAsDouble(link);
                Cost through = cost[here].plus(time, links.get(link).failureRate());
                for (int there : links.get(link).processors()) {
                    int comparison = settled[there] ? 1 : cost[there] == null ? -1 : through.compareTo(cost[there]);
                    if (comparison < 0) {
                        cost[there] = through;
                        previous[there] = here;
                        over[there] = new int[] {link};
                    } else if (comparison == 0
                            && previous[there] == here
                            && transferTime.applyAsDouble(over[there][0]) == time
                            && links.get(over[there][0]).failureRate()
                                    == links.get(link).failureRate()) {
                        over[there] = Arrays.copyOf(over[there], over[there].length + 1);
                        over[there][over[there].length - 1] = link;
                    }
                }
            }
        }
    }

    /** The hops to a processor, in order. */
    Hop[] to(int target) {
        Hop[] route = new Hop[hops[target]];
        for (int at = target; at != source; at = arrival[at].from()) {
            route[hops[at] - 1] = arrival[at];
        }
        return route;
    }

    /** The route most likely to fail; of equally likely ones the quickest, which gives the highest rate. */
    Exposure worst(List<Link> links, IntToDoubleFunction transferTime) {
        double[] hazard = new double[order.length];
        double[] time = new double[order.length];
        int worst = order[order.length - 1];
        for (int step = 1; step < order.length; step++) {
            Hop hop = arrival[order[step]];
            double duration = transferTime.applyAsDouble(hop.anyLink());
            hazard[hop.to()] =
                    hazard[hop.from()] + duration * links.get(hop.anyLink()).failureRate();
            time[hop.to()] = time[hop.from()] + duration;
            if (step == 1
                    || hazard[hop.to()] > hazard[worst]
                    || (hazard[hop.to()] == hazard[worst] && time[hop.to()] < time[worst])) {
                worst = hop.to();
            }
        }
        return new Exposure(hazard[worst], time[worst]);
    }

    private static int nearest(Cost[] cost, boolean[] settled) {
        int best = -1;
        for (int processor = 0; processor < cost.length; processor++) {
            if (!settled[processor]
                    && cost[processor] != null
                    && (best < 0 || cost[processor].compareTo(cost[best]) < 0)) {
                best = processor;
            }
        }
        if (best < 0) {
            throw new IllegalArgumentException("the platform is not connected");
        }
        return best;
    }

    private record Cost(double time, double hazard, int hops) implements Comparable<Cost> {
        Cost plus(double duration, double failureRate) {
            return new Cost(time + duration, hazard + duration * failureRate, hops + 1);
        }

        @Override
        public int compareTo(Cost other) {
            if (time != other.time) {
                return Double.compare(time, other.time);
            }
            return hazard != other.hazard ? Double.compare(hazard, other.hazard) : Integer.compare(hops, other.hops);
        }
    }
}
