package dev.redoubt.software.internal.exact;

import dev.redoubt.software.internal.RunOutcome;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The results that a scheme has collected: the votes so far, or those that have passed its test.
 *
 * @param wrong the groups of wrong results that agree, in a fixed order, so that equal ballots merge
 */
record Ballot(int correct, List<Group> wrong) {
    static final Ballot EMPTY = new Ballot(0, List.of());

    /** The label of a value that no permanent fault gives, so that no fact refers to it. */
    static final int UNLABELLED = 0;

    private static final Comparator<Group> ORDER =
            Comparator.comparingInt(Group::label).thenComparingInt(Group::cause).thenComparingInt(Group::votes);

    /** Wrong results with one value; the cause is that of the first. */
    record Group(int label, int cause, int votes) {}

    Ballot plusCorrect() {
        return new Ballot(correct + 1, wrong);
    }

    /** With one more vote for the group at an index, or for a new group if the index is -1. */
    Ballot plusWrong(int index, int label, int cause) {
        List<Group> groups = new ArrayList<>(wrong);
        Group before = index < 0 ? new Group(label, cause, 0) : groups.remove(index);
        groups.add(new Group(label, before.cause(), before.votes() + 1));
        groups.sort(ORDER);
        return new Ballot(correct, groups);
    }

    /** The index of the group with a label, or -1. */
    int indexOf(int label) {
        return wrong.stream().map(Group::label).toList().indexOf(label);
    }

    /** With a result that has passed a test. Only the first wrong one matters. */
    Ballot plusPassed(RunResult answer) {
        return answer.ending() == RunOutcome.CORRECT || !wrong.isEmpty()
                ? plusCorrect()
                : plusWrong(-1, UNLABELLED, answer.cause());
    }

    int passed() {
        return correct + wrong.size();
    }

    /** What the results that passed give together. */
    RunResult together() {
        return wrong.isEmpty()
                ? RunResult.CORRECT
                : RunResult.wrong(wrong.get(0).cause());
    }

    int lead() {
        return wrong.stream().mapToInt(Group::votes).reduce(correct, Math::max);
    }

    Optional<RunResult> winner(int quorum) {
        int lead = lead();
        List<Group> leaders =
                wrong.stream().filter(group -> group.votes() == lead).toList();
        if (lead < quorum || leaders.size() + (correct == lead ? 1 : 0) > 1) {
            return Optional.empty();
        }
        return Optional.of(
                leaders.isEmpty()
                        ? RunResult.CORRECT
                        : RunResult.wrong(leaders.get(0).cause()));
    }
}
