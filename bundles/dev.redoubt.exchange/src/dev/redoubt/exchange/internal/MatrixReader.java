package dev.redoubt.exchange.internal;

import dev.redoubt.core.table.DataColumn;
import dev.redoubt.core.table.DataTable;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.exchange.TaskGraph;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a task graph from matrices with a row for each task, named in the first column. A column that is headed by a
 * task holds the sizes of the flows into it. Any other holds the times on one processor. Without such columns the times
 * come from a second matrix, or else from the diagonal.
 */
public final class MatrixReader {
    private static final Pattern NO_FLOW = Pattern.compile("|-|-1(\\.0*)?");
    private static final Pattern NUMBER = Pattern.compile("[-+.,\\d]+");
    private static final Pattern CANNOT_RUN = Pattern.compile("(?i)-|inf|infinity|\u221E");

    private final DataColumn names;
    private final Map<String, Integer> rows = new HashMap<>();
    private final Map<Integer, DataColumn> flowColumns = new HashMap<>();
    private final List<DataColumn> timeColumns = new ArrayList<>();

    private MatrixReader(TableFile file, boolean mayHaveFlows) {
        DataTable table = file.under(headings -> headings.size() > 1)
                .orElseThrow(() -> file.fault("a matrix needs a row of headings, and the tasks in its first column"));
        names = table.columns().get(0);
        if (names.cells().isEmpty() || lacksNames(names, table.columns().get(1))) {
            throw names.fault(
                    "a matrix needs a row of headings, and below it a row for each task that starts with its name");
        }
        for (int row = 0; row < names.cells().size(); row++) {
            String name = names.cells().get(row);
            if (name.isEmpty() || rows.putIfAbsent(key(name), row) != null) {
                throw names.fault(
                        row,
                        name.isEmpty() ? "the task's name is missing" : "there is already a task like '" + name + "'");
            }
        }
        for (DataColumn column : table.columns().subList(1, table.columns().size())) {
            Integer target = mayHaveFlows ? rows.get(key(column.heading().text())) : null;
            if (column.heading().text().isEmpty()) {
                if (!column.cells().stream().allMatch(String::isEmpty)) {
                    throw column.fault("this column needs a heading: a task or a processor");
                }
            } else if (target == null) {
                timeColumns.add(column);
            } else if (flowColumns.put(target, column) != null) {
                throw column.fault("there is already a column for this task");
            }
        }
    }

    /** The graph of one matrix, with the times of another if there is one. */
    public static TaskGraph read(String name, TableFile file, Optional<TableFile> times) {
        MatrixReader matrix = new MatrixReader(file, true);
        matrix.checkSquare(times.isPresent());
        MatrixReader timed = times.map(other -> new MatrixReader(other, false)).orElse(matrix);
        List<String> remarks = new ArrayList<>();
        times.ifPresent(
                other -> remarks.add("The times are from " + other.name().replaceFirst("^.*[/\\\\]", "") + "."));
        if (matrix.flowColumns.isEmpty()) {
            remarks.add("No column is headed by a task, so the tasks are independent.");
        }
        double[] diagonal = new double[matrix.rows.size()];
        FlowCollector arcs = matrix.arcs(timed.timeColumns.isEmpty(), diagonal);
        List<TaskGraph.Task> tasks = timed.timeColumns.isEmpty() ? matrix.tasks(diagonal) : matrix.tasks(timed);
        List<String> kinds = timed.timeColumns.stream()
                .map(column -> column.heading().text())
                .toList();
        return new TaskGraph(
                name,
                false,
                tasks,
                arcs.flows(tasks),
                remarks,
                new TaskGraph.Hardware(kinds, 1, OptionalDouble.empty()));
    }

    /** Tasks may be numbered, but not with fractions, nor under a heading that starts a series such as P1, P2. */
    private static boolean lacksNames(DataColumn first, DataColumn second) {
        String heading = first.heading().text();
        boolean numbered = first.cells().stream().allMatch(NUMBER.asMatchPredicate());
        boolean fractions = first.cells().stream().anyMatch(cell -> !cell.matches("\\d+"));
        boolean series = !heading.isEmpty()
                && pattern(heading).equals(pattern(second.heading().text()));
        // Numbers such as 1.2 are names after all if one of them heads a column.
        boolean heads = first.cells().contains(second.heading().text());
        return NUMBER.matcher(heading).matches() || (numbered && !heads && (fractions || series));
    }

