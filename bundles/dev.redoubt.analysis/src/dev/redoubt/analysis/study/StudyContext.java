package dev.redoubt.analysis.study;

import dev.redoubt.analysis.cluster.Dispatcher;
import dev.redoubt.analysis.cluster.Relays;
import dev.redoubt.analysis.run.Execution;
import dev.redoubt.analysis.spi.Plugins;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Origin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** What all studies of one run share. */
public record StudyContext(
        Elaboration model,
        Origin origin,
        List<Run.Input> inputs,
        long seed,
        Optional<Path> journals,
        Plugins plugins,
        Optional<Dispatcher> cluster,
        Consumer<Throwable> faults) {
    /** Runs analyses of a model that differs from the run's by the settings of a point, or by none. */
    public Execution execution(
            Elaboration values, Map<String, Quantity> settings, long ownSeed, int threads, Progress progress) {
        Relays relays =
                cluster.map(each -> each.relays(settings, ownSeed, threads)).orElse(Relays.NONE);
        return new Execution(values, origin, ownSeed, threads, plugins, relays, progress, faults);
    }
}
