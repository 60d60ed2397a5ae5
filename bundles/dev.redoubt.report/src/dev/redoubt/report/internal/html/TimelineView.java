package dev.redoubt.report.internal.html;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.redoubt.core.result.Timeline;
import dev.redoubt.core.units.Unit;
import dev.redoubt.report.internal.EscapedText;
import dev.redoubt.report.internal.layout.LaneRows;
import java.math.BigDecimal;
import java.math.MathContext;

/** The data from which timeline.js draws a Gantt chart. */
final class TimelineView {
    private static final int MOST_BARS = 30_000;
    private static final int MOST_LANES = 400;
    private static final MathContext PRECISION = new MathContext(9);

    private TimelineView() {}

    static void write(Timeline timeline, TextPool texts, Markup html) {
        if (timeline.bars().size() > MOST_BARS || timeline.lanes().size() > MOST_LANES) {
            html.leaf(
                    "p.note",
                    "The picture is left out: it has " + timeline.bars().size() + " bars in "
                            + timeline.lanes().size() + " lanes, and the limits are " + MOST_BARS + " and "
                            + MOST_LANES + ".");
            return;
        }
        LaneRows rows = new LaneRows(timeline);
        JsonArray lanes = new JsonArray();
        for (int i = 0; i < timeline.lanes().size(); i++) {
            JsonObject lane = new JsonObject();
            lane.addProperty("name", texts.positionOf(timeline.lanes().get(i)));
            lane.addProperty("rows", rows.rowsIn(i));
            lanes.add(lane);
        }
        // One flat list, eight numbers to a bar, is a third of the size of a list of objects.
        JsonArray bars = new JsonArray();
        for (int i = 0; i < timeline.bars().size(); i++) {
            Timeline.Bar bar = timeline.bars().get(i);
            bars.add(bar.lane());
            bars.add(rows.rowOf(i));
            bars.add(amount(bar.start(), timeline.timeUnit()));
            bars.add(amount(bar.end() - bar.start(), timeline.timeUnit()));
            bars.add(bar.group());
            bars.add(code(bar.style()));
            bars.add(texts.positionOf(bar.label()));
            bars.add(texts.positionOf(bar.detail()));
        }
        JsonObject data = new JsonObject();
        data.addProperty("unit", EscapedText.line(timeline.timeUnit().symbol()));
        data.add("lanes", lanes);
        data.add("bars", bars);
        html.open("div.timeline", "data-view", "timeline").data("data", data).close();
    }

    private static int code(Timeline.Style style) {
        return switch (style) {
            case PRIMARY -> 0;
            case SECONDARY -> 1;
            case MARKER -> 2;
        };
    }

    private static BigDecimal amount(double value, Unit unit) {
        return BigDecimal.valueOf(value).divide(unit.factor(), PRECISION).stripTrailingZeros();
    }
}
