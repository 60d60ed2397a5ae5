package dev.redoubt.multiprocessor.internal.strata;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Gamma;
import dev.redoubt.core.distribution.Lognormal;
import dev.redoubt.core.distribution.Pareto;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.distribution.Uniform;
import dev.redoubt.core.distribution.Weibull;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import java.util.List;
import java.util.stream.Stream;

/**
 * The time scales of the flow of ordinary tasks, in the time of the clock.
 *
 * @param service the mean time of a replica
 * @param variability its variance over the square of its mean
 * @param reach the longest replica that matters, if that is far above the mean; otherwise 0
 * @param gap the longest mean gap between the arrivals of a stream; 0 under saturation
 * @param pause the longest gap that matters, if that is far above the mean; otherwise 0
 */
public record Flow(double service, double variability, double reach, double gap, double pause) {
    /** Mean service times in which a saturated system with constant times forgets a disturbance. */
    public static final double SETTLING = 12;

    /** The short ones pull the mean of the lengths, weighted by length, below those that set the beat. */
    private static final double BEAT_MARGIN = 1.5;

    private static final double MOST_DEPHASING = 5000;

    /** All tasks of a system. */
    static Flow of(Multiprocessor system, double reach, double horizon) {
        double gap = gaps(system).stream().mapToDouble(Times::mean).max().orElse(0);
        return new Flow(system.meanService(), system.serviceVariability(), reach, gap, pause(system, horizon));
    }

    /** Some of its tasks, which arrive in one stream if they arrive. */
    static Flow merged(Multiprocessor system, double service, double variability, double reach, double horizon) {
        double gap = system.isSaturated() ? 0 : 1 / system.taskRate(1);
        return new Flow(service, variability, reach, gap, pause(system, horizon));
    }

    /** The time to forget a disturbance. M/M/1 relaxes in 1 / (1 - sqrt(load))^2 service times; this allows four. */
    public double settling(double load) {
        double slack = 1 - Math.sqrt(load);
        double queueing = load > 0 ? 2 / (slack * slack) : 0;
        // Processors that start together and have nearly constant times take long to fall out of step.
        double dephasing = variability > 0 ? Math.min(MOST_DEPHASING, 0.5 / variability) : 0;
        return service * ((1 + variability) * (SETTLING + queueing) + dephasing)
                + 4 * gap
                + 3 * (reach / (1 - load) + pause);
    }

    /**
     * About the length of the task or gap that an instant falls into, if such lengths can set a beat. They cannot if
     * they are spread, and need not be counted if they are all the same, since a jump keeps that phase.
     */
    public double beat(Multiprocessor system) {
        List<Times> pacing = system.isSaturated()
                ? system.workload().stream().map(TaskType::service).toList()
                : gaps(system);
        boolean spread = pacing.stream().map(Strata::values).allMatch(Flow::isSpread);
        if (system.isSaturated()) {
            return spread || variability == 0 ? 0 : Math.max(reach, BEAT_MARGIN * service * (1 + variability));
        }
        boolean periodic = pacing.stream().allMatch(times -> times.variance() == 0 && times.mean() == gap);
        double longest = pacing.stream()
                .mapToDouble(times -> times.mean() + times.variance() / times.mean())
                .max()
                .orElseThrow();
        // A tail that holds next to none of the time can still have most of the variance.
        return spread || periodic ? 0 : Math.min(BEAT_MARGIN * longest, Math.max(pause, SETTLING * gap));
    }

    /**
     * With one mode and a deviation of a fifth of its mean, each draw halves what is left of a phase, and settling has
     * twelve.
     */
    private static boolean isSpread(Distribution time) {
        return Stream.of(Uniform.class, Exponential.class, Gamma.class, Weibull.class, Lognormal.class, Pareto.class)
                        .anyMatch(family -> family.isInstance(time))
                && time.variance() >= 0.04 * time.mean() * time.mean();
    }

    private static List<Times> gaps(Multiprocessor system) {
        return system.workload().stream()
                .flatMap(type -> type.arrivals().stream())
                .toList();
    }

    /** An instant falls into a gap in proportion to its length, so a few long ones can hold much of the time. */
    private static double pause(Multiprocessor system, double horizon) {
        double longest = 0;
        for (Times times : gaps(system)) {
            Distribution gap = Strata.values(times);
            double pause = SETTLING * gap.mean();
            while (pause < horizon && gap.excess(pause) + pause * gap.tail(pause) > Strata.MINOR * gap.mean()) {
                pause *= 2;
                longest = Math.max(longest, pause);
            }
        }
        return longest;
    }
}
