package dev.redoubt.cli;

import dev.redoubt.analysis.cluster.Wire;
import dev.redoubt.analysis.cluster.Workers;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.dsl.Snapshot;
import dev.redoubt.model.check.Code;
import java.io.Serializable;
import java.util.List;
import java.util.ServiceLoader;

/** What every worker of a cluster gets once: the model's files, and the options that results depend on. */
record WorkerSetup(Snapshot files, List<String> settings, List<String> only, long seed) implements Serializable {
    private static final String OPTION = "--spark";

    /** Connects to a cluster, through the module that the launcher has started this program in. */
    Workers sendTo(String master) {
        if (!master.matches("(spark|k8s)://.+|yarn|local.*")) {
            throw OptionErrors.of(
                    OPTION, "expected a master such as spark://HOST:7077, but this is '" + master + "'", Code.SYNTAX);
        }
        Workers workers = ServiceLoader.load(Workers.class)
                .findFirst()
                .orElseThrow(() -> OptionErrors.of(
                        OPTION,
                        "this needs Apache Spark and Redoubt's module for it. Set SPARK_HOME to your cluster's version"
                                + " of Spark. In the sources, ./redoubt then builds the module; for"
                                + " an archive, build it"
                                + " with './mvnw package -Pspark -am -pl releng/dev.redoubt.spark' and copy"
                                + " redoubt-spark.jar into lib. See docs/reference/clusters.md",
                        Code.UNKNOWN_NAME));
        byte[] content = Wire.encode(this);
        try {
            workers.start(master, content);
        } catch (IllegalStateException e) {
            throw OptionErrors.of(OPTION, "cannot use " + master + ": " + e.getMessage(), Code.UNKNOWN_NAME);
        }
        return workers;
    }
}
