package dev.redoubt.analysis.cluster;

import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.replication.Round;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * A worker's end of a job. It runs the job from its start, with the driver's samples in place of the rounds that are
 * over, and leaves it once it has computed its shares of the next.
 */
public final class Replay extends JobRelay {
    private final Task.Shares task;
    private final List<byte[]> answer = new ArrayList<>();
    private int position;

    private Replay(Task.Shares task) {
        this.task = task;
    }

    /** The samples of a task's shares. The job must have been made by its recipe. */
    public static List<byte[]> shares(Task.Shares task, Job job, Progress progress) {
        Replay replay = new Replay(task);
        ResultBuilder result = new ResultBuilder(job, Map.of());
        result.setShown(task.job().settings().isEmpty()); // as on the driver, where a point is not shown
        try {
            job.run(result, task.job().threads(), replay, progress);
        } catch (CancellationException e) {
            progress.checkCancelled();
        }
        if (replay.answer.size() != task.numbers().size()) {
            throw replay.astray();
        }
        return replay.answer;
    }

    @Override
    public boolean isWorker() {
        return true;
    }

    @Override
    <S> S next(Round<S> round, int threads) {
        if (!round.key().equals(task.rounds().get(position))) {
            throw astray();
        }
        if (position < task.samples().size()) {
            return sample(task.samples().get(position++));
        }
        task.numbers().forEach(number -> answer.add(Wire.encode(round.share().apply(number))));
        throw new CancellationException(); // which every job lets through
    }

    private IllegalStateException astray() {
        return new IllegalStateException("a worker does not reach the driver's round " + position + " of '"
                + task.job().analysis() + "'; do they have the same version of Java?");
    }
}
