package dev.redoubt.software.internal.exact;

import dev.redoubt.core.Progress;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.internal.ColdSpares;
import dev.redoubt.software.internal.RunOutcome;
import dev.redoubt.software.internal.exact.LatentFaults.Topic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Follows a demand through a design in the order of its runs, as a distribution over what is known so far. The work is
 * linear in the blocks that run once, and doubles at worst with each one whose permanent fault must be remembered.
 */
public final class CaseEnumerator {
    private final Design design;
    private final List<BitSet> contents;
    private final CaseBudget effort;
    private final Map<Call, StateTimeDistribution<Run>> solved = new HashMap<>();

    /** A finished run, and the facts after it. */
    record Run(LatentFaults facts, RunResult answer) {}

    /** The value of a fact, and the facts with it. */
    record Drawn(LatentFaults facts, int value) {}

    /** A run to be solved; {@code later} has the blocks within it that may run again afterwards. */
    record Call(int position, LatentFaults facts, BitSet later, TimeDetail timing) {}

    /** A solver whose distributions keep so many of their cases, the likeliest, when they grow to twice that. */
    public CaseEnumerator(Design design, int kept, Progress progress) {
        this.design = ColdSpares.conditioned(design, progress);
        contents = design.contents();
        effort = new CaseBudget(kept, progress);
    }

    /** Empty if they take too much work. */
    public Optional<Outcomes> outcomes() {
        try {
            return Optional.of(
                    new OutcomeTotals(design, run(design.top(), LatentFaults.NONE, new BitSet(), TimeDetail.MEAN))
                            .outcomes());
        } catch (CaseBudget.Exhausted e) {
            return Optional.empty();
        }
    }

    /** One run of a block, after which only the blocks in {@code later} can run. */
    StateTimeDistribution<Run> run(int position, LatentFaults facts, BitSet later, TimeDetail timing) {
        BitSet within = contents.get(position);
        BitSet again = (BitSet) later.clone();
        again.and(within);
        Call call = new Call(position, facts.ownedBy(within, true), again, timing);
        StateTimeDistribution<Run> runs = solved.get(call);
        if (runs == null) {
            runs = timing.reduce(solve(call).map(run -> forget(run, call)));
            solved.put(call, runs);
        }
        LatentFaults others = facts.ownedBy(within, false);
        return others.size() == 0 ? runs : runs.map(run -> new Run(others.and(run.facts()), run.answer()));
    }

    /** For each of some runs, the blocks that may run after it. */
    List<BitSet> laterThanEach(List<Integer> runs, BitSet afterAll) {
        List<BitSet> sets = new ArrayList<>();
        BitSet later = afterAll;
        for (int index = runs.size() - 1; index >= 0; index--) {
            sets.add(later);
            later = (BitSet) later.clone();
            later.or(contents.get(runs.get(index)));
        }
        Collections.reverse(sets);
        return sets;
    }

    /** A fact that is 1 with some probability, and else 0. */
    StateTimeDistribution<Drawn> toss(LatentFaults facts, int owner, Topic topic, int subject, double probability) {
        if (probability == 0 || probability == 1) {
            return certain(new Drawn(facts, (int) probability));
        }
        return draw(facts, owner, topic, subject, 1 - probability, probability);
    }

    <S> StateTimeDistribution<S> certain(S state) {
        return this.<S>spread().add(state, 1, 0);
    }

    <S> StateTimeDistribution<S> spread() {
        return new StateTimeDistribution<>(effort);
    }

    private StateTimeDistribution<Drawn> draw(
            LatentFaults facts, int owner, Topic topic, int subject, double... probabilities) {
        OptionalInt known = subject == RunResult.ONCE ? OptionalInt.empty() : facts.get(owner, topic, subject);
        if (known.isPresent()) {
            return certain(new Drawn(facts, known.getAsInt()));
        }
        StateTimeDistribution<Drawn> drawn = spread();
        for (int value = 0; value < probabilities.length; value++) {
            LatentFaults more = subject == RunResult.ONCE ? facts : facts.with(owner, topic, subject, value);
            drawn.add(new Drawn(more, value), probabilities[value], 0);
        }
        return drawn;
    }

