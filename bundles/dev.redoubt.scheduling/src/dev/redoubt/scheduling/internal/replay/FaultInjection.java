package dev.redoubt.scheduling.internal.replay;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.core.replication.RoundExecutor;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Estimates how often an iteration fails, by importance sampling, since it is far too rare to wait for.
 *
 * <p>Faults are a Poisson process over the slots. Of every eight iterations, all get the faults of that process. Three
 * get one, two and three more, anywhere, which finds failures that the block diagram does not know of. Four get one
 * more in each of enough branches to bring a block down. A failed iteration counts with its likelihood under the
 * process over that under the whole mixture. So the diagram decides where to look, but the estimate has no bias even if
 * the diagram is wrong.
 */
public final class FaultInjection {
    private static final int CYCLE = 8;
    /** The first so many iterations of a cycle get as many extra faults as their position. */
    private static final int BLIND = 4;

    /** A slot with this hazard fails for certain, as far as doubles can tell. */
    private static final double CERTAIN = 40;

    private final DataFlow data;
    private final List<Block> blocks;
    private final WeightedChoice slots = new WeightedChoice();
    private final WeightedChoice[][] branches;
    private final WeightedChoice fragile = new WeightedChoice();

    /** By block and branch. */
    private final double[][] hazards;
    /** By slot. */
    private final int[] blockOf;

    private final int[] branchOf;
    /** No iteration weighs more than one that fails on a single fault which the diagram takes to be harmless. */
    private final double heaviest;

    /** Weights count as multiples of this, between the usual and the heaviest, so that their squares stay in range. */
    private final double scale;

    public FaultInjection(SchedulingProblem problem, Schedule schedule, DataFlow data) {
        this.data = data;
        blocks = schedule.blocks();
        branches = blocks.stream()
                .map(block -> IntStream.range(0, block.branches())
                        .mapToObj(b -> new WeightedChoice())
                        .toArray(WeightedChoice[]::new))
                .toArray(WeightedChoice[][]::new);
        blockOf = new int[schedule.slots().size()];
        branchOf = new int[blockOf.length];
        for (int at = 0; at < blockOf.length; at++) {
            if (schedule.slots().get(at) instanceof Slot.Replica r) {
                add(at, r.block(), r.branch(), problem.hazard(r));
            } else if (schedule.slots().get(at) instanceof Slot.Transfer t) {
                add(at, t.block(), t.branch(), problem.hazard(t));
            }
        }
        hazards = new double[branches.length][];
        for (int block = 0; block < branches.length; block++) {
            hazards[block] = Arrays.stream(branches[block])
                    .mapToDouble(WeightedChoice::total)
                    .toArray();
            fragile.add(block, products(hazards[block], 0, fatalCount(block)));
        }
        heaviest = CYCLE * Math.min(1, slots.total());
        scale = fragile.total() > 0 ? Math.sqrt(Math.min(1, fragile.total())) * Math.sqrt(heaviest) : heaviest;
    }

    /**
     * From at least so many iterations. A replication is one cycle, but each iteration is an observation. That widens
     * the interval on purpose: whole cycles often weigh so nearly alike that their spread hides what was not seen.
     */
    public Estimate estimate(long iterations, long seed, int threads, RoundExecutor executor, Progress progress) {
        if (slots.total() == 0) {
            return Estimate.exact(0);
        }
        long cycles = Math.max(2, (iterations - 1) / CYCLE + 1);
        Replications replications = new Replications(seed, threads, executor, progress);
        replications.freshStream(); // the first is the search's
        Tally tally = replications.run(
                "replaying",
                (count, random) -> new Share(random).observe(count, progress),
                unused -> 0,
                new Replications.Limits(cycles, cycles, Long.MAX_VALUE));
        Estimate scaled = tally.weights.weightedEstimate(heaviest / scale);
        return new Estimate(scaled.value() * scale, scaled.low() * scale, scaled.high() * scale).within(0, 1);
    }

