package dev.redoubt.analysis.study;

import dev.redoubt.analysis.cluster.Dispatcher;
import dev.redoubt.analysis.cluster.Task;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Runs the points of a design that its journal lacks, on all threads. Which are kept does not depend on their number.
 */
final class Traversal {
    /** How long a batch should be away: long beside the cost of sending it, and little to lose. */
    private static final Duration TURNAROUND = Duration.ofSeconds(2);

    private final StudyDesign design;
    private final Journal journal;
    private final Progress progress;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicInteger resumed = new AtomicInteger();
    private final Set<Integer> failed = new ConcurrentSkipListSet<>();

    /** No point from here on is needed. */
    private final AtomicInteger end;

    private long batchSize = 1;

    Traversal(StudyDesign design, Journal journal, Progress progress) {
        this.design = design;
        this.journal = journal;
        this.progress = progress;
        end = new AtomicInteger(design.size());
    }

    void run(int threads) {
        // A few points finish sooner one after another, each on all threads.
        if (design.size() < 2 * threads || threads == 1) {
            runInTurn(threads);
            return;
        }
        Parallel.map(Collections.nCopies(threads, 0), threads, worker -> {
            runInTurn(1);
            return worker;
        });
        retryFailed(threads);
    }

    /** The same on a cluster, whose workers know the study by its name. */
    void run(Dispatcher cluster, String study, int threads) {
        if (design.isFewSimulations()) {
            runInTurn(threads);
            return;
        }
        try {
            cluster.drive(() -> nextBatch(study, cluster.width()), this::receive, progress);
        } catch (CancellationException e) {
            return; // the journal says how far it came
        }
        retryFailed(threads);
    }

    /** The points that have a result and count, in order. */
    int[] points() {
        return IntStream.range(0, end.get()).filter(journal::has).toArray();
    }

    /** Whether every point that is needed has run. */
    boolean isComplete() {
        return points().length == end.get();
    }

    int resumed() {
        return resumed.get();
    }

    private boolean isWanted(int point) {
        return point < end.get() && !progress.isCancelled();
    }

    private void runInTurn(int threads) {
        for (int point = nextMissing(); point >= 0; point = nextMissing()) {
            finish(point, evaluate(point, threads));
        }
    }

    /** Points that shared the memory may have failed for lack of it. */
    private void retryFailed(int threads) {
        for (int point : List.copyOf(failed)) {
            if (isWanted(point)) {
                note(point, evaluate(point, threads));
            }
        }
    }

    /** Claims the next point that has to run, past those that an earlier run has done; -1 if there is none. */
    private int nextMissing() {
        for (int point = next.getAndIncrement(); isWanted(point); point = next.getAndIncrement()) {
            Outcome earlier = journal.has(point) ? journal.get(point, false).outcome() : Outcome.FAILED;
            if (earlier == Outcome.FAILED) {
                return point;
            }
            resumed.incrementAndGet();
            finish(point, earlier);
        }
        return -1;
    }

    /** Batches shrink towards the end, so that the workers finish together. */
    private Optional<Task> nextBatch(String study, int width) {
        long size = Math.max(1, Math.min(batchSize, (end.get() - next.get()) / width));
        List<Integer> points = new ArrayList<>();
        IntStream.generate(this::nextMissing)
                .limit(size)
                .takeWhile(point -> point >= 0)
                .forEach(points::add);
        return points.isEmpty() ? Optional.empty() : Optional.of(new Task.Points(study, points));
    }

    private void receive(List<Integer> points, List<byte[]> encoded, Duration waited) {
        for (int i = 0; i < points.size(); i++) {
            journal.put(points.get(i), encoded.get(i));
            finish(points.get(i), PointCodec.decode(encoded.get(i), false).outcome());
        }
        batchSize = Math.min(2L * points.size(), points.size() * TURNAROUND.toNanos() / (1 + waited.toNanos()));
    }

    private void finish(int point, Outcome outcome) {
        note(point, outcome);
        progress.report("running " + design.size() + " points", (double) finished.incrementAndGet() / design.size());
    }

    private Outcome evaluate(int point, int threads) {
        Point result = design.run(point, threads, progress.silent());
        if (result.outcome() != Outcome.CANCELLED) {
            journal.put(point, PointCodec.encode(result));
        }
        return result.outcome();
    }

    private void note(int point, Outcome outcome) {
        if (outcome == Outcome.FAILED) {
            failed.add(point);
        } else if (outcome == Outcome.MET && design.isCheapestFirst()) {
            end.accumulateAndGet(point + 1, Math::min);
        }
    }
}
