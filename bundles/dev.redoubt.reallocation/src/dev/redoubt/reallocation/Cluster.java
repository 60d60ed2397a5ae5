package dev.redoubt.reallocation;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Servers with their tasks, and what threatens them.
 *
 * @param risks at most one of their events happens
 * @param notice the delay until a sender learns of a receiver's crash; empty if it never does
 */
public record Cluster(List<Server> servers, List<RiskGroup> risks, Transfer transfer, Optional<Distribution> notice) {
    /** Probabilities that are meant to sum to 1 can miss it by this much. */
    private static final double ROUNDING = 1e-12;

    public Cluster {
        servers = List.copyOf(servers);
        risks = List.copyOf(risks);
        if (servers.stream().allMatch(server -> server.tasks() == 0)) {
            throw new IllegalArgumentException("there are no tasks");
        }
        if (risks.stream().mapToDouble(RiskGroup::probability).sum() > 1 + ROUNDING) {
            throw new IllegalArgumentException("the probabilities of exclusive events sum to more than 1");
        }
    }

    public int size() {
        return servers.size();
    }

    public int tasks() {
        return servers.stream().mapToInt(Server::tasks).sum();
    }

    /** The risks and, last, the case that none of their events happens. The probabilities sum to 1. */
    public List<RiskGroup> events() {
        double calm = 1 - risks.stream().mapToDouble(RiskGroup::probability).sum();
        RiskGroup none = new RiskGroup("no event", calm < ROUNDING ? 0 : calm, new Constant(0), Map.of());
        return Stream.concat(risks.stream(), Stream.of(none)).toList();
    }
}
