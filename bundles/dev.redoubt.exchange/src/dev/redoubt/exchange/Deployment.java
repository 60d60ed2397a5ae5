package dev.redoubt.exchange;

import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.SchedulingMethod;
import java.util.Optional;

/**
 * The platform and the objective to give a workload. A bare number counts in the workload's own units, and what is
 * left out gets a value that suits them.
 *
 * @param processorsStated whether their number was asked for; if not, a file that lists processors has its own
 */
public record Deployment(
        int processors,
        boolean processorsStated,
        Network network,
        Optional<Quantity> failureRate,
        Optional<Quantity> gsfr,
        Optional<Quantity> speed,
        Optional<Quantity> bandwidth,
        Optional<SchedulingMethod> method) {

    private static final int USUAL_PROCESSORS = 4;

    /** Four processors in a mesh, without replication. */
    public static Deployment defaults() {
        return new Deployment(
                USUAL_PROCESSORS,
                false,
                Network.MESH,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** How the processors are connected. */
    public enum Network {
        MESH,
        BUS,
        /** One medium without contention. */
        IDEAL
    }
}