    /** Drops what no later run can ask about, and a cause that neither an earlier nor a later result can have. */
    private static Run forget(Run run, Call call) {
        int cause = run.answer().cause();
        boolean alone = cause != RunResult.ONCE
                && !call.later().get(cause)
                && call.facts().get(cause, Topic.STATE, cause).isEmpty();
        return new Run(run.facts().about(call.later()), alone ? RunResult.wrong(RunResult.ONCE) : run.answer());
    }

    private StateTimeDistribution<Run> solve(Call call) {
        Block block = design.block(call.position());
        if (block instanceof Block.Basic basic) {
            return basic(basic, call);
        }
        if (block instanceof Block.Series series) {
            return series(series, call);
        }
        if (block instanceof Block.Watchdog watchdog) {
            return watched(watchdog, call);
        }
        if (block instanceof Block.Redundant redundant) {
            return new PhasedExecution(this, redundant, call).solve();
        }
        if (call.timing() == TimeDetail.ALL) {
            throw new NoAnswerException("The exact method knows only the mean time of '" + block.name()
                    + "', so it cannot put a time limit on it. Use 'method simulation'.");
        }
        return new Completion((Block.Computation) block).runs(this, call);
    }

    private StateTimeDistribution<Run> basic(Block.Basic part, Call call) {
        double lasting = part.failure() * (1 - part.transients());
        double passing = lasting == 1 ? 0 : Math.min(1, part.failure() * part.transients() / (1 - lasting));
        int self = call.position();
        List<RunResult> faults = List.of(RunResult.wrong(self), RunResult.DETECTED, RunResult.HUNG);
        double[] states = {1 - lasting, lasting * part.wrong(), lasting * part.detected(), lasting * part.hangs()};
        return draw(call.facts(), self, Topic.STATE, lasting == 0 ? RunResult.ONCE : self, states)
                .then(state -> {
                    StateTimeDistribution<Run> runs = spread();
                    LatentFaults facts = state.facts();
                    if (state.value() > 0) {
                        return runs.add(new Run(facts, faults.get(state.value() - 1)), 1, part.time());
                    }
                    return runs.add(new Run(facts, RunResult.CORRECT), 1 - passing, part.time())
                            .add(new Run(facts, RunResult.wrong(RunResult.ONCE)), passing * part.wrong(), part.time())
                            .add(new Run(facts, RunResult.DETECTED), passing * part.detected(), part.time())
                            .add(new Run(facts, RunResult.HUNG), passing * part.hangs(), part.time());
                });
    }

    private StateTimeDistribution<Run> series(Block.Series series, Call call) {
        List<BitSet> later = laterThanEach(series.members(), call.later());
        StateTimeDistribution<Run> runs = certain(new Run(call.facts(), RunResult.CORRECT));
        for (int index = 0; index < later.size(); index++) {
            int member = series.members().get(index);
            BitSet rest = later.get(index);
            runs = call.timing()
                    .reduce(runs.then(soFar -> soFar.answer().ending().delivers()
                            ? run(member, soFar.facts(), rest, call.timing())
                                    .map(next ->
                                            new Run(next.facts(), soFar.answer().followedBy(next.answer())))
                            : certain(new Run(soFar.facts().about(call.later()), soFar.answer()))));
        }
        return runs;
    }

    private StateTimeDistribution<Run> watched(Block.Watchdog watchdog, Call call) {
        int self = call.position();
        return toss(call.facts(), self, Topic.STATE, self, watchdog.coverage()).then(works -> {
            StateTimeDistribution<Run> runs = run(watchdog.member(), works.facts(), call.later(), TimeDetail.ALL);
            StateTimeDistribution<Run> guarded = runs.emptied();
            runs.forEach((each, weight) -> {
                Run run = each.state();
                boolean late = run.answer().ending() == RunOutcome.HUNG || watchdog.isLate(each.floor());
                if (late && works.value() == 1) {
                    guarded.add(new Run(run.facts(), RunResult.DETECTED), weight.probability(), watchdog.timeout());
                } else {
                    guarded.add(run, each.floor(), weight);
                }
            });
            return guarded;
        });
    }
}
