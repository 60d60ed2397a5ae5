package dev.redoubt.multiprocessor.internal.strata;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The tasks of one type whose longest replica of the first phase has its time in one band.
 *
 * @param type its position in the workload
 * @param draws the independent times of such a task: one, or as many as it has replicas
 * @param share its part of all tasks
 * @param work the mean time of their replicas
 * @param length the mean of the longest, as far as it fits into the horizon
 * @param square the mean of its square
 * @param reach the most that it can be
 * @param risk its part of the chance that transient faults coincide in a task, which grows with a power of the length
 * @param deception the same for faults whose wrong results also agree
 */
public record Stratum(
        int type,
        Band band,
        int draws,
        double share,
        double work,
        double length,
        double square,
        double reach,
        double risk,
        double deception) {
    /** The times of the first phase of one such task. The longest is drawn first, and the others below it. */
    public double[] draw(UniformRandomProvider random) {
        double chance = Band.anyOf(draws, band.beyond()) + band.probabilityOfLongest(draws) * random.nextDouble();
        double tail = Band.anyOf(1.0 / draws, chance);
        int longest = random.nextInt(draws);
        double[] times = new double[draws];
        for (int i = 0; i < draws; i++) {
            times[i] =
                    i == longest ? band.at(tail) : Band.inverse(band.time(), tail + (1 - tail) * random.nextDouble());
        }
        return times;
    }

    /** The same with its risks divided by those of all tasks. */
    Stratum relativeTo(double allRisk, double allDeception) {
        return new Stratum(
                type, band, draws, share, work, length, square, reach, risk / allRisk, deception / allDeception);
    }
}
