package dev.redoubt.analysis.cluster;

import dev.redoubt.core.Progress;
import dev.redoubt.core.replication.Round;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The driver's end of a job: it sends large rounds out, with the samples that let a worker skip the earlier ones. */
final class Outsourcing extends JobRelay {
    /** A round with fewer shares ends here before tasks could come back. */
    private static final int LEAST_SHARES = 32;

    private final Dispatcher dispatcher;
    private final Recipe job;
    private final Progress progress;
    private final List<Round.Key> rounds = new ArrayList<>();
    private final List<byte[]> samples = new ArrayList<>();

    Outsourcing(Dispatcher dispatcher, Recipe job, Progress progress) {
        this.dispatcher = dispatcher;
        this.job = job;
        this.progress = progress;
    }

    @Override
    public Outsourcing forAnalysis(String other) {
        return new Outsourcing(dispatcher, job.forAnalysis(other), progress);
    }

    @Override
    <S> S next(Round<S> round, int threads) {
        rounds.add(round.key());
        S merged = round.key().shares() < LEAST_SHARES ? round.compute(threads) : send(round);
        samples.add(Wire.encode(merged));
        return merged;
    }

    private <S> S send(Round<S> round) {
        int shares = round.key().shares();
        // Every task makes the job anew, so there are no more of them than keep all slots busy.
        int parts = Math.min(shares, dispatcher.width());
        Iterator<Task> tasks = IntStream.range(0, parts)
                .<Task>mapToObj(part -> new Task.Shares(
                        job,
                        rounds,
                        samples,
                        IntStream.range(part * shares / parts, (part + 1) * shares / parts)
                                .boxed()
                                .toList()))
                .iterator();
        SortedMap<Integer, S> found = new TreeMap<>();
        dispatcher.drive(
                () -> tasks.hasNext() ? Optional.of(tasks.next()) : Optional.empty(),
                (numbers, answer, waited) -> {
                    for (int i = 0; i < numbers.size(); i++) {
                        found.put(numbers.get(i), sample(answer.get(i)));
                        round.finished().accept(numbers.get(i));
                    }
                },
                progress);
        return round.merged(List.copyOf(found.values()));
    }
}
