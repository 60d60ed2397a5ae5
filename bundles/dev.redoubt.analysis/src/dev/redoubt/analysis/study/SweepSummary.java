package dev.redoubt.analysis.study;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.study.StudySetup;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The metrics and charts of a sweep. */
final class SweepSummary {
    private SweepSummary() {}

    static void write(Readout readout, StudySetup setup, List<Series> shown, ResultBuilder result) {
        result.metric("points", "Points", readout.rows(), Unit.NONE);
        double met = (double) readout.rowsWhere(Outcome.MET::equals).count();
        result.metric(new Estimate(
                        met, met, (double) readout.rowsWhere(Outcome::mayMeet).count())
                .asMetric(
                        "metPoints",
                        readout.isJudged() ? "Points that meet the requirements" : "Points finished",
                        Unit.NONE));
        // An extreme over some of the points would pass for one over all.
        setup.shown().stream()
                .findFirst()
                .flatMap(readout::metric)
                .filter(Series::isComplete)
                .ifPresent(series -> {
                    result.metric(extreme(readout, series, Math::min)
                            .asMetric("least", "Least " + series.key(), series.unit()));
                    result.metric(extreme(readout, series, Math::max)
                            .asMetric("greatest", "Greatest " + series.key(), series.unit()));
                });
        SweepCharts charts = new SweepCharts(readout);
        shown.forEach(series -> charts.of(series).forEach(result::chart));
        result.explain(
                List.of("The analyses ran at every combination of the values. All points use the same seed, so that"
                        + " sampled results differ by the parameters more than by chance."
                        + " Each interval holds for its own point."));
    }

    private static Estimate extreme(Readout readout, Series series, DoubleBinaryOperator pick) {
        return new Estimate(
                extreme(readout, series::value, pick),
                extreme(readout, series::low, pick),
                extreme(readout, series::high, pick));
    }

    private static double extreme(Readout readout, IntToDoubleFunction value, DoubleBinaryOperator pick) {
        return IntStream.range(0, readout.rows())
                .mapToDouble(value)
                .reduce(pick)
                .orElseThrow();
    }
}
