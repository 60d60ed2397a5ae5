package dev.redoubt.report;

import dev.redoubt.core.result.BlockDiagram;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.result.Timeline;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs to render. */
final class Samples {
    static final Unit MS = Units.parse("ms").orElseThrow();
    static final Unit PER_HOUR = Units.parse("/h").orElseThrow();

    /** Text that means something to HTML, scripts, ECharts, CSV or XML, and that every output can hold as it is. */
    static final String MARKUP =
            "</script><img src=x onerror=\"document.title='hit'\"><!-- ]]> &lt; {a|b} {c} $1 \\ \"q\", \uD83D\uDE80";

    /** Characters that act instead of show, or that no file can hold. */
    static final String UNPRINTABLE = "a" + (char) 0 + (char) 0x1B + (char) 0x9B + (char) 0x2028 + (char) 0x202E
            + (char) 0xD800 + "b" + (char) 0xDC00 + (char) 0xFFFF;

    static final String UNPRINTABLE_SHOWN = "a\\u0000\\u001B\\u009B\\u2028\\u202E\\uD800b\\uDC00\\uFFFF";

    private Samples() {}

    static Run run(List<Judgement> requirements, Result... analyses) {
        return new Run("brakes", "", 7, List.of(), List.of(analyses), requirements);
    }

    static Run run(Result... analyses) {
        return run(List.of(), analyses);
    }

    static Judgement requirement(Verdict verdict) {
        return new Judgement("plan.length <= 60 ms", "", verdict, List.of("plan.length = 31.5 ms"));
    }

    static Result result(String name, Status status, List<Table> tables, Chart... charts) {
        return new Result(
                name,
                "schedule",
                "bsh",
                status,
                Map.of("target", new Quantity(PER_HOUR.toBase(1e-9), PER_HOUR)),
                List.of(
                        Metric.exact("length", "Length", 0.0315, MS),
                        new Metric("loss", "Loss", 1e-20, Unit.NONE, Optional.of(new Metric.Interval(0, 3e-20)))),
                tables,
                List.of(charts),
                List.of("The reason."),
                List.of("The method."));
    }

    static Result plan(Table... tables) {
        return result("plan", Status.FINISHED, List.of(tables));
    }

    static Result drawing(Chart... charts) {
        return result("plan", Status.FINISHED, List.of(), charts);
    }

    static Table slots() {
        return new Table(
                "slots",
                "Slots",
                true,
                List.of(
                        new Table.Column("task", "Task"),
                        new Table.Column("start", "Start", MS),
                        new Table.Column("block", "Block"),
                        new Table.Column("late", "Late")),
                List.of(
                        Map.of("task", "sense", "start", 0.1 + 0.2, "block", 1234567, "late", true),
                        Map.of("task", "act", "start", -1e-20)));
    }

    static Table texts(String key, List<String> cells) {
        return new Table(
                "texts",
                key,
                true,
                List.of(new Table.Column(key, key)),
                cells.stream().map(cell -> Map.<String, Object>of(key, cell)).toList());
    }

    static Timeline timeline(String text, int bars) {
        Timeline.Style[] styles = Timeline.Style.values();
        return new Timeline(
                text,
                text,
                MS,
                List.of(text),
                IntStream.range(0, bars)
                        .mapToObj(i -> new Timeline.Bar(0, i * 1e-3, i * 1e-3 + 5e-4, text, i, styles[i % 3], text))
                        .toList());
    }

    static Network chain(String text, int nodes) {
        return new Network(
                text,
                text,
                true,
                Collections.nCopies(nodes, new Network.Node(text, text, Network.Shape.ACTIVITY)),
                IntStream.range(1, nodes)
                        .mapToObj(i -> new Network.Edge(i - 1, i, text))
                        .toList());
    }

    static Plot plot(String text, int points, Supplier<Chart> detail) {
        List<Plot.Point> series = IntStream.range(0, points)
                .mapToObj(i -> new Plot.Point(1e-12 * (1 + 999 * i), 1e-20 * (i + 1), text, Optional.of(detail)))
                .toList();
        return new Plot(
                text,
                text,
                new Plot.Axis(text, Unit.NONE, true),
                new Plot.Axis(text, Unit.NONE, false),
                List.of(new Plot.Series(text, Plot.Style.STEPS, series)));
    }

    static BlockDiagram.Block block(String text, double failureProbability, int secondaries) {
        List<BlockDiagram.Element> elements =
                new ArrayList<>(Collections.nCopies(secondaries, new BlockDiagram.Element(text, text, false, 1e-20)));
        elements.add(new BlockDiagram.Element(text, text, true, failureProbability));
        return new BlockDiagram.Block(text, text, failureProbability, List.of(new BlockDiagram.Branch(elements)));
    }

    /** A run with every kind of chart, and one text wherever a text can go. */
    static Run everywhere(String text) {
        Result result = new Result(
                text,
                text,
                text,
                Status.FAILED,
                Map.of(text, Quantity.of(1.5)),
                List.of(Metric.exact(text, text, 2.5, MS)),
                List.of(texts(text, Collections.nCopies(101, text))),
                List.of(
                        timeline(text, 3),
                        chain(text, 3),
                        plot(text, 2, () -> timeline(text, 1)),
                        new BlockDiagram(text, text, List.of(block(text, 0.1, 0), block(text, 0.2, 5)))),
                List.of(text),
                List.of(text));
        return new Run(
                text,
                text,
                1,
                List.of(new Run.Input(text, text, text)),
                List.of(result),
                List.of(new Judgement(text, text, Verdict.UNMET, List.of(text))));
    }
}
