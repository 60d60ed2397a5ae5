package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.exchange.internal.TgffBlock.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads the output of Task Graphs For Free, and the E3S benchmarks in its format. Tasks and arcs have types, which
 * tables turn into times and sizes. All graphs of a file become one application.
 */
public final class TgffReader {
    private static final String[] TIME_COLUMNS = {
        "(task|exec|execution|run)_?time|wcet|time", "(?!preempt).*(time|wcet).*", "exec.*|duration|latency|delay"
    };
    private static final String[] SIZE_COLUMNS = {
        ".*(quant|size|volume|data|bits|bytes).*", ".*(time|delay|latency).*", "(?!version|valid).*"
    };

    private final TextFile file;
    private final List<String> remarks = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Integer, Double> deadlines = new HashMap<>();
    private final FlowCollector arcs = new FlowCollector();
    private final Set<Double> periods = new TreeSet<>();
    private boolean softDeadlines;

    private record Entry(String graph, SourceToken name, SourceToken type) {}

    public TgffReader(TextFile file) {
        this.file = file;
    }

    /** One instance of each graph, with a kind of processor for each table of times. */
    public TaskGraph read(String name) {
        List<TgffBlock> blocks = TgffBlock.all(file);
        List<TgffBlock> graphs = blocks.stream().filter(TgffReader::isGraph).toList();
        List<TgffTable> tables = blocks.stream()
                .filter(block -> !isGraph(block))
                .map(block -> new TgffTable(file, block))
                .toList();
        Optional<Map<Integer, Double>> sizes = sizes(tables);
        graphs.forEach(graph -> read(graph, sizes));
        if (entries.isEmpty()) {
            throw fault(new SourceToken("", 0), "the file has no graph with a TASK");
        }
        List<String> kinds = new ArrayList<>();
        List<Map<Integer, Double>> times = new ArrayList<>();
        for (TgffTable table : tables) {
            if (!table.isAboutLinks()) {
                table.column("times", TIME_COLUMNS).ifPresent(column -> {
                    kinds.add(table.name());
                    times.add(table.values(column));
                });
            }
        }
        if (kinds.isEmpty()) {
            throw fault(
                    entries.get(0).type,
                    "no processor table gives the times of the types, under a comment such as '#"
                            + " type version exec_time'");
        }
        List<TaskGraph.Task> tasks = tasks(times);
        OptionalDouble bandwidth = bandwidth(tables);
        describe(graphs.size());
        return new TaskGraph(
                name, false, tasks, arcs.flows(tasks), remarks, new TaskGraph.Hardware(kinds, 1, bandwidth));
    }

    private static boolean isGraph(TgffBlock block) {
        return block.lines().stream()
                .anyMatch(line -> !line.comment()
                        && (line.first().is("TASK") || line.first().is("ARC")));
    }

    private void read(TgffBlock graph, Optional<Map<Integer, Double>> sizes) {
        List<Line> lines =
                graph.lines().stream().filter(line -> !line.comment()).toList();
        Map<String, Integer> positions = new HashMap<>();
        for (Line line : lines) {
            if (line.first().is("TASK")) {
                List<SourceToken> words = fields(line, "TASK name TYPE 0");
                if (positions.putIfAbsent(words.get(1).text(), entries.size()) != null) {
                    throw fault(
                            words.get(1),
                            "this graph already has a task '" + words.get(1).text() + "'");
                }
                entries.add(new Entry(graph.label().replace(' ', '_'), words.get(1), words.get(3)));
            }
        }
        for (Line line : lines) {
            switch (line.first().text().toUpperCase(Locale.ROOT)) {
                case "TASK", "APERIODIC" -> {}
                case "PERIOD" -> periods.add(fields(line, "PERIOD 1").get(1).amount(file, TgffBlock.CODE));
                case "ARC" -> {
                    List<SourceToken> words = fields(line, "ARC name FROM source TO target TYPE 0");
                    arcs.add(
                            task(positions, words.get(3)),
                            task(positions, words.get(5)),
                            size(sizes, words.get(7)),
                            message -> line.first().fault(file, message, "cycle"));
                }
                case "HARD_DEADLINE", "DEADLINE", "SOFT_DEADLINE" -> {
                    List<SourceToken> words = fields(line, line.first().text() + " name ON task AT 1");
                    int task = task(positions, words.get(3));
                    double time = words.get(5).amount(file, TgffBlock.CODE);
                    if (line.first().is("SOFT_DEADLINE")) {
                        softDeadlines = true;
                    } else {
                        deadlines.merge(task, time, Math::min);
                    }
                }
                default -> throw fault(line.first(), "expected PERIOD, TASK, ARC, HARD_DEADLINE or SOFT_DEADLINE");
            }
        }
    }

