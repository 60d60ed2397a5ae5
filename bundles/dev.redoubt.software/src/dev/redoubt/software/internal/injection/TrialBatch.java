package dev.redoubt.software.internal.injection;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.injection.Measurements;
import dev.redoubt.software.injection.Measurements.Miss;
import dev.redoubt.software.injection.Measurements.OfError;
import dev.redoubt.software.injection.Measurements.OfVersion;
import dev.redoubt.software.injection.Subject;
import dev.redoubt.software.internal.injection.ErrorInjector.Damage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A batch of trials. Each runs every scheme on one input, and probes the test and the voter on another. It is not
 * serializable, since a subject's code never goes to a cluster.
 */
public final class TrialBatch<I, O> implements Replications.Sample<TrialBatch<I, O>> {
    /** A subject may be slow, so a trial counts for enough that a few dozen make a share. */
    private static final long STEPS_EACH = 1000;

    private final Subject<I, O> subject;
    private final ErrorInjector<I, O> injector;
    private final List<SchemeUnderTest<I, O>> underTest = new ArrayList<>();
    private final Map<String, OfError> errors = new LinkedHashMap<>();
    private final Map<String, OfVersion> versions = new LinkedHashMap<>();
    private long falseAlarms;
    private long agreements;
    private long timeouts;

    /** Takes the kinds of error to inject; none for all. */
    public TrialBatch(Subject<I, O> subject, List<Design> schemes, List<String> kinds) {
        this.subject = subject;
        injector = ErrorInjector.guarded(subject, () -> new ErrorInjector<>(subject, kinds));
        schemes.forEach(scheme -> underTest.add(new SchemeUnderTest<>(scheme, subject, injector)));
        injector.kinds().forEach(kind -> add(new OfError(kind, 0, 0, Optional.empty())));
        underTest.forEach(tested -> tested.versions().forEach(name -> add(new OfVersion(name, 0, 0))));
    }

    public TrialBatch<I, O> run(long count, UniformRandomProvider stream, Progress progress) {
        List<String> names = List.copyOf(versions.keySet());
        RandomGenerator random = stream::nextLong;
        for (long trial = 0; trial < count; trial++) {
            progress.checkCancelled();
            ErrorInjector.guarded(subject, () -> {
                probe(names.get(random.nextInt(names.size())), random);
                I input = subject.input(random);
                for (SchemeUnderTest<I, O> tested : underTest) {
                    tested.run(input, random);
                }
                return input;
            });
        }
        timeouts = injector.timeouts();
        return this;
    }

    @Override
    public long steps() {
        return STEPS_EACH
                * versions.values().stream().mapToLong(OfVersion::runs).sum();
    }

    @Override
    public void merge(TrialBatch<I, O> later) {
        later.errors.values().forEach(this::add);
        later.versions.values().forEach(this::add);
        for (int index = 0; index < underTest.size(); index++) {
            underTest.get(index).merge(later.underTest.get(index));
        }
        falseAlarms += later.falseAlarms;
        agreements += later.agreements;
        timeouts += later.timeouts;
    }

    public Measurements measurements(Progress progress) {
        long probes = errors.values().stream().mapToLong(OfError::injected).sum();
        if (probes == 0) {
            throw new NoAnswerException(
                    "No version of '" + subject.name() + "' ever gave a correct result, even with no error injected.");
        }
        Estimate coverage = Estimate.proportion(
                probes - errors.values().stream().mapToLong(OfError::missed).sum(), probes);
        Estimate alarms = Estimate.proportion(falseAlarms, probes);
        Estimate agreement = Estimate.proportion(agreements, probes);
        return new Measurements(
                coverage,
                alarms,
                agreement,
                List.copyOf(errors.values()),
                List.copyOf(versions.values()),
                underTest.stream()
                        .map(tested -> tested.measurements(coverage, alarms, agreement, progress))
                        .toList(),
                timeouts);
    }

    private void probe(String version, RandomGenerator random) throws InterruptedException {
        I input = subject.input(random);
        Optional<O> correct = injector.recover(
                        List.of(Map.entry(version, injector.version(version))), subject::isCorrect, input)
                .result();
        add(new OfVersion(version, 1, correct.isPresent() ? 0 : 1));
        if (correct.isEmpty()) {
            return;
        }
        O result = correct.get();
        Damage<O> damage = injector.damage(input, result, random.nextLong());
        O other = injector.damage(input, result, random.nextLong()).result();
        boolean missed = holds(() -> subject.accepts(input, damage.result()));
        Optional<Miss> example = missed
                        && errors.values().stream()
                                .noneMatch(known -> known.kind().equals(damage.kind()) && known.missed() > 0)
                ? Optional.of(new Miss(subject.describe(result), subject.describe(damage.result())))
                : Optional.empty();
        add(new OfError(damage.kind(), 1, missed ? 1 : 0, example));
        falseAlarms += holds(() -> subject.accepts(input, result)) ? 0 : 1;
        agreements += holds(() -> subject.agree(damage.result(), other)) ? 1 : 0;
    }

    /** As in the library, a test or a comparison that throws says no. */
    private static boolean holds(BooleanSupplier condition) {
        try {
            return condition.getAsBoolean();
        } catch (RuntimeException | AssertionError e) {
            return false;
        }
    }

    private void add(OfError more) {
        errors.merge(
                more.kind(),
                more,
                (a, b) -> new OfError(
                        a.kind(),
                        a.injected() + b.injected(),
                        a.missed() + b.missed(),
                        a.example().or(b::example)));
    }

    private void add(OfVersion more) {
        versions.merge(
                more.name(), more, (a, b) -> new OfVersion(a.name(), a.runs() + b.runs(), a.failures() + b.failures()));
    }
}
