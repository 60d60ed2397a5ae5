package dev.redoubt.exchange;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.exchange.internal.GmlReader;
import dev.redoubt.exchange.internal.GraphMlReader;
import dev.redoubt.exchange.internal.ModelBuilder;
import dev.redoubt.exchange.internal.NetworkGraph;
import dev.redoubt.exchange.internal.PlaceholderJob;
import dev.redoubt.model.check.Code;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a model of a task graph or of a network topology, whichever a file holds. */
public final class Imports {
    /** The formats, for help texts. */
    public static final String FORMATS =
            "a task graph (WfFormat JSON 1.3 to 1.5, STG, TGFF, DOT, CSV matrices) or a topology (GML, GraphML)";

    private static final Pattern GML = Pattern.compile("(?im)^\\h*graph\\s*\\[");
    private static final int SNIFFED = 10_000;

    private Imports() {}

    /**
     * Reads a file and builds its model.
     *
     * @param origin what to blame if the model would not be valid
     * @throws BadInputException if the file cannot be read whole, or the deployment does not suit it
     */
    public static DeployedModel model(Path file, Deployment deployment, String origin) {
        return model(file, Optional.empty(), deployment, origin);
    }

    /** The same, where a second file may hold the times for a matrix of flows. */
    public static DeployedModel model(Path file, Optional<Path> times, Deployment deployment, String origin) {
        if (TaskGraphFiles.isMatrix(file)) {
            return DeployedModel.of(TaskGraphFiles.readMatrices(file, times), deployment, origin);
        }
        if (times.isPresent()) {
            throw new BadInputException(Diagnostic.error(
                    Place.of("--times"),
                    "only a matrix (.csv, .tsv or .xlsx) has its times in a second file",
                    Code.CONFLICTING_OPTIONS.id()));
        }
        return model(TextFile.read(file, TaskGraphFiles.MOST_MEBIBYTES), deployment, origin);
    }

    static DeployedModel model(TextFile file, Deployment deployment, String origin) {
        String extension = TaskGraphFiles.extension(file.name());
        String start = file.text()
                .substring(0, Math.min(SNIFFED, file.text().length()))
                .strip();
        boolean xml = extension.equals("graphml") || (start.startsWith("<") && start.contains("<graphml"));
        if (!xml && !extension.equals("gml") && (!GML.matcher(start).find() || TaskGraphFiles.isDot(file))) {
            return DeployedModel.of(TaskGraphFiles.read(file), deployment, origin);
        }
        Deployment usual = Deployment.defaults();
        if (deployment.processorsStated() || deployment.network() != usual.network()) {
            throw new BadInputException(Diagnostic.error(
                    Place.of(deployment.network() == usual.network() ? "--processors" : "--network"),
                    "a topology brings its own processors and links",
                    Code.CONFLICTING_OPTIONS.id()));
        }
        NetworkGraph graph = xml ? GraphMlReader.read(file) : new GmlReader(file).read();
        TaskGraph placeholder = placeholder(TaskGraphFiles.stem(file.name()), graph.remarks());
        return PlaceholderJob.addTo(new ModelBuilder(placeholder, deployment).build(graph))
                .validated(origin);
    }

    private static TaskGraph placeholder(String name, List<String> about) {
        List<String> remarks = new ArrayList<>(about);
        remarks.add("The application is a placeholder, so that the model runs: put in your own.");
        return new TaskGraph(
                name,
                true,
                Stream.of("receive", "process", "reply")
                        .map(task -> new TaskGraph.Task(task, List.of(0.01)))
                        .toList(),
                List.of(new TaskGraph.Flow(0, 1, 1000), new TaskGraph.Flow(1, 2, 1000)),
                remarks);
    }
}
