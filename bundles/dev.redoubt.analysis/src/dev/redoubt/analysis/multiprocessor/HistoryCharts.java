package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Plot;
import dev.redoubt.core.result.Timeline;
import dev.redoubt.core.result.Timeline.Bar;
import dev.redoubt.core.result.Timeline.Style;
import dev.redoubt.core.units.Unit;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.History;
import dev.redoubt.multiprocessor.Multiprocessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Pictures of one recorded mission. */
record HistoryCharts(Multiprocessor system, History history, Display display) {
    // Groups of bars, chosen for the colours that they get.
    private static final int CALM = 0;
    private static final int WARNING = 1;
    private static final int BAD = 3;
    private static final int SUSPECT = 4;
    private static final int PASSING = 5;

    private static final int MOST_ALPHA_CURVES = 12;

    List<Chart> all() {
        List<Chart> charts = new ArrayList<>();
        if (!history.incidents().isEmpty()) {
            charts.add(mission());
        }
        if (!history.alphas().isEmpty()) {
            charts.add(alphas(system.diagnosis().orElseThrow()));
        }
        if (!history.replicas().isEmpty()) {
            charts.add(closeUp());
        }
        return charts;
    }

    private Timeline mission() {
        int whole = system.processors().size();
        List<Bar> bars = new ArrayList<>();
        for (int processor = 0; processor < whole; processor++) {
            states(processor, bars);
        }
        for (History.Incident incident : history.incidents()) {
            if (incident.processor() < 0) {
                int group = incident.kind() == History.Kind.DETECTED_FAILURE ? WARNING : BAD;
                bars.add(new Bar(
                        whole, incident.time(), incident.time(), words(incident.kind()), group, Style.PRIMARY, ""));
            }
        }
        String caption = (history.complete()
                        ? "One mission"
                        : "The first " + display.timeText(history.length()) + " of one mission")
                + ", as an illustration"
                + (history.hastening() > 1
                        ? ", with faults " + Numbers.rounded(history.hastening(), 2)
                                + " times as frequent as in the model"
                        : "")
                + ". Triangles are faults. The last lane has the failures of the system.";
        return new Timeline(
                "One mission",
                caption,
                display.time(history.length()),
                Stream.concat(names().stream(), Stream.of("system")).toList(),
                bars);
    }

    /** A bar for each stretch in which a processor's state and health stay the same, and a marker for each fault. */
    private void states(int processor, List<Bar> bars) {
        String state = "";
        String fault = "";
        double since = 0;
        for (History.Incident incident : history.incidents()) {
            if (incident.processor() != processor) {
                continue;
            }
            History.Kind kind = incident.kind();
            if (kind.name().endsWith("_FAULT")) {
                bars.add(new Bar(processor, incident.time(), incident.time(), words(kind), BAD, Style.MARKER, ""));
            }
            if (kind == History.Kind.TRANSIENT_FAULT) {
                continue;
            }
            bars.add(stretch(processor, since, incident.time(), state, fault));
            since = incident.time();
            switch (kind) {
                case PERMANENT_FAULT -> fault = words(kind);
                case INTERMITTENT_FAULT -> fault = fault.isEmpty() ? words(kind) : fault;
                case SUSPENDED, REMOVED -> state = words(kind);
                default -> state = "";
            }
            fault = kind == History.Kind.REPAIRED ? "" : fault;
        }
        bars.add(stretch(processor, since, history.length(), state, fault));
        bars.removeIf(bar -> bar.style() != Style.MARKER && bar.start() == bar.end());
    }

    private static Bar stretch(int processor, double from, double to, String state, String fault) {
        if (state.isEmpty()) {
            return fault.isEmpty()
                    ? new Bar(processor, from, to, "in service", CALM, Style.SECONDARY, "")
                    : new Bar(processor, from, to, fault, BAD, Style.PRIMARY, "still in service");
        }
        int group = state.equals(words(History.Kind.REMOVED)) ? WARNING : SUSPECT;
        return new Bar(
                processor, from, to, state, group, Style.PRIMARY, fault.isEmpty() ? "with no lasting fault" : fault);
    }

    private Plot alphas(Diagnosis diagnosis) {
        SortedMap<Integer, List<Plot.Point>> curves = new TreeMap<>();
        for (History.Alpha alpha : history.alphas()) {
            if (curves.size() < MOST_ALPHA_CURVES || curves.containsKey(alpha.processor())) {
                curves.computeIfAbsent(alpha.processor(), unused -> new ArrayList<>(List.of(point(0, 0))))
                        .add(point(alpha.time(), alpha.value()));
            }
        }
        List<Plot.Series> series = new ArrayList<>();
        curves.forEach((processor, points) -> {
            points.add(point(history.length(), points.get(points.size() - 1).y()));
            series.add(new Plot.Series(names().get(processor), Plot.Style.STEPS, points));
        });
        series.add(threshold("Removal", diagnosis.removal()));
        if (Double.isFinite(diagnosis.suspension())) {
            series.add(threshold("Suspension", diagnosis.suspension()));
        }
        return new Plot(
                "Alpha in that mission",
                "For the processors that were blamed" + (curves.size() == MOST_ALPHA_CURVES ? " first" : "")
                        + ". The dashed lines are the thresholds. A removed processor keeps its last value.",
                new Plot.Axis("Time", display.time(history.length()), false),
                new Plot.Axis("Alpha", Unit.NONE, false),
                series);
    }

    private Plot.Series threshold(String name, double alpha) {
        return new Plot.Series(name, Plot.Style.BOUND, List.of(point(0, alpha), point(history.length(), alpha)));
    }

    private Timeline closeUp() {
        double from = history.replicas().stream()
                .mapToDouble(History.Replica::start)
                .min()
                .orElseThrow();
        double to = history.replicas().stream()
                .mapToDouble(History.Replica::end)
                .max()
                .orElseThrow();
        long first = history.replicas().stream()
                .mapToLong(History.Replica::task)
                .min()
                .orElseThrow();
        List<Bar> bars = new ArrayList<>();
        for (History.Replica replica : history.replicas()) {
            int group = switch (replica.fate()) {
                case CORRECT -> replica.diagnostic() ? SUSPECT : CALM;
                case WRONG -> BAD;
                case TIMED_OUT -> WARNING;
                case ABORTED -> PASSING;
            };
            bars.add(new Bar(
                    replica.processor(),
                    replica.start() - from,
                    replica.end() - from,
                    (replica.diagnostic() ? "test " : "") + (replica.task() - first + 1),
                    group,
                    group == CALM ? Style.SECONDARY : Style.PRIMARY,
                    words(replica.fate()) + (replica.diagnostic() ? ", for diagnosis only" : "")));
        }
        return new Timeline(
                "Replicas around one of its faults",
                "From " + display.timeText(from)
                        + " on, numbered by task. Red is a wrong result, orange a missing one and yellow an"
                        + " aborted replica. A test is a replica on a suspended processor.",
                display.time(to - from),
                names(),
                bars);
    }

    private List<String> names() {
        return system.processors().stream().map(Multiprocessor.Processor::name).toList();
    }

    private static Plot.Point point(double x, double y) {
        return new Plot.Point(x, y, "", Optional.empty());
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
