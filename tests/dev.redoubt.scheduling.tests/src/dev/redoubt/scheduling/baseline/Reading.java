package dev.redoubt.scheduling.baseline;

import java.util.ArrayList;
import java.util.List;

/**
 * One way to settle what Girault and Kalla (2009) leave open in BSH.
 *
 * @param gapsOnProcessors whether replicas go into gaps that earlier ones left; transfers always do
 * @param transfersInPaths whether the path still ahead of a task (LTE, equation 13) counts mean transfer times too
 * @param chargesLoneReplica whether a lone replica is charged the future transfers of Figure 12. It need not be, since
 *     its routing operations are on its own processor
 */
public record Reading(Routing routing, boolean gapsOnProcessors, boolean transfersInPaths, boolean chargesLoneReplica) {
    /** Where the routing operation of a replicated source goes. Section 6.7 has it with the source or the target. */
    public enum Routing {
        /** With the replica of the target that gets the data to all of them first. */
        TARGET,
        /** With the replica of either task that does. */
        EARLIEST,
        /** The same, but on a processor with replicas of both tasks if there is one, which saves a transfer. */
        SHARED
    }

    /** Every combination. */
    public static List<Reading> all() {
        List<Reading> readings = new ArrayList<>();
        for (Routing routing : Routing.values()) {
            for (int bits = 0; bits < 8; bits++) {
                readings.add(new Reading(routing, (bits & 1) == 0, (bits & 2) != 0, (bits & 4) == 0));
            }
        }
        return readings;
    }
}
