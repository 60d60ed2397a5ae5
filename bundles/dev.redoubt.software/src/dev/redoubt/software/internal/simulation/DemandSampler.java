package dev.redoubt.software.internal.simulation;

import dev.redoubt.core.Progress;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.software.internal.CheckpointSegments;
import dev.redoubt.software.internal.RunOutcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates demands on one design, from one random stream. It follows each run by itself, and so checks the enumeration
 * of cases.
 */
public final class DemandSampler {
    private final Design design;
    private final UniformRandomProvider random;
    private final Progress progress;
    private final Map<Integer, CheckpointSegments> segments = new HashMap<>();

    // Uniform draws that hold for a whole demand: one for each block, and one for each result that a scheme judges.
    private final double[] states;
    private final Map<Judged, Double> verdicts = new HashMap<>();

    private long transients;
    private long events;

    /** A wrong result is known by its cause: the position of a block, or a negative number if it is transient. */
    private record Run(RunOutcome ending, long cause, double time) {
        Run after(double total) {
            return new Run(ending, cause, total);
        }
    }

    private record Judged(int scheme, RunOutcome ending, long source) {}

    public DemandSampler(Design design, UniformRandomProvider random, Progress progress) {
        this.design = design;
        this.random = random;
        this.progress = progress;
        states = new double[design.blocks().size()];
    }

    public OutcomeCounts play(long count) {
        OutcomeCounts tally = new OutcomeCounts();
        for (long demand = 0; demand < count; demand++) {
            Arrays.fill(states, Double.NaN);
            verdicts.clear();
            long before = events;
            Run run = run(design.top());
            tally.add(run.ending(), run.time(), events - before);
        }
        return tally;
    }

    private void event() {
        if (events++ % 4096 == 0) {
            progress.checkCancelled();
        }
    }

    private double state(int position) {
        if (Double.isNaN(states[position])) {
            states[position] = random.nextDouble();
        }
        return states[position];
    }

    private double verdict(int scheme, RunOutcome ending, long source) {
        return verdicts.computeIfAbsent(new Judged(scheme, ending, source), unused -> random.nextDouble());
    }

    private Run run(int position) {
        event();
        Block block = design.block(position);
        if (block instanceof Block.Basic basic) {
            return basic(basic, position);
        }
        if (block instanceof Block.Series series) {
            return series(series);
        }
        if (block instanceof Block.Redundant redundant) {
            return redundant(redundant, position);
        }
        if (block instanceof Block.Watchdog watchdog) {
            Run run = run(watchdog.member());
            boolean late = run.ending() == RunOutcome.HUNG || watchdog.isLate(run.time());
            return late && state(position) < watchdog.coverage()
                    ? new Run(RunOutcome.DETECTED, 0, watchdog.timeout())
                    : run;
        }
        if (!Double.isNaN(states[position])) {
            return new Run(RunOutcome.DETECTED, 0, 0);
        }
        CheckpointSegments plan =
                segments.computeIfAbsent(position, unused -> CheckpointSegments.of((Block.Computation) block));
        RollbackSampler rollbacks = new RollbackSampler(plan, random, this::event);
        RunOutcome ending = rollbacks.play();
        states[position] = ending == RunOutcome.DETECTED ? 0 : Double.NaN;
        return new Run(ending, --transients, rollbacks.time());
    }

    private Run basic(Block.Basic part, int position) {
        double lasting = part.failure() * (1 - part.transients());
        double passing = part.failure() * part.transients();
        if (state(position) < lasting) {
            return new Run(failure(part, state(position) / lasting), position, part.time());
        }
        double draw = passing == 0 ? 1 : random.nextDouble() * (1 - lasting);
        return new Run(draw < passing ? failure(part, draw / passing) : RunOutcome.CORRECT, --transients, part.time());
    }

    private static RunOutcome failure(Block.Basic part, double draw) {
        if (draw < part.wrong()) {
            return RunOutcome.WRONG;
        }
        return draw < 1 - part.hangs() ? RunOutcome.DETECTED : RunOutcome.HUNG;
    }

    private Run series(Block.Series series) {
        Run result = new Run(RunOutcome.CORRECT, 0, 0);
        double time = 0;
        for (int member : series.members()) {
            Run run = run(member);
            time += run.time();
            if (!run.ending().delivers()) {
                return run.after(time);
            }
            result = result.ending() == RunOutcome.CORRECT ? run : result;
        }
        return result.after(time);
    }

