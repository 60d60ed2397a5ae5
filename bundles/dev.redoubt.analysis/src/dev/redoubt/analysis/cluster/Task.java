package dev.redoubt.analysis.cluster;

import dev.redoubt.core.replication.Round;
import java.io.Serializable;
import java.util.List;

/** Some numbered pieces of work for one worker. Its answer has the bytes of each, in order. */
public sealed interface Task extends Serializable {
    List<Integer> numbers();

    /** Points of a study. */
    record Points(String study, List<Integer> numbers) implements Task {}

    /**
     * Shares of a round of replications.
     *
     * @param rounds all that the job has begun; the shares are of the last
     * @param samples the merged sample of each of the others
     */
    record Shares(Recipe job, List<Round.Key> rounds, List<byte[]> samples, List<Integer> numbers) implements Task {}
}
