package dev.redoubt.multiprocessor;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import java.util.stream.Stream;

/**
 * How the intervals did over random mixes of one kind. Each seed draws a mix of its own, and simulates it.
 *
 * @param covered the intervals that held the true value
 * @param widened those that the simulator said it could not vouch for
 * @param mean of the estimates over their true values
 */
public record MixCoverage(String kind, int covered, int widened, Estimate mean) {
    /** One for each kind of mix, computed as the stream is read. */
    public static Stream<MixCoverage> over(int seeds) {
        return Stream.of(RandomMix.Kind.values()).map(kind -> of(kind, seeds));
    }

    private static MixCoverage of(RandomMix.Kind kind, int seeds) {
        int covered = 0;
        int widened = 0;
        Ratio mean = new Ratio();
        for (int seed = 1; seed <= seeds; seed++) {
            RandomMix mix = new RandomMix(kind, seed);
            Estimates found = mix.rig.run(seed);
            Estimate estimate = found.get(mix.measure);
            covered += estimate.low() <= mix.truth && mix.truth <= estimate.high() ? 1 : 0;
            boolean doubted =
                    found.doubts().stream().anyMatch(doubt -> doubt.measures().contains(mix.measure));
            widened += doubted || found.hasty() ? 1 : 0;
            mean.add(estimate.value() / mix.truth, 1);
        }
        return new MixCoverage(kind.label, covered, widened, mean.estimate());
    }
}