    /** Lets cold spares live one after the other, and settles which of them fail within the mission. */
    private void age(List<Integer> spares) {
        double elapsed = 0;
        for (int spare : spares) {
            Block.Basic part = (Block.Basic) design.block(spare);
            elapsed -= StrictMath.log1p(-random.nextDouble()) / part.hazard();
            states[spare] = elapsed < 1 ? random.nextDouble() * part.failure() : 1;
        }
    }

    private Run redundant(Block.Redundant block, int position) {
        if (block.cold() && Double.isNaN(states[block.members().get(0)])) {
            age(block.members());
        }
        boolean common = block.commonMode() > 0 && state(position) < block.commonMode();
        boolean tested = block.scheme().vote() instanceof Vote.Acceptance;
        List<Run> results = new ArrayList<>();
        double time = 0;
        int replicas = 0;
        int size = block.scheme().firstPhase();
        for (int done = 0; size > 0; done++) {
            if (done > 0) {
                Run switching = helper(block.switchover());
                time += block.delay() + switching.time();
                if (switching.ending() != RunOutcome.CORRECT) {
                    return switching.after(time);
                }
            }
            double slowest = 0;
            for (int member : block.members().subList(replicas, replicas + size)) {
                Run run = run(member);
                if (run.ending() == RunOutcome.HUNG) {
                    return run;
                }
                slowest = Math.max(slowest, run.time());
                Run result = common ? new Run(RunOutcome.WRONG, position, 0) : run;
                if (run.ending().delivers() && passes(block, position, member, result)) {
                    results.add(result);
                }
            }
            replicas += size;
            Run voting = helper(block.adjudication().voter());
            time += slowest + block.adjudication().time() + voting.time();
            if (voting.ending() != RunOutcome.CORRECT) {
                return voting.after(time);
            }
            List<List<Run>> groups = tested ? List.of(results) : groups(block, position, results);
            Optional<Run> delivered = tested ? accepted(block, results) : elected(block, groups, replicas);
            if (delivered.isPresent()) {
                return delivered.get().after(time);
            }
            size = block.scheme()
                    .nextPhase(
                            done + 1,
                            replicas,
                            groups.isEmpty() ? 0 : groups.get(0).size());
        }
        return new Run(RunOutcome.DETECTED, 0, time);
    }

    private Run helper(OptionalInt position) {
        return position.isPresent() ? run(position.getAsInt()) : new Run(RunOutcome.CORRECT, 0, 0);
    }

    private boolean passes(Block.Redundant block, int position, int member, Run result) {
        if (!(block.scheme().vote() instanceof Vote.Acceptance test)) {
            return true;
        }
        double falseAlarms = block.adjudication().falseAlarms();
        return result.ending() == RunOutcome.WRONG
                ? verdict(position, RunOutcome.WRONG, result.cause()) >= test.coverage()
                : falseAlarms == 0 || verdict(position, RunOutcome.CORRECT, member) >= falseAlarms;
    }

    private static Optional<Run> accepted(Block.Redundant block, List<Run> passed) {
        int needed = block.adjudication().needed();
        if (passed.size() < needed) {
            return Optional.empty();
        }
        for (Run result : passed.subList(0, needed)) {
            if (result.ending() == RunOutcome.WRONG) {
                return Optional.of(result);
            }
        }
        return Optional.of(passed.get(0));
    }

    /** The results by their values, the largest group first. */
    private List<List<Run>> groups(Block.Redundant block, int position, List<Run> results) {
        double wrongValues = Math.min(0x1p53, block.adjudication().values() - 1);
        Map<Long, List<Run>> byValue = new LinkedHashMap<>();
        for (Run result : results) {
            long value = result.ending() == RunOutcome.CORRECT
                    ? -1
                    : (long) (verdict(position, RunOutcome.WRONG, result.cause()) * wrongValues);
            byValue.computeIfAbsent(value, unused -> new ArrayList<>()).add(result);
        }
        List<List<Run>> groups = new ArrayList<>(byValue.values());
        groups.sort((first, second) -> second.size() - first.size());
        return groups;
    }

    private static Optional<Run> elected(Block.Redundant block, List<List<Run>> groups, int replicas) {
        boolean elected = !groups.isEmpty()
                && groups.get(0).size() >= block.scheme().vote().quorum(replicas)
                && (groups.size() == 1 || groups.get(1).size() < groups.get(0).size());
        return elected ? Optional.of(groups.get(0).get(0)) : Optional.empty();
    }
}