    /** The words of a line that has the keywords of a form, in every second place. More may follow. */
    private List<SourceToken> fields(Line line, String form) {
        List<String> expected = List.of(form.split(" ", -1));
        for (int i = 0; i < expected.size(); i++) {
            if (i >= line.words().size() || (i % 2 == 0 && !line.words().get(i).is(expected.get(i)))) {
                throw fault(line.words().get(Math.min(i, line.words().size() - 1)), "write it like '" + form + "'");
            }
        }
        return line.words();
    }

    private int task(Map<String, Integer> positions, SourceToken name) {
        Integer position = positions.get(name.text());
        if (position == null) {
            throw fault(name, "this graph has no task '" + name.text() + "'");
        }
        return position;
    }

    private double size(Optional<Map<Integer, Double>> sizes, SourceToken type) {
        int number = type.whole(file, TgffBlock.CODE);
        return sizes.map(table -> Optional.ofNullable(table.get(number))
                        .orElseThrow(() -> fault(type, "the table of transfers has no type " + number)))
                .orElse(0.0);
    }

    private List<TaskGraph.Task> tasks(List<Map<Integer, Double>> tables) {
        boolean repeats =
                entries.stream().map(entry -> entry.name.text()).distinct().count() < entries.size();
        List<TaskGraph.Task> tasks = new ArrayList<>();
        for (Entry entry : entries) {
            int type = entry.type.whole(file, TgffBlock.CODE);
            List<Double> times = tables.stream()
                    .map(table -> table.getOrDefault(type, Double.POSITIVE_INFINITY))
                    .toList();
            if (times.stream().noneMatch(Double::isFinite)) {
                throw fault(entry.type, "no processor table has a valid time for type " + type);
            }
            Double deadline = deadlines.get(tasks.size());
            tasks.add(new TaskGraph.Task(
                    (repeats ? entry.graph + "_" : "") + entry.name.text(),
                    times,
                    deadline == null ? OptionalDouble.empty() : OptionalDouble.of(deadline)));
        }
        return tasks;
    }

    private Optional<Map<Integer, Double>> sizes(List<TgffTable> tables) {
        for (TgffTable table : tables) {
            if (table.isAboutLinks() && table.column("sizes", SIZE_COLUMNS).isPresent()) {
                remarks.add("The sizes of the flows are from " + table.label() + ".");
                return Optional.of(
                        table.values(table.column("sizes", SIZE_COLUMNS).getAsInt()));
            }
        }
        remarks.add("The file has no table of transfers, so its flows have no size.");
        return Optional.empty();
    }

    private OptionalDouble bandwidth(List<TgffTable> tables) {
        for (TgffTable table : tables) {
            double bitTime = table.attribute("bit_time")
                    .map(word -> word.amount(file, TgffBlock.CODE))
                    .orElse(0.0);
            if (table.isAboutLinks() && bitTime > 0) {
                remarks.add("The file's first link, " + table.name() + ", has a bit time of " + Numbers.exact(bitTime)
                        + ".");
                return OptionalDouble.of(Double.parseDouble(Numbers.rounded(1 / bitTime, 12)));
            }
        }
        return OptionalDouble.empty();
    }

    private void describe(int graphs) {
        if (graphs > 1) {
            remarks.add("Each of the " + graphs + " graphs runs once, and all start at time 0.");
        }
        if (!periods.isEmpty()) {
            remarks.add("Periods are not imposed. The file gives "
                    + String.join(", ", periods.stream().map(Numbers::exact).toList()) + ".");
        }
        if (softDeadlines) {
            remarks.add("Soft deadlines are left out.");
        }
    }

    private BadInputException fault(SourceToken word, String message) {
        return word.fault(file, message, TgffBlock.CODE);
    }
}
