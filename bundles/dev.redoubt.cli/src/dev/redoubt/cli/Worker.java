package dev.redoubt.cli;

import dev.redoubt.analysis.Runner;
import dev.redoubt.analysis.cluster.Wire;
import dev.redoubt.driver.ValidModel;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;

/**
 * Redoubt on a machine of a cluster. It answers a task unless told that it is cancelled, on any number of threads. The
 * cluster's module makes it by name, and calls it through types of the JDK.
 */
public final class Worker implements BiFunction<byte[], BooleanSupplier, List<byte[]>> {
    private final Runner runner;

    /** Reads the model as the driver did. */
    public Worker(byte[] commission) {
        WorkerSetup given = (WorkerSetup) Wire.decode(commission);
        runner = ValidModel.of(given.files().restore())
                .with(given.settings())
                .runner(given.only(), given.seed(), 1, Optional.empty(), List.of());
    }

    @Override
    public List<byte[]> apply(byte[] task, BooleanSupplier cancelled) {
        return runner.serve(task, cancelled::getAsBoolean);
    }
}
