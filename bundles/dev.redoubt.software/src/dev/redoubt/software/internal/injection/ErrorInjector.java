package dev.redoubt.software.internal.injection;

import dev.redoubt.core.RandomStreams;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.recovery.Attempt;
import dev.redoubt.recovery.NVersion;
import dev.redoubt.recovery.Outcome;
import dev.redoubt.recovery.RecoveryBlock;
import dev.redoubt.recovery.Version;
import dev.redoubt.recovery.Voter;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.injection.Subject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;

/** Damages a subject's results, and runs its versions through the recovery library. */
final class ErrorInjector<I, O> {
    private static final int MOST_TRIES = 1000;

    private final Subject<I, O> subject;
    private final Map<String, Version<I, O>> versions;
    private final Map<String, BiFunction<O, RandomGenerator, O>> errors;
    private final List<String> kinds;
    private final Optional<Duration> timeout;
    private long timeouts;

    /** A wrong result, and the kind of error that made it. */
    record Damage<O>(String kind, O result) {}

    /** What the library would report of a hang, without the wait: so the machine's load has no say. */
    static final class Hang extends TimeoutException {
        private static final long serialVersionUID = 1L;
    }

    ErrorInjector(Subject<I, O> subject, List<String> chosen) {
        this.subject = subject;
        versions = new TreeMap<>(subject.versions());
        errors = new TreeMap<>(subject.errors());
        timeout = subject.timeout();
        kinds = chosen.isEmpty() ? List.copyOf(errors.keySet()) : chosen;
        kinds.forEach(kind -> find(errors, kind, "kind of error"));
        if (kinds.isEmpty()) {
            throw new NoAnswerException("The subject '" + subject.name() + "' has no kind of error to inject.");
        }
    }

    /** Calls a subject's own code, and blames what that throws on the subject. */
    static <T> T guarded(Subject<?, ?> subject, Callable<T> work) {
        try {
            return work.call();
        } catch (NoAnswerException e) {
            throw e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            String place = e.getStackTrace().length == 0 ? "" : " in " + e.getStackTrace()[0];
            throw new NoAnswerException(
                    "The subject '" + subject.name() + "' failed outside its versions: " + e + place + ".", e);
        }
    }

    List<String> kinds() {
        return kinds;
    }

    long timeouts() {
        return timeouts;
    }

    Version<I, O> version(String name) {
        return find(versions, name, "version");
    }

    /** The same seed does the same damage. Damage that leaves the result correct is no error, and is done again. */
    Damage<O> damage(I input, O result, long seed) {
        RandomGenerator random = RandomStreams.stream(seed, 0)::nextLong;
        String kind = kinds.get(random.nextInt(kinds.size()));
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            O damaged =
                    Objects.requireNonNull(find(errors, kind, "kind of error").apply(result, random), kind);
            if (!subject.isCorrect(input, damaged)) {
                return new Damage<>(kind, damaged);
            }
        }
        throw new NoAnswerException("The error '" + kind + "' left the result " + subject.describe(result) + " correct "
                + MOST_TRIES + " times in a row.");
    }

    Outcome<O> recover(List<Map.Entry<String, Version<I, O>>> members, BiPredicate<I, O> test, I input)
            throws InterruptedException {
        RecoveryBlock<I, O> block = RecoveryBlock.ensure(test).copying(subject::copy);
        for (Map.Entry<String, Version<I, O>> member : members) {
            block = block.by(member.getKey(), member.getValue());
        }
        return noted(timeout.map(block::within).orElse(block).run(input));
    }

    Outcome<O> vote(List<Map.Entry<String, Version<I, O>>> members, int quorum, I input) throws InterruptedException {
        NVersion<I, O> scheme = NVersion.<I, O>votedBy(
                        Voter.<O>agreeing(subject::agree).needing(quorum))
                .copying(subject::copy);
        for (Map.Entry<String, Version<I, O>> member : members) {
            scheme = scheme.with(member.getKey(), member.getValue());
        }
        return noted(
                timeout.map(scheme::within).orElse(scheme.on(Runnable::run)).run(input));
    }

    private Outcome<O> noted(Outcome<O> outcome) {
        for (Attempt attempt : outcome.attempts()) {
            Throwable cause = attempt.cause().orElse(null);
            if (cause instanceof NoAnswerException failure) {
                throw failure;
            }
            timeouts += attempt.status() == Attempt.Status.TIMED_OUT && !(cause instanceof Hang) ? 1 : 0;
        }
        return outcome;
    }

    private <T> T find(Map<String, T> known, String name, String what) {
        T found = known.get(name);
        if (found == null) {
            String hint = Spelling.suggestion(name, known.keySet());
            throw new NoAnswerException("The subject '" + subject.name() + "' has no " + what + " '" + name + "'"
                    + (hint.isEmpty() ? "; it has " + String.join(", ", known.keySet()) + "." : hint));
        }
        return found;
    }
}
