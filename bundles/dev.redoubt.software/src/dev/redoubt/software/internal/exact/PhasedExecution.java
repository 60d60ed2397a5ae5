package dev.redoubt.software.internal.exact;

import dev.redoubt.core.tolerance.Adjudication;
import dev.redoubt.core.tolerance.Block.Redundant;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.software.internal.RunOutcome;
import dev.redoubt.software.internal.exact.Ballot.Group;
import dev.redoubt.software.internal.exact.CaseEnumerator.Call;
import dev.redoubt.software.internal.exact.CaseEnumerator.Run;
import dev.redoubt.software.internal.exact.LatentFaults.Topic;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;

/** One run of a redundant block: its phases, and the vote or the test after each. */
final class PhasedExecution {
    private final CaseEnumerator solver;
    private final Redundant block;
    private final Adjudication adjudication;
    private final Call call;
    private final int self;

    /** At 0, what may run from the start; at i, what may run after i members. */
    private final List<BitSet> later;

    /** A run after some members; it is over once it has an answer. */
    private record State(LatentFaults facts, int replicas, Ballot ballot, Optional<RunResult> answer) {
        State with(LatentFaults known, Ballot more) {
            return new State(known, replicas, more, answer);
        }
    }

    PhasedExecution(CaseEnumerator solver, Redundant block, Call call) {
        this.solver = solver;
        this.block = block;
        this.call = call;
        adjudication = block.adjudication();
        self = call.position();
        List<Integer> runs = new ArrayList<>(List.of(self));
        runs.addAll(block.members());
        adjudication.voter().ifPresent(runs::add);
        block.switchover().ifPresent(runs::add);
        BitSet always = (BitSet) call.later().clone();
        always.set(self);
        later = solver.laterThanEach(runs, always);
    }

    StateTimeDistribution<Run> solve() {
        // Even a certain common mode is recorded: the fact tells a later run that this cause has been seen.
        StateTimeDistribution<State> states = (block.commonMode() == 1 && !isCommon(call.facts())
                        ? solver.certain(call.facts().with(self, Topic.STATE, self, 1))
                        : solver.toss(call.facts(), self, Topic.STATE, self, block.commonMode())
                                .map(CaseEnumerator.Drawn::facts))
                .map(facts -> new State(facts, 0, Ballot.EMPTY, Optional.empty()));
        int phases = Math.min(block.members().size(), block.scheme().mostPhases());
        for (int phase = 0; phase < phases; phase++) {
            int done = phase;
            states = call.timing().reduce(states.then(unlessOver(state -> phase(state, done))));
        }
        return states.map(state -> new Run(state.facts(), state.answer().orElse(RunResult.DETECTED)));
    }

    private StateTimeDistribution<State> phase(State before, int done) {
        int size = block.scheme()
                .nextPhase(done, before.replicas(), before.ballot().lead());
        if (size == 0) {
            return solver.certain(over(before.facts(), RunResult.DETECTED));
        }
        StateTimeDistribution<State> started = done == 0
                ? solver.certain(before)
                : after(block.delay(), before).then(state -> depend(state, block.switchover()));
        return started.then(unlessOver(state -> members(state, size)))
                .then(unlessOver(state -> after(adjudication.time(), state)))
                .then(unlessOver(state -> depend(state, adjudication.voter())))
                .map(this::decide);
    }

    private StateTimeDistribution<State> members(State before, int size) {
        TimeDetail timing = size > 1 && call.timing() == TimeDetail.MEAN ? TimeDetail.SHAPE : call.timing();
        StateTimeDistribution<State> states = solver.certain(before);
        for (int count = 0; count < size; count++) {
            states = states.beside(unlessOver(state -> {
                int member = block.members().get(state.replicas());
                BitSet rest = later.get(state.replicas() + 1);
                return solver.run(member, state.facts(), rest, timing)
                        .then(run -> collect(state, member, run))
                        .map(next -> next.answer().isPresent()
                                ? next
                                : new State(
                                        next.facts().about(rest), next.replicas() + 1, next.ballot(), next.answer()));
            }));
        }
        return states;
    }

    /** Runs a voter or a switch. Unless it works, its ending is that of the whole. */
    private StateTimeDistribution<State> depend(State state, OptionalInt helper) {
        if (helper.isEmpty()) {
            return solver.certain(state);
        }
        return solver.run(helper.getAsInt(), state.facts(), later.get(state.replicas()), call.timing())
                .map(run -> run.answer().ending() == RunOutcome.CORRECT
                        ? state.with(run.facts(), state.ballot())
                        : over(run.facts(), run.answer()));
    }

