package dev.redoubt.markov.numeric;

import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Shares out loops over the states. A loop is cut into pieces by its length alone, and their results are combined in
 * order, so no digit depends on the number of threads.
 */
public final class ParallelLoops implements AutoCloseable {
    /** The states in a piece; a multiple of 64, so that pieces never share a word of bits. */
    private static final int PIECE = 1 << 14;

    private static final int FEWEST_SHARED = 5;

    private final Parallel.Team team;
    private final Progress progress;

    /** Work on the items of a range. */
    public interface Job {
        void run(int from, int to);
    }

    /** A number from the items of a range. */
    public interface Measure {
        double of(int from, int to);
    }

    public ParallelLoops(int threads, Progress progress) {
        this.progress = progress;
        team = new Parallel.Team(threads);
    }

    public Progress progress() {
        return progress;
    }

    public void each(int count, Job job) {
        each(count, 1, job);
    }

    /** For items that each take as long as {@code weight} states. */
    public void each(int count, long weight, Job job) {
        int length = (int) Math.max(1, PIECE / Math.max(1, weight));
        run(pieces(count, length), piece -> job.run(piece * length, end(piece, length, count)));
    }

    public double sum(int count, Measure measure) {
        return Arrays.stream(measures(count, measure)).sum();
    }

    /** Not a number if any part is not. */
    public double max(int count, Measure measure) {
        return Arrays.stream(measures(count, measure)).max().orElse(0);
    }

    private double[] measures(int count, Measure measure) {
        double[] parts = new double[pieces(count, PIECE)];
        run(parts.length, piece -> parts[piece] = measure.of(piece * PIECE, end(piece, PIECE, count)));
        return parts;
    }

    private static int pieces(int count, int length) {
        return (int) ((count + (long) length - 1) / length);
    }

    private static int end(int piece, int length, int count) {
        return (int) Math.min(count, (piece + 1L) * length);
    }

    private void run(int pieces, IntConsumer job) {
        if (pieces >= FEWEST_SHARED) {
            team.each(pieces, piece -> {
                progress.checkCancelled();
                job.accept(piece);
            });
            return;
        }
        for (int piece = 0; piece < pieces; piece++) {
            progress.checkCancelled();
            job.accept(piece);
        }
    }

    @Override
    public void close() {
        team.close();
    }
}
