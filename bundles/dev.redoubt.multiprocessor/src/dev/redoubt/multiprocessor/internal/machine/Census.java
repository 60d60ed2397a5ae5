package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.internal.strata.Meetings;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.io.Serializable;
import java.util.Arrays;

/** How much of each stratum of tasks a sample has had the chance to see, over all runs of a machine and unweighted. */
public final class Census implements Serializable {
    private static final long serialVersionUID = 1L;

    /** By stratum: the faults that struck a replica. */
    public final double[] hits;
    /** By stratum and {@linkplain Meetings role}: the votes that could have failed. */
    public final double[][] meetings;
    /** By outlier: the tasks that were skipped with such outliers credited among them, and not drawn. */
    public final double[] credited;

    /** The tasks that were simulated, and those that were skipped. */
    public double simulated;

    public double skipped;
    public double repairs;

    public Census(Strata strata) {
        hits = new double[strata.all().size()];
        meetings = new double[hits.length][strata.meetings().roles()];
        credited = new double[strata.outliers().size()];
    }

    public void merge(Census other) {
        Arrays.setAll(hits, i -> hits[i] + other.hits[i]);
        Arrays.setAll(credited, i -> credited[i] + other.credited[i]);
        for (int i = 0; i < meetings.length; i++) {
            for (int role = 0; role < meetings[i].length; role++) {
                meetings[i][role] += other.meetings[i][role];
            }
        }
        simulated += other.simulated;
        skipped += other.skipped;
        repairs += other.repairs;
    }

    /** Counts a vote that could fail, on a task whose replicas have times of their own. */
    void countMeeting(Task task, int firstPhase, Strata sorted) {
        int later = sorted.meetings().roles() - 1;
        for (int i = 0; i < task.size; i++) {
            int rank = 0;
            for (int other = 0; other < task.size; other++) {
                boolean longer = task.works[other] > task.works[i] || (task.works[other] == task.works[i] && other < i);
                rank += longer && task.isSpoiled(other) ? 1 : 0;
            }
            if (task.isSpoiled(i) && (i >= firstPhase || rank < later)) {
                meetings[sorted.positionOf(task.type, task.works[i])][i >= firstPhase ? later : rank]++;
            }
        }
    }

    /** Counts a fault on a processor, if that runs a replica. */
    void countHit(Server server, Strata sorted) {
        Task task = server.task;
        if (server.running && task != null) {
            hits[sorted.positionOf(task.type, server.work)]++;
        }
    }
}
