package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.internal.machine.Totals;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Pilot runs that lengthen the batches until neighbours are no longer correlated (section 2.2). */
final class BatchLength {
    private static final int PILOT_BATCHES = 256;
    private static final double FIRST_TASKS = 32;

    /** Some 2.4 standard errors of the correlation of independent batches. */
    private static final double CORRELATED = 0.15;

    /** The correlation that is left falls in proportion to the length. */
    private static final double MARGIN = 8;

    private static final List<ToDoubleFunction<Totals>> WATCHED = List.of(
            totals -> totals.tasks,
            totals -> totals.response,
            totals -> totals.busy,
            totals -> totals.down,
            totals -> totals.detected + totals.undetected);

    private BatchLength() {}

    static double choose(Multiprocessor system, Strata strata, Ledger pilot) {
        double length = FIRST_TASKS
                * Math.max(
                        system.meanService(),
                        1 / system.taskRate(system.processors().size()));
        // A pilot that is over before the first lasting fault would take the slowest changes for none at all.
        double lasting = system.processors().stream()
                .mapToDouble(processor ->
                        processor.faultRate() * (1 - processor.faults().transients()))
                .sum();
        double repair = system.diagnosis()
                .flatMap(Diagnosis::repair)
                .map(Distribution::mean)
                .orElse(0.0);
        length = Math.max(length, Math.max(repair, lasting > 0 ? 1 / lasting : 0));
        // The warm-up must also outlast the longest tasks, gaps and repairs that take up much of the time.
        length = Math.max(length, strata.longestThatFillsTime() / MARGIN);
        pilot.driver.start();
        while (isCorrelated(pilot, length)) {
            length *= 2;
        }
        return MARGIN * length;
    }

    private static boolean isCorrelated(Ledger pilot, double length) {
        double[][] series = new double[WATCHED.size()][PILOT_BATCHES];
        for (int batch = 0; batch < PILOT_BATCHES; batch++) {
            pilot.clear();
            pilot.driver.advance(length);
            for (int i = 0; i < series.length; i++) {
                series[i][batch] =
                        WATCHED.get(i).applyAsDouble(pilot.driver.machine().totals());
            }
        }
        return Stream.of(series).anyMatch(BatchLength::isCorrelated);
    }

    private static boolean isCorrelated(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares = 0;
        double products = 0;
        for (int i = 0; i < values.length; i++) {
            squares += (values[i] - mean) * (values[i] - mean);
            products += i == 0 ? 0 : (values[i] - mean) * (values[i - 1] - mean);
        }
        boolean varies = squares > 1e-14 * mean * mean * values.length;
        return varies && products > CORRELATED * squares;
    }
}
