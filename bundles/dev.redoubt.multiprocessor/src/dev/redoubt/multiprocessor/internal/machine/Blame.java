package dev.redoubt.multiprocessor.internal.machine;

/** How near diagnosis is to acting. Importance sampling raises the fault rates while blame is fresh. */
public final class Blame {
    private final Server[] servers;
    private double fresh;

    Blame(Server[] servers) {
        this.servers = servers;
    }

    /** The highest alpha that blame has led to since the last call; 0 if none was blamed. */
    public double take() {
        double highest = fresh;
        fresh = 0;
        return highest;
    }

    /** The highest alpha of the processors that have not been removed. */
    public double highestAlpha() {
        double highest = 0;
        for (Server server : servers) {
            highest = server.state == Server.State.REMOVED ? highest : Math.max(highest, server.alpha);
        }
        return highest;
    }

    /** Whether, after so many correct results of each processor, further ones would change no alpha. */
    public boolean isSettledAfter(double decay, double results) {
        double alpha = highestAlpha();
        return decay == 1
                || alpha == 0
                || (results >= 1 && alpha * StrictMath.pow(decay, results) < Treatment.FORGOTTEN);
    }

    /** The longest time, at the speed 1, of the replicas that the most suspect processors are running. */
    public double longestReplica() {
        double suspect = highestAlpha() / 2;
        double longest = 0;
        for (Server server : servers) {
            longest = server.running && server.alpha > suspect ? Math.max(longest, server.work) : longest;
        }
        return longest;
    }

    void raise(double alpha) {
        fresh = Math.max(fresh, alpha);
    }
}
