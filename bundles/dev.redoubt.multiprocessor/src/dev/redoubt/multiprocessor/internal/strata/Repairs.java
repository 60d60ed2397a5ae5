package dev.redoubt.multiprocessor.internal.strata;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.Multiprocessor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Repair times by length. A further fault meets a repair in proportion to its length, so a few long ones count. */
public final class Repairs {
    /** The tail is heavy if repairs beyond the first band have this share of all time under repair. */
    private static final double HEAVY = 0.05;

    /** Without a mission time, repairs count up to this many times the typical one. */
    private static final double NO_CAP = 1e9;

    private final List<Band> bands;
    private final double typical;
    private final double[] lengths;
    private final double mean;

    Repairs(Multiprocessor system, double horizon) {
        Optional<Distribution> repair = system.diagnosis().flatMap(Diagnosis::repair);
        typical = repair.map(time -> Math.max(Band.inverse(time, 0.5), system.meanService()))
                .orElse(Double.POSITIVE_INFINITY);
        double cap = Math.min(horizon, NO_CAP * typical);
        bands = repair.map(time -> Band.of(time, Strata.LONG * typical, cap)).orElse(List.of());
        lengths = bands.stream().mapToDouble(band -> band.moment(1, cap)).toArray();
        double sum = 0;
        for (int i = 0; i < lengths.length; i++) {
            sum += bands.get(i).probability() * lengths[i];
        }
        mean = sum;
    }

    public List<Band> bands() {
        return bands;
    }

    /** The median; infinite without repair. */
    public double typical() {
        return typical;
    }

    /** The mean time of a repair, as far as it fits into the horizon. */
    public double mean() {
        return mean;
    }

    /** For each band, its share of all time under repair. */
    public double[] timeShares() {
        double[] shares = new double[lengths.length];
        Arrays.setAll(shares, i -> bands.get(i).probability() * lengths[i] / mean);
        return shares;
    }

    /** Whether repairs far longer than the typical one hold a part of the time that matters. */
    public boolean isHeavy() {
        return bands.size() > 1 && 1 - timeShares()[0] > HEAVY;
    }
}
