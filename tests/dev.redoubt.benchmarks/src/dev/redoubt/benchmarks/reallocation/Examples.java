package dev.redoubt.benchmarks.reallocation;

import dev.redoubt.analysis.reallocation.AssessmentKind;
import dev.redoubt.analysis.reallocation.Translation;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.RiskGroup;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The systems of the examples, with the allocations of the paper. */
final class Examples {
    private Examples() {}

    /** An example with all its tasks under one of its allocation parameters. */
    static Cluster allocated(String example, String allocation, int tasks) {
        return allocated(example, allocation, tasks, Map.of());
    }

    /** The same with some other times, in seconds. */
    static Cluster allocated(String example, String allocation, int tasks, Map<String, Double> seconds) {
        Map<String, Quantity> settings = new HashMap<>(Map.of("onAll", Quantity.of(0)));
        Unit second = Units.parse("s").orElseThrow();
        seconds.forEach((name, time) -> settings.put(name, new Quantity(second.toBase(time), second)));
        settings.put(allocation, Quantity.of(tasks));
        return cluster(example, settings);
    }

    static Cluster cluster(String example, Map<String, Quantity> settings) {
        Path file = Path.of(System.getProperty("redoubt.root"), "examples", example + ".rdt");
        Elaboration model = ModelFile.read(file).check(settings).elaboration().orElseThrow();
        return Translation.cluster(
                model.setup(new AssessmentKind(), model.analyses().get(0)));
    }

    /** The same where one event is certain, as in the paper's tables. */
    static Cluster given(Cluster cluster, RiskGroup risk) {
        return new Cluster(
                cluster.servers(),
                List.of(new RiskGroup(risk.name(), 1, risk.time(), risk.members())),
                cluster.transfer(),
                cluster.notice());
    }
}
