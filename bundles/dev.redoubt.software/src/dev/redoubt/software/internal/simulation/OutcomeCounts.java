package dev.redoubt.software.internal.simulation;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.internal.RunOutcome;
import java.io.Serializable;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** How some demands ended. */
public final class OutcomeCounts implements Replications.Sample<OutcomeCounts>, Serializable {
    private static final long serialVersionUID = 1L;
    private final Map<RunOutcome, long[]> counts = new EnumMap<>(RunOutcome.class);
    private final Ratio times = new Ratio();
    private long demands;
    private long events;

    /** Counts one demand, with its time and the events that it took to play. */
    public void add(RunOutcome ending, double time, long work) {
        count(ending)[0]++;
        demands++;
        events += work;
        if (ending != RunOutcome.HUNG) {
            times.add(time, 1);
        }
    }

    @Override
    public long steps() {
        return events;
    }

    @Override
    public void merge(OutcomeCounts later) {
        later.counts.forEach((ending, more) -> count(ending)[0] += more[0]);
        times.merge(later.times);
        demands += later.demands;
        events += later.events;
    }

    /** Takes how long a demand could be. */
    public Outcomes outcomes(double slowest) {
        return new Outcomes(
                share(RunOutcome.CORRECT),
                share(RunOutcome.DETECTED),
                share(RunOutcome.WRONG),
                share(RunOutcome.HUNG),
                Estimate.proportion(demands - count(RunOutcome.CORRECT)[0], demands),
                times.isDefined() ? Optional.of(time(slowest)) : Optional.empty(),
                OptionalDouble.empty());
    }

    /** The spread of the times seen says nothing of slow demands that are too rare to have come up. */
    private Estimate time(double slowest) {
        Estimate seen = times.estimate();
        double unseen =
                Estimate.proportion(0, demands - count(RunOutcome.HUNG)[0]).high();
        double high = seen.high() + unseen * Math.max(0, slowest - seen.value());
        return new Estimate(seen.value(), Math.max(0, seen.low()), high);
    }

    private Estimate share(RunOutcome ending) {
        return Estimate.proportion(count(ending)[0], demands);
    }

    private long[] count(RunOutcome ending) {
        return counts.computeIfAbsent(ending, unused -> new long[1]);
    }
}
