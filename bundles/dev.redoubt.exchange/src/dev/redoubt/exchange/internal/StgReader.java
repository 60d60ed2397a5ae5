package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.exchange.TaskGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the Standard Task Graph format: the number of tasks, then for each its number, its time, how many predecessors
 * it has and their numbers. Where transfers have costs, each predecessor is followed by its cost, on the task's line or
 * on a line of its own. The count usually leaves out the first and last tasks, which are dummies of time 0.
 */
public final class StgReader {
    private static final Pattern LINE = Pattern.compile("(?m)^[^#\\r\\n]+");
    private static final Pattern WORD = Pattern.compile("[^\\s\\h\\x1A]+");
    private static final int HEAD = 3;
    private static final String CODE = "bad-stg";

    private final TextFile file;
    private final List<List<SourceToken>> lines = new ArrayList<>();
    private int next;

    private record Input(SourceToken predecessor, int task, double cost) {}

    public StgReader(TextFile file) {
        this.file = file;
        for (Matcher line = LINE.matcher(file.text()); line.find(); ) {
            int start = line.start();
            List<SourceToken> words = WORD.matcher(line.group())
                    .results()
                    .map(word -> new SourceToken(word.group(), start + word.start()))
                    .toList();
            if (!words.isEmpty()) {
                lines.add(words);
            }
        }
    }

    /** The graph, dummies included, with task 7 named {@code T7}. */
    public TaskGraph read(String name) {
        if (lines.isEmpty() || lines.get(0).size() != 1) {
            throw fault(
                    lines.isEmpty() ? new SourceToken("", 0) : lines.get(0).get(1),
                    "the first line must hold the number of tasks alone");
        }
        SourceToken count = lines.get(next++).get(0);
        int announced = whole(count);
        List<TaskGraph.Task> tasks = new ArrayList<>();
        Map<Integer, Integer> positions = new HashMap<>();
        List<Input> inputs = new ArrayList<>();
        while (next < lines.size()) {
            List<SourceToken> line = lines.get(next++);
            if (line.size() < HEAD) {
                throw fault(line.get(0), "a task's line needs its number, its time and its number of predecessors");
            }
            if (positions.put(whole(line.get(0)), tasks.size()) != null) {
                throw fault(
                        line.get(0), "there is already a task " + line.get(0).text());
            }
            inputs.addAll(inputs(line, tasks.size()));
            tasks.add(new TaskGraph.Task("T" + whole(line.get(0)), List.of(amount(line.get(1)))));
        }
        checkCount(count, announced, tasks);
        return new TaskGraph(name, false, tasks, arcs(inputs, positions).flows(tasks), List.of());
    }

    /** A file that counts its dummies ends with one. Otherwise two missing lines mean that it was cut short. */
    private void checkCount(SourceToken count, int announced, List<TaskGraph.Task> tasks) {
        boolean endsWithDummy =
                !tasks.isEmpty() && tasks.get(tasks.size() - 1).times().get(0) == 0;
        boolean startsWithDummy = !tasks.isEmpty() && tasks.get(0).times().get(0) == 0;
        if (tasks.size() != announced + 2L && !(tasks.size() == announced && (endsWithDummy || !startsWithDummy))) {
            throw fault(
                    count,
                    "the file announces " + announced + " tasks besides two dummies, but has " + tasks.size()
                            + " in all");
        }
    }

    private List<Input> inputs(List<SourceToken> line, int task) {
        int count = whole(line.get(2));
        List<SourceToken> rest = new ArrayList<>(line.subList(HEAD, line.size()));
        if (rest.isEmpty()) {
            while (rest.size() < 2L * count
                    && next < lines.size()
                    && lines.get(next).size() == 2) {
                rest.addAll(lines.get(next++));
            }
        }
        boolean costs = rest.size() == 2L * count;
        if (!costs && (rest.size() != count || line.size() == HEAD)) {
            throw fault(
                    line.get(2),
                    "the task announces " + count + " predecessors, but " + rest.size() + " numbers follow");
        }
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            inputs.add(
                    costs
                            ? new Input(rest.get(2 * i), task, amount(rest.get(2 * i + 1)))
                            : new Input(rest.get(i), task, 0));
        }
        return inputs;
    }

    private FlowCollector arcs(List<Input> inputs, Map<Integer, Integer> positions) {
        FlowCollector arcs = new FlowCollector();
        Set<List<Integer>> seen = new HashSet<>();
        for (Input input : inputs) {
            Integer source = positions.get(whole(input.predecessor()));
            if (source == null) {
                throw fault(
                        input.predecessor(),
                        "there is no task " + input.predecessor().text());
            }
            if (!seen.add(List.of(source, input.task()))) {
                throw fault(input.predecessor(), "this predecessor is listed twice");
            }
            arcs.add(
                    source,
                    input.task(),
                    input.cost(),
                    message -> input.predecessor().fault(file, message, "cycle"));
        }
        return arcs;
    }

    private int whole(SourceToken word) {
        return word.whole(file, CODE);
    }

    private double amount(SourceToken word) {
        return word.amount(file, CODE);
    }

    private BadInputException fault(SourceToken word, String message) {
        return word.fault(file, message, CODE);
    }
}
