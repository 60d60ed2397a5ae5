package dev.redoubt.exchange.internal;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.exchange.TaskGraph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;

/**
 * Reads WfCommons' WfFormat, versions 1.3 to 1.5. A task's recorded runtime becomes its wcet. A flow joins each parent
 * to each child, and its size is that of the files which the one writes and the other reads.
 */
public final class WfFormatReader {
    private static final List<String> VERSIONS = List.of("1.3", "1.4", "1.5");

    private final JsonNode root;
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Set<Integer>> byReference = new HashMap<>();

    /** A task as any version has it. Sizes are looked up only for files that travel. */
    private record Step(
            JsonNode node,
            String name,
            double runtime,
            Set<String> inputs,
            Set<String> outputs,
            ToDoubleFunction<String> size) {}

    public WfFormatReader(TextFile file) {
        root = JsonNode.parse(file);
    }

    /** The graph, under the workflow's own name if it has one. */
    public TaskGraph read(String fileName) {
        JsonNode workflow = root.get("workflow");
        if (!workflow.isPresent()) {
            throw root.fault("this is not a WfFormat file: it has no 'workflow'");
        }
        JsonNode version = root.get("schemaVersion");
        if (!VERSIONS.contains(version.text())) {
            throw version.fault("version " + version.text() + " cannot be read, only " + String.join(", ", VERSIONS));
        }
        if (workflow.get("specification").isPresent()) {
            readSpecification(workflow);
        } else {
            readTaskList(workflow.get("tasks", "jobs").items());
        }
        if (steps.isEmpty()) {
            throw workflow.fault("the workflow has no tasks");
        }
        List<String> remarks = new ArrayList<>(List.of("The times are those of one recorded run, not worst cases."));
        if (version.text().equals("1.3")) {
            remarks.add(
                    "File sizes are read as bytes, as WfFormat's own migration does, though the 1.3 schema says KB.");
        }
        JsonNode name = root.get("name");
        return new TaskGraph(
                name.isPresent() && !name.text().isEmpty() ? name.text() : fileName,
                true,
                steps.stream()
                        .map(step -> new TaskGraph.Task(step.name(), List.of(step.runtime())))
                        .toList(),
                flows(),
                remarks);
    }

    /** Version 1.5: tasks and files have identifiers, and runtimes stand apart from the graph. */
    private void readSpecification(JsonNode workflow) {
        JsonNode fileList = workflow.get("specification").get("files");
        Map<String, JsonNode> files = new HashMap<>();
        fileList.items().forEach(file -> files.put(file.get("id").text(), file));
        ToDoubleFunction<String> size = id -> {
            JsonNode file = files.get(id);
            if (file == null) {
                throw fileList.fault("there is no file '" + id + "', so its size is not known");
            }
            return file.get("sizeInBytes").amount();
        };
        JsonNode runList = workflow.get("execution").get("tasks");
        Map<String, JsonNode> runs = new HashMap<>();
        for (JsonNode run : runList.items()) {
            if (runs.put(run.get("id").text(), run) != null) {
                throw run.fault("task '" + run.get("id").text() + "' already has a runtime");
            }
        }
        for (JsonNode task : workflow.get("specification").get("tasks").items()) {
            String id = task.get("id").text();
            JsonNode run = runs.get(id);
            if (run == null) {
                throw runList.fault("there is no runtime for task '" + id + "'");
            }
            add(
                    new Step(
                            task,
                            id,
                            run.get("runtimeInSeconds").amount(),
                            texts(task.get("inputFiles")),
                            texts(task.get("outputFiles")),
                            size),
                    id);
        }
    }

    /** Versions 1.3 and 1.4: each task lists its files. Names should be unique, but in some traces only ids are. */
    private void readTaskList(List<JsonNode> tasks) {
        Map<String, Integer> uses = new HashMap<>();
        tasks.forEach(task -> uses.merge(task.get("name").text(), 1, Integer::sum));
        for (JsonNode task : tasks) {
            Set<String> inputs = new LinkedHashSet<>();
            Map<String, JsonNode> outputs = new HashMap<>();
            for (JsonNode file : task.get("files").items()) {
                String path = (file.get("path").isPresent() ? file.get("path").text() : "")
                        + file.get("name", "id").text();
                if (file.get("link").text().equalsIgnoreCase("input")) {
                    inputs.add(path);
                } else {
                    outputs.put(path, file);
                }
            }
            String name = task.get("name").text();
            String id = task.get("id", "name").text();
            String unique = uses.getOrDefault(name, 0) > 1 && task.get("id").isPresent() ? name + "_" + id : name;
            double runtime = task.get("runtimeInSeconds", "runtime").amount();
            ToDoubleFunction<String> size = path ->
                    outputs.getOrDefault(path, task).get("sizeInBytes", "size").amount();
            add(new Step(task, unique, runtime, inputs, outputs.keySet(), size), name, id, name + "_" + id);
        }
    }

    private void add(Step step, String... references) {
        for (String reference : references) {
            byReference.computeIfAbsent(reference, unused -> new TreeSet<>()).add(steps.size());
        }
        steps.add(step);
    }

    private List<TaskGraph.Flow> flows() {
        List<Set<Integer>> parents =
                steps.stream().<Set<Integer>>map(step -> new TreeSet<>()).toList();
        for (int task = 0; task < steps.size(); task++) {
            for (JsonNode parent : steps.get(task).node().get("parents").items()) {
                parents.get(task).add(resolve(parent));
            }
            for (JsonNode child : steps.get(task).node().get("children").items()) {
                parents.get(resolve(child)).add(task);
            }
        }
        List<TaskGraph.Flow> flows = new ArrayList<>();
        for (int task = 0; task < steps.size(); task++) {
            Set<String> inputs = steps.get(task).inputs();
            for (int parent : parents.get(task)) {
                Step source = steps.get(parent);
                flows.add(new TaskGraph.Flow(
                        parent,
                        task,
                        source.outputs().stream()
                                .filter(inputs::contains)
                                .mapToDouble(source.size())
                                .sum()));
            }
        }
        return flows;
    }

    private int resolve(JsonNode reference) {
        Set<Integer> found = byReference.getOrDefault(reference.text(), Set.of());
        if (found.size() != 1) {
            throw reference.fault(
                    (found.isEmpty() ? "there is no task '" : "several tasks are called '") + reference.text() + "'");
        }
        return found.iterator().next();
    }

    private static Set<String> texts(JsonNode list) {
        return new LinkedHashSet<>(list.items().stream().map(JsonNode::text).toList());
    }
}
