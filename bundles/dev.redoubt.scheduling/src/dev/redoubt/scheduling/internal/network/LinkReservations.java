package dev.redoubt.scheduling.internal.network;

import dev.redoubt.scheduling.SchedulingProblem;
import java.util.Arrays;

/** When each link is free. Transfers go after all that a link already carries, and trial ones can be taken back. */
public final class LinkReservations {
    /** Learns of each hop that is reserved. */
    public interface Listener {
        Listener NONE = (hop, link, start, end) -> {};

        void reserved(Hop hop, int link, double start, double end);
    }

    private final SchedulingProblem problem;
    private final Routes routes;
    private final double[] freeAt;
    private int[] changedLinks = new int[64];
    private double[] earlierTimes = new double[64];
    private int changes;

    public LinkReservations(SchedulingProblem problem, Routes routes) {
        this.problem = problem;
        this.routes = routes;
        this.freeAt = new double[problem.links().size()];
    }

    /** Sends a copy of a flow that is ready at a given time, and returns when it arrives. */
    public double send(int flow, int from, int to, double ready, Listener listener) {
        if (from == to) {
            return ready;
        }
        double time = ready;
        for (Hop hop : routes.route(flow, from, to)) {
            int link = hop.firstFree(freeAt);
            double duration = problem.transferTime(flow, link);
            boolean occupies = duration > 0 && !problem.links().get(link).contentionFree();
            double start = occupies ? Math.max(time, freeAt[link]) : time;
            time = start + duration;
            if (occupies) {
                reserve(link, time);
            }
            listener.reserved(hop, link, start, time);
        }
        return time;
    }

    /** A point to which {@link #takeBack} can return, until the next {@link #commit}. */
    public int mark() {
        return changes;
    }

    /** Undoes the transfers since a mark. */
    public void takeBack(int mark) {
        while (changes > mark) {
            changes--;
            freeAt[changedLinks[changes]] = earlierTimes[changes];
        }
    }

    /** Makes all transfers so far final. */
    public void commit() {
        changes = 0;
    }

    private void reserve(int link, double until) {
        if (changes == changedLinks.length) {
            changedLinks = Arrays.copyOf(changedLinks, 2 * changes);
            earlierTimes = Arrays.copyOf(earlierTimes, 2 * changes);
        }
        changedLinks[changes] = link;
        earlierTimes[changes] = freeAt[link];
        changes++;
        freeAt[link] = until;
    }
}
