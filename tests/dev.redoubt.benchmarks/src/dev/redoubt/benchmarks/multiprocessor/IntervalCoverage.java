package dev.redoubt.benchmarks.multiprocessor;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.multiprocessor.Condition;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Measure;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.MixCoverage;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Simulator;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/** How often the intervals of runs that stop at a precision cover the true value, and how far off their mean is. */
public final class IntervalCoverage {
    private static final int SEEDS = 100;

    private IntervalCoverage() {}

    /** Prints the table. */
    public static void run() {
        Markdown.table(
                "Coverage over " + SEEDS + " seeds", List.of("Study", "True value", "Covered", "Mean over true value"));
        // Erlang's C formula gives a chance of waiting of 4/9.
        for (Horizon horizon : List.of(new Horizon.Batches(), new Horizon.Cycles())) {
            String name = "Response time of M/M/3, by "
                    + horizon.getClass().getSimpleName().toLowerCase(Locale.ROOT);
            row(name, Studies.queue(3, 2.0 / 3), horizon, Method.PLAIN, Measure.RESPONSE_TIME, 1 + 4.0 / 9);
        }
        row(
                "Permanent faults outvote TMR, `jump`",
                Studies.tmr(3, 1e-8, new FaultMix(1, List.of(), 0, 0)),
                new Horizon.Missions(5e7, Studies.ANY_EVENT),
                Method.JUMP,
                Measure.FAILURE_PROBABILITY,
                1 - 3 * Math.exp(-1) + 2 * Math.exp(-1.5));
        row(
                "Transient faults coincide in TMR, `rare`",
                Studies.plainTmr(3, 1.3e-8),
                new Horizon.Missions(2e6, Studies.ANY_EVENT),
                Method.RARE,
                Measure.FAILURE_PROBABILITY,
                Studies.plainTmrFailure(1.3e-8, 2e6));
        row(
                "A fault joins a latent intermittent one, `rare`",
                Studies.latentTmr(1e-8),
                new Horizon.Missions(1e5, Condition.anyOf(Event.DETECTED, Event.UNDETECTED)),
                Method.RARE,
                Measure.FAILURE_PROBABILITY,
                Studies.latentFailure(1e-8, 1e5));
    }

    /** Prints the table of the random mixes. */
    public static void mixes() {
        Markdown.table(
                "Coverage over " + SEEDS + " random mixes of each kind",
                List.of("Kind of mix", "Covered", "Widened", "Mean over true value"));
        MixCoverage.over(SEEDS)
                .forEach(found -> Markdown.row(List.of(
                        found.kind(),
                        Integer.toString(found.covered()),
                        Integer.toString(found.widened()),
                        Markdown.format(
                                "%.3f ± %.3f",
                                found.mean().value(),
                                found.mean().high() - found.mean().value()))));
    }

    private static void row(
            String name, Multiprocessor system, Horizon horizon, Method method, Measure measure, double truth) {
        Simulator simulator = Studies.toPrecision(system, horizon, method, 0.1, measure);
        List<Estimate> found = LongStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> simulator.run(seed, 2, Progress.NONE).get(measure))
                .toList();
        Ratio mean = new Ratio();
        found.forEach(each -> mean.add(each.value(), truth));
        Markdown.row(List.of(
                name,
                Numbers.rounded(truth, 4),
                Markdown.format(
                        "%.1f%%",
                        100.0
                                * found.stream()
                                        .filter(each -> each.low() <= truth && truth <= each.high())
                                        .count()
                                / SEEDS),
                Markdown.format(
                        "%.4f ± %.4f",
                        mean.estimate().value(),
                        mean.estimate().high() - mean.estimate().value())));
    }
}
