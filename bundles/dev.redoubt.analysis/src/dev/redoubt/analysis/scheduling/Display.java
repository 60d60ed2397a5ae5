package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.SystemCharts;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import java.util.List;

/** The units in which one analysis is shown: none if the model has none, and rates as its objective is written. */
record Display(boolean units, Unit rate) {
    static Display of(SchedulingSetup setup, boolean units) {
        if (setup.objective() instanceof SchedulingSetup.Gsfr gsfr) {
            return new Display(units, gsfr.rate().unit());
        }
        if (setup.objective() instanceof SchedulingSetup.GsfrRange range) {
            return new Display(units, range.first().unit());
        }
        return new Display(units, Units.natural(units ? Dimension.RATE : Dimension.NONE, 0));
    }

    /** The unit for times of about this size. */
    Unit time(double typical) {
        return Units.natural(units ? Dimension.TIME : Dimension.NONE, typical);
    }

    String rateText(double value) {
        return Readings.of(value, rate);
    }

    String timeText(double value) {
        return Readings.of(value, time(value));
    }

    List<Chart> systemCharts(SchedulingSetup setup) {
        SystemCharts charts = new SystemCharts(units, rate);
        return List.of(charts.taskGraph(setup.application(), setup.platform()), charts.platform(setup.platform()));
    }
}
