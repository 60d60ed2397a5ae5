package dev.redoubt.software.internal.exact;

import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.software.internal.CheckpointSegments;
import dev.redoubt.software.internal.CheckpointSegments.Passage;
import dev.redoubt.software.internal.exact.CaseEnumerator.Call;
import dev.redoubt.software.internal.exact.CaseEnumerator.Run;
import dev.redoubt.software.internal.exact.LatentFaults.Topic;
import dev.redoubt.software.internal.exact.StateTimeDistribution.Weight;

/** How a run of a computation ends, and its mean time for each ending. */
final class Completion {
    /** Below this ratio of two rates, a derivative has more digits than a difference. */
    private static final double CLOSE = 1e-5;

    private final CheckpointSegments segments;
    private final double fatal;
    private final double silent;

    Completion(Computation computation) {
        segments = CheckpointSegments.of(computation).requireEnd();
        Recovery recovery = computation.recovery();
        fatal = computation.failureRate() * recovery.coverage() * recovery.permanent();
        silent = computation.failureRate() * (1 - recovery.coverage());
    }

    StateTimeDistribution<Run> runs(CaseEnumerator solver, Call call) {
        int self = call.position();
        StateTimeDistribution<Run> runs = solver.spread();
        if (call.facts().get(self, Topic.STATE, self).isPresent()) {
            return runs.add(new Run(call.facts(), RunResult.DETECTED), 1, 0);
        }
        Passage finishing = segments.passage(fatal);
        Passage clean = segments.passage(fatal + silent);
        double finished = StrictMath.exp(-finishing.exponent());
        double correct = StrictMath.exp(-clean.exponent());
        double gap = silent < CLOSE * fatal
                ? silent * segments.passage(fatal + silent / 2).exposure()
                : clean.exponent() - finishing.exponent();
        double wrong = finished == 0 ? 0 : finished * -StrictMath.expm1(-gap);
        // Each of these is a probability times a mean time.
        double inFinished = finished == 0 ? 0 : finished * segments.time(finishing);
        double inCorrect = correct == 0 ? 0 : correct * segments.time(clean);
        double inAll = fatal == 0 ? inFinished : segments.timeUntilEnd(fatal);
        add(runs, new Run(call.facts(), RunResult.CORRECT), correct, inCorrect, segments.leastTime());
        add(
                runs,
                new Run(call.facts(), RunResult.wrong(RunResult.ONCE)),
                wrong,
                inFinished - inCorrect,
                segments.leastTime());
        Run givenUp = new Run(call.facts().with(self, Topic.STATE, self, 1), RunResult.DETECTED);
        add(runs, givenUp, -StrictMath.expm1(-finishing.exponent()), inAll - inFinished, 0);
        return runs;
    }

    private void add(StateTimeDistribution<Run> runs, Run run, double probability, double weightedTime, double floor) {
        boolean fixed = segments.computation().failureRate() == 0;
        double excess = fixed ? 0 : Math.max(0, weightedTime / probability - floor);
        runs.add(run, floor, new Weight(probability, excess, excess, fixed ? floor : Double.POSITIVE_INFINITY));
    }
}
