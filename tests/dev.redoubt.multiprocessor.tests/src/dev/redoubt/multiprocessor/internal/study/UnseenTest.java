package dev.redoubt.multiprocessor.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Mixture;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.multiprocessor.Condition;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import dev.redoubt.multiprocessor.internal.machine.Census;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The share of the risk that a sample leaves open, where long tasks fill half of TMR's busy time. */
class UnseenTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** One task in 10,000 is long. So are both tasks of a quarter of the double blames. */
    @ParameterizedTest
    @CsvSource({"0, 0.9, 0.9999", "1000, 0.9, 0.25", "200000, 0.9, 0", "1000, 1, 0"})
    void twoLongTasksInARowCountUntilTheyShouldHaveBeenSeen(double hits, double decay, double share) {
        assertThat(unseen(false, decay, hits, 0, 0)).isCloseTo(share, within(1e-3));
    }

    /** Of two faults, at least one meets a long replica in three cases of four, and both do in one. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0.75", "10, 0, 0.25", "10, 10, 0"})
    void independentReplicasCountByTheirRoles(double longest, double second, double share) {
        assertThat(unseen(true, 1, 1000, longest, second)).isCloseTo(share, within(1e-3));
    }

    private static double unseen(boolean independent, double decay, double hits, double longest, double second) {
        Times service = new Times.Drawn(new Mixture(
                List.of(new Mixture.Part(1 - 1e-4, new Constant(1)), new Mixture.Part(1e-4, new Constant(1e4)))));
        Times gaps = new Times.Drawn(new Exponential(10));
        Multiprocessor system = new Multiprocessor(
                Collections.nCopies(3, new Multiprocessor.Processor("p", 1e-13, FaultMix.TRANSIENT)),
                1,
                List.of(new TaskType("task", 1, service, Optional.of(gaps), 256, independent, NEVER)),
                Scheme.majority(3),
                NEVER,
                Optional.of(new Diagnosis(decay, NEVER, 1.5, Optional.empty(), false)),
                3);
        Horizon horizon = new Horizon.Missions(1e9, Condition.NEVER);
        Strata strata = new Strata(system, horizon, Method.RARE);
        Census census = new Census(strata);
        Arrays.fill(census.hits, hits);
        census.hits[0] = 1000;
        census.meetings[1][0] = longest;
        census.meetings[1][1] = second;
        return new Unseen(system, horizon, strata, census, 0.1).risk(false).amount();
    }
}
