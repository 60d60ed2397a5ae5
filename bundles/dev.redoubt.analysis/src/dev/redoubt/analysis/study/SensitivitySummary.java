package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Readings;
import dev.redoubt.model.study.StudySetup;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How far each parameter moves a metric between its two ends, while the others stay as they are. */
final class SensitivitySummary {
    private SensitivitySummary() {}

    /** One parameter's effect. Its rows follow the base, which is row 0. */
    private record Swing(Series parameter, Series metric, int low, int high) {
        Estimate change() {
            return new Estimate(
                    metric.value(high) - metric.value(low),
                    metric.low(high) - metric.high(low),
                    metric.high(high) - metric.low(low));
        }

        Estimate size() {
            Estimate change = change();
            return new Estimate(
                    Math.abs(change.value()),
                    Math.max(0, Math.max(change.low(), -change.high())),
                    Math.max(change.high(), -change.low()));
        }

        /** The slope on logarithmic axes, which is the exponent of a power law. */
        @Nullable
        Double elasticity() {
            double slope = StrictMath.log(metric.value(high) / metric.value(low))
                    / StrictMath.log(parameter.value(high) / parameter.value(low));
            return Double.isFinite(slope) && parameter.value(low) != 0 ? slope : null;
        }

        String range() {
            return Readings.of(parameter.value(low), parameter.unit()) + " to "
                    + Readings.of(parameter.value(high), parameter.unit());
        }
    }

    static void write(Readout readout, StudySetup setup, List<Series> shown, ResultBuilder result) {
        for (Series metric : shown) {
            List<Swing> swings = IntStream.range(0, readout.parameters().size())
                    .mapToObj(i -> new Swing(readout.parameters().get(i), metric, 2 * i + 1, 2 * i + 2))
                    .filter(swing -> metric.has(swing.low()) && metric.has(swing.high()))
                    .sorted(Comparator.comparingDouble(swing -> -swing.size().value()))
                    .toList();
            int position = shown.indexOf(metric);
            if (metric.key().equals(setup.shown().get(0).label()) && metric.isComplete()) {
                headline(swings, metric, result);
            }
            result.chart(new Comparison(
                    "What moves " + metric.key(),
                    "Its change as each parameter goes from its first value to its second.",
                    false,
                    swings.stream()
                            .map(swing -> swing.change()
                                    .asMetric(
                                            swing.parameter().key(),
                                            swing.parameter().key(),
                                            metric.unit()))
                            .toList()));
            TableBuilder table = new TableBuilder(
                            position == 0 ? "swings" : "swings" + (position + 1), "What moves " + metric.key())
                    .column("parameter", "Parameter")
                    .column("range", "Range")
                    .column("first", "At the first", metric.unit())
                    .column("second", "At the second", metric.unit())
                    .column("change", "Change", metric.unit())
                    .column("elasticity", "Elasticity");
            swings.forEach(swing -> table.row(
                    swing.parameter().key(),
                    swing.range(),
                    metric.value(swing.low()),
                    metric.value(swing.high()),
                    swing.change().value(),
                    swing.elasticity()));
            result.table(table.buildSummary());
        }
        result.explain(
                List.of("Each parameter took its two values in turn, while the others kept those of the model, so"
                        + " effects that need two to move together do not show. An elasticity of 2"
                        + " means that 1 % more of the"
                        + " parameter gives about 2 % more of the metric. All points use the same seed."));
    }

    private static void headline(List<Swing> swings, Series metric, ResultBuilder result) {
        Swing first = swings.get(0);
        Estimate largest = new Estimate(
                first.size().value(),
                swings.stream().mapToDouble(swing -> swing.size().low()).max().orElseThrow(),
                swings.stream().mapToDouble(swing -> swing.size().high()).max().orElseThrow());
        result.metric(largest.asMetric("largestSwing", "Largest change of " + metric.key(), metric.unit()));
        boolean clear = swings.stream()
                .skip(1)
                .allMatch(other -> other.size().high() < first.size().low());
        result.note(
                largest.high() == 0
                        ? "No parameter moves " + metric.key() + "."
                        : "'" + first.parameter().key() + "' moves " + metric.key() + " most"
                                + (clear ? "." : ", but another may move it as far."));
    }
}