    private StateTimeDistribution<State> collect(State before, int member, Run run) {
        State state = before.with(run.facts(), before.ballot());
        if (!run.answer().ending().delivers()) {
            return solver.certain(run.answer().ending() == RunOutcome.HUNG ? over(run.facts(), RunResult.HUNG) : state);
        }
        RunResult answer = isCommon(run.facts()) ? RunResult.wrong(self) : run.answer();
        if (block.scheme().vote() instanceof Vote.Acceptance test) {
            return test(state, member, answer, test.coverage());
        }
        return answer.ending() == RunOutcome.CORRECT
                ? solver.certain(state.with(state.facts(), state.ballot().plusCorrect()))
                : vote(state, answer.cause());
    }

    private StateTimeDistribution<State> test(State state, int member, RunResult answer, double coverage) {
        Ballot ballot = state.ballot();
        if (ballot.passed() == adjudication.needed()) {
            return solver.certain(state);
        }
        return (answer.ending() == RunOutcome.CORRECT
                        ? solver.toss(state.facts(), self, Topic.ALARM, member, adjudication.falseAlarms())
                        : solver.toss(state.facts(), self, Topic.VERDICT, answer.cause(), coverage))
                .map(rejected ->
                        state.with(rejected.facts(), rejected.value() == 1 ? ballot : ballot.plusPassed(answer)));
    }

    /** A wrong result has the value that its cause gave before, or else any wrong value alike. */
    private StateTimeDistribution<State> vote(State state, int cause) {
        Ballot ballot = state.ballot();
        LatentFaults facts = state.facts();
        OptionalInt known = cause == RunResult.ONCE ? OptionalInt.empty() : facts.get(self, Topic.VERDICT, cause);
        if (known.isPresent()) {
            int label = known.getAsInt();
            return solver.certain(state.with(facts, ballot.plusWrong(ballot.indexOf(label), label, cause)));
        }
        int[] labels = IntStream.concat(
                        facts.values(self, Topic.VERDICT),
                        ballot.wrong().stream().mapToInt(Group::label))
                .filter(label -> label != Ballot.UNLABELLED)
                .distinct()
                .sorted()
                .toArray();
        int[] unlabelled = IntStream.range(0, ballot.wrong().size())
                .filter(index -> ballot.wrong().get(index).label() == Ballot.UNLABELLED)
                .toArray();
        int unused = cause == RunResult.ONCE
                ? Ballot.UNLABELLED
                : IntStream.of(labels).max().orElse(0) + 1;
        double seen = labels.length + unlabelled.length;
        double values = Math.max(seen, adjudication.values() - 1);
        StateTimeDistribution<State> states = solver.spread();
        for (int label : labels) {
            states.add(voted(state, ballot.indexOf(label), label, cause), 1 / values, 0);
        }
        for (int index : unlabelled) {
            states.add(voted(state, index, unused, cause), 1 / values, 0);
        }
        return states.add(voted(state, -1, unused, cause), 1 - seen / values, 0);
    }

    private State voted(State state, int group, int label, int cause) {
        return state.with(
                cause == RunResult.ONCE ? state.facts() : state.facts().with(self, Topic.VERDICT, cause, label),
                state.ballot().plusWrong(group, label, cause));
    }

    private State decide(State state) {
        Ballot ballot = state.ballot();
        Vote vote = block.scheme().vote();
        Optional<RunResult> delivered = vote instanceof Vote.Acceptance
                ? Optional.of(ballot.together()).filter(unused -> ballot.passed() == adjudication.needed())
                : ballot.winner(vote.quorum(state.replicas()));
        return state.answer().isPresent()
                ? state
                : delivered.map(answer -> over(state.facts(), answer)).orElse(state);
    }

    private boolean isCommon(LatentFaults facts) {
        return facts.get(self, Topic.STATE, self).orElse(0) == 1;
    }

    private State over(LatentFaults facts, RunResult answer) {
        return new State(facts.about(call.later()), 0, Ballot.EMPTY, Optional.of(answer));
    }

    private StateTimeDistribution<State> after(double time, State state) {
        return solver.<State>spread().add(state, 1, time);
    }

    private Function<State, StateTimeDistribution<State>> unlessOver(
            Function<State, StateTimeDistribution<State>> next) {
        return state -> state.answer().isPresent() ? solver.certain(state) : next.apply(state);
    }
}