    private void add(int slot, int block, int branch, double hazard) {
        blockOf[slot] = block;
        branchOf[slot] = branch;
        slots.add(slot, Math.min(CERTAIN, hazard));
        branches[block][branch].add(slot, Math.min(CERTAIN, hazard));
    }

    private int fatalCount(int block) {
        return branches[block].length - blocks.get(block).quorum() + 1;
    }

    /** The sum, over all choices of so many of the values from a position on, of their product. */
    private static double products(double[] values, int from, int chosen) {
        double[] sums = new double[chosen + 1];
        sums[0] = 1;
        for (int i = from; i < values.length; i++) {
            for (int count = chosen; count > 0; count--) {
                sums[count] += sums[count - 1] * values[i];
            }
        }
        return sums[chosen];
    }

    /** The weights of some iterations, 0 for those that did not fail. */
    private static final class Tally implements Replications.Sample<Tally>, Serializable {
        private static final long serialVersionUID = 1L;

        final Ratio weights = new Ratio();

        /** One for each iteration and each fault. */
        long steps;

        @Override
        public long steps() {
            return steps;
        }

        @Override
        public void merge(Tally later) {
            weights.merge(later.weights);
            steps += later.steps;
        }
    }

    /** Some iterations from one random stream. */
    private final class Share {
        private final UniformRandomProvider random;
        private final DataFlow.Iteration iteration = data.iteration();
        private final List<Integer> faults = new ArrayList<>();

        Share(UniformRandomProvider random) {
            this.random = random;
        }

        Tally observe(long cycles, Progress progress) {
            Tally tally = new Tally();
            for (long cycle = 0; cycle < cycles; cycle++) {
                progress.checkCancelled();
                for (int kind = 0; kind < CYCLE; kind++) {
                    tally.weights.add(weight(kind), 1);
                    tally.steps += 1 + faults.size();
                }
            }
            return tally;
        }

        private double weight(int kind) {
            faults.clear();
            for (double point = gap(); point < slots.total(); point += gap()) {
                faults.add(slots.at(point));
            }
            for (int extra = kind < BLIND ? kind : 0; extra > 0; extra--) {
                faults.add(slots.pick(random));
            }
            if (kind >= BLIND && fragile.total() > 0) {
                strike(fragile.pick(random));
            }
            iteration.reset();
            faults.forEach(iteration::fail);
            return iteration.lostTask() < 0 ? 0 : CYCLE / (scale * likelihood());
        }

        private double gap() {
            return -StrictMath.log(1 - random.nextDouble());
        }

        /** Picks a fatal set of branches in proportion to the product of their hazards, and a slot in each. */
        private void strike(int block) {
            double[] own = hazards[block];
            int missing = fatalCount(block);
            for (int branch = 0; branch < own.length && missing > 0; branch++) {
                double with = own[branch] * products(own, branch + 1, missing - 1);
                if (random.nextDouble() * (with + products(own, branch + 1, missing)) < with) {
                    faults.add(branches[block][branch].pick(random));
                    missing--;
                }
            }
        }

        /** Summed over a cycle, how many times likelier each kind of iteration makes these faults than nature does. */
        private double likelihood() {
            double blind = 0;
            double term = 1;
            for (int extra = 0; extra < BLIND && extra <= faults.size(); extra++) {
                blind += term;
                term *= (faults.size() - extra) / slots.total();
            }
            if (fragile.total() == 0) {
                return blind + CYCLE - BLIND;
            }
            faults.sort((a, b) -> Integer.compare(blockOf[a], blockOf[b]));
            double ways = 0;
            for (int i = 0; i < faults.size(); ) {
                int block = blockOf[faults.get(i)];
                double[] counts = new double[branches[block].length];
                for (; i < faults.size() && blockOf[faults.get(i)] == block; i++) {
                    counts[branchOf[faults.get(i)]]++;
                }
                ways += products(counts, 0, fatalCount(block));
            }
            return blind + (CYCLE - BLIND) * ways / fragile.total();
        }
    }
}
