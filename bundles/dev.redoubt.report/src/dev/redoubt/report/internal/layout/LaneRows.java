package dev.redoubt.report.internal.layout;

import dev.redoubt.core.result.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Splits each lane of a timeline into as few rows as keep its bars from hiding each other. */
public final class LaneRows {
    private static final int MOST_ROWS = 40;

    /** Bars that meet end to start may overlap by a rounding error, which is no reason for another row. */
    private static final double ROUNDING = 1e-12;

    private final int[] rowOfBar;
    private final List<List<Double>> rowEnds = new ArrayList<>();

    public LaneRows(Timeline timeline) {
        List<Timeline.Bar> bars = timeline.bars();
        rowOfBar = new int[bars.size()];
        timeline.lanes().forEach(lane -> rowEnds.add(new ArrayList<>()));
        IntStream.range(0, bars.size())
                .boxed()
                .filter(i -> bars.get(i).end() > bars.get(i).start())
                .sorted(Comparator.comparingDouble(i -> bars.get(i).start()))
                .forEachOrdered(i -> rowOfBar[i] = place(bars.get(i)));
    }

    /** The row, from 0, of the bar at a position in the timeline's list. Instants are in row 0. */
    public int rowOf(int bar) {
        return rowOfBar[bar];
    }

    public int rowsIn(int lane) {
        return Math.max(1, rowEnds.get(lane).size());
    }

    private int place(Timeline.Bar bar) {
        List<Double> ends = rowEnds.get(bar.lane());
        int row = 0;
        while (row < ends.size() && ends.get(row) > bar.start() + ROUNDING * Math.abs(bar.start())) {
            row++;
        }
        if (row == MOST_ROWS) {
            row = ends.indexOf(Collections.min(ends));
        }
        if (row == ends.size()) {
            ends.add(bar.end());
        } else {
            ends.set(row, Math.max(ends.get(row), bar.end()));
        }
        return row;
    }
}
