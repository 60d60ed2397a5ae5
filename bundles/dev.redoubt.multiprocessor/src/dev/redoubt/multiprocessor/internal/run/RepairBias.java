package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.multiprocessor.internal.strata.Band;
import dev.redoubt.multiprocessor.internal.strata.Repairs;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** Importance sampling of repair times: every plan but the truth draws some in proportion to their length. */
final class RepairBias implements DoubleSupplier {
    private final List<Band> bands;
    private final Likelihood likelihood;
    private final UniformRandomProvider random;
    private final double[] shares;
    private final double[] biased;

    /** Each draw changes the weight, so of the many repairs that go with many faults in a mission few are biased. */
    RepairBias(Repairs repairs, double faults, Likelihood likelihood, UniformRandomProvider random) {
        this.likelihood = likelihood;
        this.random = random;
        bands = repairs.bands();
        shares = bands.stream().mapToDouble(Band::probability).toArray();
        double[] byTime = repairs.timeShares();
        double part = 1 / (2 + faults);
        biased = new double[shares.length];
        Arrays.setAll(biased, i -> (1 - part) * shares[i] + part * byTime[i]);
    }

    @Override
    public double getAsDouble() {
        int band = likelihood.draw(likelihood.followsTruth() ? shares : biased);
        likelihood.favour(biased[band] / shares[band]);
        return bands.get(band).draw(random);
    }
}
