package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Server;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All that decides how long a server is needed and whether it lasts. Servers that agree in it are computed once.
 *
 * @param holdsUntil the instant if it sends any tasks, otherwise 0
 */
record ServerWorkload(
        Distribution service,
        Optional<Distribution> lifetime,
        int kept,
        List<Batch> batches,
        double instant,
        double holdsUntil) {
    record Batch(int tasks, double meanDelay) {}

    int tasks() {
        return kept + batches.stream().mapToInt(Batch::tasks).sum();
    }

    /** A plan, worked out once for all resolutions. */
    record Roster(Cluster cluster, Plan plan, List<Plan.Duty> duties, List<ServerWorkload> works) {
        static Roster of(Cluster cluster, Plan plan) {
            List<Plan.Duty> duties = plan.duties(cluster);
            return new Roster(
                    cluster,
                    plan,
                    duties,
                    IntStream.range(0, duties.size())
                            .mapToObj(i -> work(cluster, cluster.servers().get(i), duties.get(i), plan.instant()))
                            .toList());
        }

        private static ServerWorkload work(Cluster cluster, Server server, Plan.Duty duty, double instant) {
            List<Batch> batches = duty.inbound().stream()
                    .map(move -> new Batch(move.tasks(), cluster.transfer().meanDelay(move)))
                    .toList();
            return new ServerWorkload(
                    server.service(), server.lifetime(), duty.kept(), batches, instant, duty.holdsUntil());
        }

        /** The delay of notices, if one can come before a batch leaves. */
        Optional<Distribution> notice() {
            return cluster.notice().filter(delay -> !plan.moves().isEmpty() && delay.below(plan.instant()) > 0);
        }
    }
}
