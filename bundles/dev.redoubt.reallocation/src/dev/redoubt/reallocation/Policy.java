package dev.redoubt.reallocation;

import dev.redoubt.core.distribution.Distribution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The paper's equations 2 and 3. Each server has a share of the tasks that are expected to be left at the instant, in
 * proportion to its merit. One that has more divides the excess among those that have less, by what they lack.
 */
public enum Policy {
    /** The merit is the rate of service. */
    SPEED,
    /** That, times 1 minus the server's share of all failure rates. */
    RELIABILITY,
    /** That, times the probability that an event does not crash both it and the sender. */
    AWARE;

    public Plan plan(Cluster cluster, double instant) {
        double[] queues = cluster.servers().stream()
                .mapToDouble(server ->
                        Math.max(0, server.tasks() - instant / server.service().mean()))
                .toArray();
        double[] merits = merits(cluster);
        double[] owed = new double[queues.length];
        List<Plan.Move> moves = new ArrayList<>();
        for (int from = 0; from < queues.length; from++) {
            double[] surplus = surplus(queues, this == AWARE ? seenFrom(from, merits, cluster) : merits);
            double lacking = -DoubleStream.of(surplus).filter(each -> each < 0).sum();
            int excess = (int) (surplus[from] + 1e-9);
            int left = excess;
            for (int to = 0; to < queues.length && excess > 0; to++) {
                if (surplus[to] < 0) {
                    // What rounding withholds from a receiver, a later sender makes up for.
                    owed[to] -= excess * surplus[to] / lacking;
                    int tasks = Math.min(left, (int) Math.max(0, Math.round(owed[to])));
                    owed[to] -= tasks;
                    left -= tasks;
                    moves.add(new Plan.Move(from, to, tasks));
                }
            }
        }
        return new Plan(instant, moves);
    }

    private double[] merits(Cluster cluster) {
        double[] rates = cluster.servers().stream()
                .mapToDouble(server -> server.lifetime().map(Policy::rate).orElse(0.0))
                .toArray();
        for (RiskGroup risk : cluster.risks()) {
            double rate = risk.probability() * rate(risk.time());
            risk.members().forEach((server, hit) -> rates[server] += rate * hit);
        }
        double total = DoubleStream.of(rates).sum();
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> (this == SPEED || total == 0 ? 1 : 1 - rates[i] / total)
                        / cluster.servers().get(i).service().mean())
                .toArray();
    }

    /** A failure at time 0 gets a rate that outweighs all others and still can be summed. */
    private static double rate(Distribution time) {
        return 1 / Math.max(time.mean(), 1e-100);
    }

    /** Equation 3 is for one event; this is its mean over them. Its factor 1 - π is the same for all, and cancels. */
    private static double[] seenFrom(int sender, double[] merits, Cluster cluster) {
        double any =
                cluster.risks().stream().mapToDouble(RiskGroup::probability).sum();
        double[] seen = merits.clone();
        for (RiskGroup risk : cluster.risks()) {
            if (risk.probability() > 0 && risk.hit(sender) > 0) {
                double weight = risk.probability() / any * risk.hit(sender);
                risk.members()
                        .forEach((server, hit) ->
                                seen[server] = Math.max(0, seen[server] - merits[server] * weight * hit));
            }
        }
        return seen;
    }

    private static double[] surplus(double[] queues, double[] merits) {
        double tasks = DoubleStream.of(queues).sum();
        double total = DoubleStream.of(merits).sum();
        return IntStream.range(0, queues.length)
                .mapToDouble(i -> total == 0 ? 0 : queues[i] - tasks * merits[i] / total)
                .toArray();
    }
}
