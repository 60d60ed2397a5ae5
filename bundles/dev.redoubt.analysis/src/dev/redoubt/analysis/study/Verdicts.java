package dev.redoubt.analysis.study;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The verdicts of a sweep: a requirement is met if it is met at every point. */
final class Verdicts {
    private Verdicts() {}

    static List<Judgement> over(Readout readout, boolean complete) {
        return IntStream.range(0, readout.isJudged() ? readout.verdicts(0).size() : 0)
                .mapToObj(requirement -> over(readout, requirement, complete))
                .toList();
    }

    private static Judgement over(Readout readout, int requirement, boolean complete) {
        Function<Verdict, IntStream> rowsThatAre = verdict -> IntStream.range(0, readout.rows())
                .filter(row -> readout.verdicts(row).get(requirement) == verdict);
        int worstRow = IntStream.concat(rowsThatAre.apply(Verdict.UNMET), rowsThatAre.apply(Verdict.UNDECIDED))
                .findFirst()
                .orElse(0);
        Judgement worst = readout.judgements(worstRow).get(requirement);
        List<String> evidence = new ArrayList<>();
        evidence.add("met at " + rowsThatAre.apply(Verdict.MET).count() + " of " + readout.rows() + " points");
        if (worst.verdict() != Verdict.MET) {
            evidence.add("first " + worst.verdict().label() + " at " + readout.describe(worstRow));
            evidence.addAll(worst.evidence());
        }
        if (!complete) {
            evidence.add("the other points have not run");
        }
        // What is excluded can depend on a point's values, so it is taken from all of them.
        List<String> exclusions = readout.exclusions(requirement);
        Verdict verdict = worst.verdict() == Verdict.MET && !complete ? Verdict.UNDECIDED : worst.verdict();
        return new Judgement(worst.text(), worst.description(), verdict, evidence, exclusions);
    }
}
