package dev.redoubt.reallocation.internal;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import java.util.List;

/**
 * The improvement potential of a risk: the reliability that removing it would gain, while the servers keep their
 * duties. Precondition: risk events exclude one another, so the gain is the event's probability times the difference
 * that it makes.
 */
public record RiskImportance(Cluster cluster, List<Plan.Duty> duties) {
    /** From the loss with its event and with none. Only notices can make it negative. */
    public Estimate of(int event, Estimate with, Estimate without) {
        RiskGroup risk = cluster.risks().get(event);
        double chance = risk.probability();
        if (chance == 0 || risk.members().keySet().stream().noneMatch(i -> risk.hit(i) > 0 && isNeeded(i))) {
            return Estimate.exact(0);
        }
        return new Estimate(
                        chance * (with.value() - without.value()),
                        chance * (with.low() - without.high()),
                        chance * (with.high() - without.low()))
                .within(cluster.notice().isPresent() ? -chance : 0, chance);
    }

    private boolean isNeeded(int server) {
        return duties.get(server).tasks() > 0 || duties.get(server).holdsUntil() > 0;
    }
}
