package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;

/** The units in which a simulation is shown: none if the model has none. */
record Display(boolean units) {
    /** The unit for times of about this size. */
    Unit time(double typical) {
        return Units.natural(units ? Dimension.TIME : Dimension.NONE, typical);
    }

    /** Per second, unless the rate is too slow for that to read well. */
    Unit rate(double typical) {
        return units && Math.abs(typical) >= 1
                ? Unit.base(Dimension.RATE)
                : Units.natural(units ? Dimension.RATE : Dimension.NONE, typical);
    }

    String timeText(double value) {
        return Readings.of(value, time(value));
    }

    Metric metric(SimulationMetric metric, Estimate estimate) {
        Unit unit = metric == SimulationMetric.UTILIZATION ? Unit.PERCENT : Unit.NONE;
        if (!metric.dimension().isNone()) {
            unit = metric.dimension().equals(Dimension.TIME) ? time(estimate.value()) : rate(estimate.value());
        }
        return estimate.asMetric(metric.key(), metric.label(), unit);
    }
}
