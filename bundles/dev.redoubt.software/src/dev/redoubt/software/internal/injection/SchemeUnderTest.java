package dev.redoubt.software.internal.injection;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Adjudication;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.recovery.Outcome;
import dev.redoubt.recovery.Version;
import dev.redoubt.software.Exact;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.injection.Measurements.OfScheme;
import dev.redoubt.software.injection.Subject;
import dev.redoubt.software.internal.RunOutcome;
import dev.redoubt.software.internal.simulation.OutcomeCounts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * One scheme in an injection campaign, and how its trials ended. It runs on the recovery library, so the campaign
 * checks that code against the model.
 *
 * <p>Precondition: the top of the design is one vote or a recovery block, without cold spares, a switchover or a voter
 * that can fail.
 */
final class SchemeUnderTest<I, O> {
    private final Design design;
    private final Block.Redundant block;
    private final Subject<I, O> subject;
    private final ErrorInjector<I, O> injector;
    private final OutcomeCounts tally = new OutcomeCounts();
    private long trials;

    SchemeUnderTest(Design design, Subject<I, O> subject, ErrorInjector<I, O> injector) {
        this.design = design;
        this.subject = subject;
        this.injector = injector;
        if (!(design.block(design.top()) instanceof Block.Redundant top) || !isRunnable(top)) {
            throw new IllegalArgumentException(design.name() + " is neither one vote nor a recovery block");
        }
        block = top;
        versions().forEach(injector::version);
    }

    private static boolean isRunnable(Block.Redundant block) {
        Scheme scheme = block.scheme();
        boolean plain = !block.cold()
                && block.switchover().isEmpty()
                && block.adjudication().voter().isEmpty();
        return plain
                && (scheme.vote() instanceof Vote.Acceptance
                        ? block.adjudication().needed() == 1 && scheme.mostPhases() >= scheme.mostReplicas()
                        : scheme.firstPhase() == scheme.mostReplicas());
    }

    List<String> versions() {
        return block.members().stream().map(member -> part(member).name()).toList();
    }

    void run(I input, RandomGenerator random) throws InterruptedException {
        // Everything is drawn before anything runs, so threads and early exits cannot change what is drawn.
        OptionalLong common =
                random.nextDouble() < block.commonMode() ? OptionalLong.of(random.nextLong()) : OptionalLong.empty();
        Map<Integer, Version<I, O>> faulty = new HashMap<>();
        List<Map.Entry<String, Version<I, O>>> members = new ArrayList<>();
        for (int member : block.members()) {
            members.add(Map.entry(
                    part(member).name(),
                    faulty.computeIfAbsent(member, unused -> inject(part(member), input, common, random))));
        }
        Vote vote = block.scheme().vote();
        Outcome<O> outcome = vote instanceof Vote.Acceptance
                ? injector.recover(members, subject::accepts, input)
                : injector.vote(members, vote.quorum(members.size()), input);
        RunOutcome ending = outcome.result()
                .map(result -> subject.isCorrect(input, result) ? RunOutcome.CORRECT : RunOutcome.WRONG)
                .orElse(RunOutcome.DETECTED);
        tally.add(ending, 0, outcome.attempts().size());
        trials++;
    }

    void merge(SchemeUnderTest<I, O> later) {
        tally.merge(later.tally);
        trials += later.trials;
    }

    /** The prediction's intervals hold the predictions for the ends of the measured ones. */
    OfScheme measurements(Estimate coverage, Estimate falseAlarms, Estimate agreement, Progress progress) {
        Outcomes predicted = predict(coverage.value(), falseAlarms.value(), agreement.value(), progress);
        for (double alarms : new double[] {falseAlarms.low(), falseAlarms.high()}) {
            predicted = predicted
                    .widenedTo(predict(coverage.low(), alarms, agreement.high(), progress))
                    .widenedTo(predict(coverage.high(), alarms, agreement.low(), progress));
        }
        return new OfScheme(
                design.name(),
                tally.outcomes(0).withoutTimes(),
                predicted.withoutTimes(),
                (double) tally.steps() / trials);
    }

    private Outcomes predict(double coverage, double falseAlarms, double agreement, Progress progress) {
        Vote vote = block.scheme().vote();
        Block measured = vote instanceof Vote.Acceptance
                ? block.judged(new Vote.Acceptance(coverage), Adjudication.testing(1, falseAlarms, 0))
                : block.judged(vote, Adjudication.voting(1 + 1 / agreement));
        return Exact.of(design.with(design.top(), measured), progress);
    }

    private Version<I, O> inject(Block.Basic part, I input, OptionalLong common, RandomGenerator random) {
        Version<I, O> real = injector.version(part.name());
        double draw = random.nextDouble() / part.failure();
        long seed = common.orElse(random.nextLong());
        return own -> {
            O result = Objects.requireNonNull(real.run(own), "the version returned null");
            if (draw < part.detected()) {
                throw new IllegalStateException("injected");
            }
            if (draw < part.detected() + part.hangs()) {
                throw new ErrorInjector.Hang();
            }
            return draw < 1 || common.isPresent()
                    ? ErrorInjector.guarded(
                            subject, () -> injector.damage(input, result, seed).result())
                    : result;
        };
    }

    private Block.Basic part(int member) {
        Block own = design.block(member);
        Block inner = own instanceof Block.Watchdog watchdog ? design.block(watchdog.member()) : own;
        if (inner instanceof Block.Basic basic
                && basic.transients() == 0
                && (basic.hangs() == 0 || !own.equals(inner))) {
            return basic;
        }
        throw new IllegalArgumentException(own.name() + " is no version with permanent faults and guarded hangs");
    }
}