    /** What the names of one series have in common. */
    private static String pattern(String name) {
        return key(name).replaceAll("\\d+", "0");
    }

    /** A task without its column, or a column without its task, would pass for something else. */
    private void checkSquare(boolean timesElsewhere) {
        for (int row = 0; row < rows.size() && (timesElsewhere || !flowColumns.isEmpty()); row++) {
            if (!flowColumns.containsKey(row)) {
                throw names.fault(
                        row, "no column is headed by task '" + names.cells().get(row) + "'");
            }
        }
        String pattern = pattern(names.cells().get(0));
        for (DataColumn column : timeColumns) {
            boolean likeTask = pattern(column.heading().text()).equals(pattern);
            if (timesElsewhere || (likeTask && !flowColumns.isEmpty())) {
                throw column.fault(
                        "there is no row for task '" + column.heading().text() + "'");
            }
        }
    }

    private FlowCollector arcs(boolean diagonalHoldsTimes, double[] diagonal) {
        FlowCollector arcs = new FlowCollector();
        for (int target = 0; target < flowColumns.size(); target++) {
            DataColumn column = flowColumns.getOrDefault(target, names);
            double[] sizes = amounts(column, "size", NO_FLOW, 0);
            for (int row = 0; row < sizes.length; row++) {
                int source = row;
                if (source == target && diagonalHoldsTimes) {
                    diagonal[source] = sizes[source];
                } else if (sizes[source] > 0) {
                    arcs.add(source, target, sizes[source], message -> column.fault(source, message));
                }
            }
        }
        return arcs;
    }

    private List<TaskGraph.Task> tasks(double[] diagonal) {
        if (Arrays.stream(diagonal).allMatch(time -> time == 0)) {
            throw names.fault("the tasks have no times: add a column for each processor, put them on the"
                    + " diagonal, or name their file with --times");
        }
        return IntStream.range(0, diagonal.length)
                .mapToObj(row -> new TaskGraph.Task(names.cells().get(row), List.of(diagonal[row])))
                .toList();
    }

    private List<TaskGraph.Task> tasks(MatrixReader timed) {
        for (int row = 0; row < timed.rows.size(); row++) {
            if (!rows.containsKey(key(timed.names.cells().get(row)))) {
                throw timed.names.fault(row, "the matrix of flows has no such task");
            }
        }
        List<double[]> columns = new ArrayList<>();
        for (DataColumn column : timed.timeColumns) {
            if (!column.heading()
                    .unit()
                    .equals(timed.timeColumns.get(0).heading().unit())) {
                throw column.fault("all times must be in one unit");
            }
            columns.add(amounts(column, "time", CANNOT_RUN, Double.POSITIVE_INFINITY));
        }
        List<TaskGraph.Task> tasks = new ArrayList<>();
        for (String name : names.cells()) {
            Integer row = timed.rows.get(key(name));
            if (row == null) {
                throw names.fault(tasks.size(), "the matrix of times has no such task");
            }
            List<Double> times = columns.stream().map(column -> column[row]).toList();
            if (times.stream().noneMatch(Double::isFinite)) {
                throw timed.names.fault(row, "no processor can run this task");
            }
            tasks.add(new TaskGraph.Task(name, times));
        }
        return tasks;
    }

    private static double[] amounts(DataColumn column, String what, Pattern none, double instead) {
        int[] filled = IntStream.range(0, column.cells().size())
                .filter(row -> !none.matcher(column.cells().get(row)).matches())
                .toArray();
        double[] given = column.only(filled).amounts(what);
        double[] all = new double[column.cells().size()];
        Arrays.fill(all, instead);
        for (int i = 0; i < filled.length; i++) {
            all[filled[i]] = given[i];
        }
        return all;
    }

    /** The same task may be T0 in one file and t_0 in the other. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<!\\d)[\\h_]+|[\\h_]++(?!\\d)", "");
    }
}
