package dev.redoubt.cli;

import dev.redoubt.driver.Importer;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.model.SchedulingMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which {@code import} and {@code generate} make a platform and a schedule. */
final class DeploymentOptions {
    @Option(
            names = "--processors",
            paramLabel = "N",
            description = "How many processors (default: those that the file lists, else 4).")
    private @Nullable Integer processors;

    @Option(
            names = "--network",
            paramLabel = "KIND",
            description = "mesh (default), bus, or ideal, which has no contention.")
    private Deployment.Network network = Deployment.defaults().network();

    @Option(
            names = "--failure-rate",
            paramLabel = "R",
            description = "Of processors and links. A bare number counts per unit of the graph's time.")
    private @Nullable String failureRate;

    @Option(names = "--gsfr", paramLabel = "G", description = "The objective. Without one, nothing is replicated.")
    private @Nullable String gsfr;

    @Option(names = "--method", paramLabel = "M", description = "The scheduling method: best (default) or bsh.")
    private @Nullable SchedulingMethod method;

    @Option(
            names = "--speed",
            paramLabel = "S",
            description = "Divides the tasks' times (default: 1e10 a second for operations, else 1).")
    private @Nullable String speed;

    @Option(
            names = "--bandwidth",
            paramLabel = "B",
            description = "Of the links (default: the file's, or 1 Gbit/s for sizes in bytes, else 1).")
    private @Nullable String bandwidth;

    Deployment deployment() {
        return Importer.deployment(processors, network, failureRate, gsfr, speed, bandwidth, method);
    }
}
