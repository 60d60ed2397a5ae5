package dev.redoubt.software.injection;

import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.internal.injection.TrialBatch;
import java.util.List;

/**
 * Runs a subject's versions under schemes, with errors injected at random, and counts the outcomes.
 *
 * @param schemes each is one vote or one recovery block, over basic blocks that are named after versions. Their
 *     probabilities say how often to inject a wrong result, an exception or, under a watchdog, a hang
 * @param errors the kinds of wrong result, which are equally likely; empty for all of the subject's
 */
public record Campaign(List<Design> schemes, List<String> errors, long trials, long seed) {
    public Campaign {
        schemes = List.copyOf(schemes);
        errors = List.copyOf(errors);
        if (schemes.isEmpty() || trials < 1) {
            throw new IllegalArgumentException("a campaign needs a scheme and a trial");
        }
    }

    /**
     * Runs it, with the same result on any number of threads.
     *
     * @throws NoAnswerException if the subject lacks a version or a kind of error, or throws outside its versions
     */
    public Measurements run(Subject<?, ?> subject, int threads, Progress progress) {
        return Parallel.detached(() -> measure(subject, threads, progress), progress);
    }

    private <I, O> Measurements measure(Subject<I, O> subject, int threads, Progress progress) {
        return new Replications(seed, threads, progress)
                .<TrialBatch<I, O>>run(
                        "trials",
                        (count, random) -> new TrialBatch<>(subject, schemes, errors).run(count, random, progress),
                        unused -> 0,
                        new Replications.Limits(trials, trials, Long.MAX_VALUE))
                .measurements(progress);
    }
}
