package dev.redoubt.report.internal.html;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Readings;
import dev.redoubt.report.internal.EscapedText;
import dev.redoubt.report.internal.Wording;
import java.util.List;
import java.util.function.Supplier;

/** The data from which plot.js draws a plot. */
final class PlotView {
    private PlotView() {}

    static void write(Plot plot, Markup html) {
        JsonArray allSeries = new JsonArray();
        int offAxes = 0;
        for (Plot.Series series : plot.series()) {
            JsonArray points = new JsonArray();
            series.points().stream()
                    .filter(point -> fits(plot, point))
                    .forEach(point -> points.add(point(plot, point)));
            offAxes += series.points().size() - points.size();
            JsonObject json = new JsonObject();
            json.addProperty("name", EscapedText.line(series.name()));
            json.addProperty("style", series.style().name());
            json.add("points", points);
            allSeries.add(json);
        }
        JsonObject data = new JsonObject();
        data.add("x", axis(plot.x()));
        data.add("y", axis(plot.y()));
        data.add("series", allSeries);
        html.open("div.plot", "data-view", "plot").data("data", data).close();
        if (offAxes > 0) {
            html.leaf("p.note", "Points left out because these axes cannot show their values: " + offAxes + ".");
        }
    }

    /** The charts that the points drawn can open, in the order of those points. */
    static List<Supplier<Chart>> details(Plot plot) {
        return plot.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> fits(plot, point))
                .flatMap(point -> point.detail().stream())
                .toList();
    }

    private static boolean fits(Plot plot, Plot.Point point) {
        return fits(plot.x(), point.x()) && fits(plot.y(), point.y());
    }

    private static boolean fits(Plot.Axis axis, double value) {
        return Double.isFinite(axis.unit().fromBase(value)) && (value > 0 || !axis.logarithmic());
    }

    private static JsonArray point(Plot plot, Plot.Point point) {
        JsonArray json = new JsonArray();
        json.add(plot.x().unit().fromBase(point.x()));
        json.add(plot.y().unit().fromBase(point.y()));
        json.add(Readings.of(point.x(), plot.x().unit()));
        json.add(Readings.of(point.y(), plot.y().unit()));
        json.add(EscapedText.line(point.label()));
        json.add(point.detail().isPresent());
        return json;
    }

    private static JsonObject axis(Plot.Axis axis) {
        JsonObject json = new JsonObject();
        json.addProperty("label", EscapedText.line(axis.label()));
        json.addProperty("heading", EscapedText.line(Wording.heading(axis.label(), axis.unit())));
        json.addProperty("logarithmic", axis.logarithmic());
        return json;
    }
}
