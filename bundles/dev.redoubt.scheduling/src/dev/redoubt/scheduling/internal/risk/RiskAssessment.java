package dev.redoubt.scheduling.internal.risk;

import dev.redoubt.core.Progress;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Horizon;
import dev.redoubt.scheduling.RiskFigures;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import dev.redoubt.scheduling.internal.placement.Quorum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The failure probability of a schedule under shared risks.
 *
 * <p>At most one event happens. If it does so within the horizon, it is taken to come before the first iteration, which
 * errs on the safe side. A crashed processor runs, routes and forwards nothing. The branches that need it are lost,
 * and the rest of the block diagram goes on under transient faults alone, for all the iterations.
 */
public final class RiskAssessment {
    /** The most blocks to evaluate, over all sets of crashed members of all risks, before a bound takes over. */
    private static final double MOST_WORK = 4e6;

    private final Schedule schedule;
    private final Progress progress;
    private final List<RiskGroup> groups;
    private final double iterations;
    /** Processors without which every iteration fails: they route a flow, or a block of one branch needs them. */
    private final BitSet vital = new BitSet();

    private final List<Exposed> replicated = new ArrayList<>();

    public RiskAssessment(SchedulingProblem problem, Schedule schedule, Horizon horizon, Progress progress) {
        this.schedule = schedule;
        this.progress = progress;
        groups = RiskGroup.of(problem, horizon);
        iterations = horizon.iterations(schedule.length());
        List<Exposed> blocks = schedule.blocks().stream().map(Exposed::new).toList();
        for (Slot slot : schedule.slots()) {
            if (slot instanceof Slot.Replica r) {
                blocks.get(r.block()).add(r.branch(), problem.hazard(r), r.processor(), r.processor());
            } else if (slot instanceof Slot.Transfer t) {
                blocks.get(t.block()).add(t.branch(), problem.hazard(t), t.from(), t.to());
            } else if (slot instanceof Slot.Routing routing) {
                vital.set(routing.processor());
            }
        }
        for (Exposed block : blocks) {
            if (block.needs.length == 1) {
                vital.or(block.all);
            } else {
                replicated.add(block);
            }
        }
        for (Exposed block : replicated) {
            block.all.andNot(vital);
            Arrays.stream(block.needs).forEach(needs -> needs.andNot(vital));
        }
    }

    public RiskFigures figures() {
        List<RiskFigures.Share> shares = groups.stream().map(this::share).toList();
        double added = shares.stream().mapToDouble(s -> s.chance() * s.loss()).sum();
        double hazard = schedule.hazard() - Math.log1p(-Math.min(1, added)) / iterations;
        return new RiskFigures(
                -Math.expm1(-hazard * iterations), hazard, hazard == 0 ? 0 : hazard / schedule.utilization(), shares);
    }

    private RiskFigures.Share share(RiskGroup group) {
        double fatal = vital.stream().mapToDouble(group::crash).reduce(0, RiskGroup::either);
        List<Exposed> blocks =
                replicated.stream().filter(block -> group.threatens(block.all)).toList();
        BitSet used = new BitSet();
        blocks.forEach(block -> used.or(block.all));
        BitSet crashed = new BitSet();
        used.stream().filter(p -> group.crash(p) == 1).forEach(crashed::set);
        int[] uncertain = used.stream()
                .filter(p -> group.crash(p) > 0 && group.crash(p) < 1)
                .toArray();
        boolean exact = uncertain.length == 0
                || Math.scalb((double) blocks.size(), uncertain.length) * groups.size() <= MOST_WORK;
        double rest = exact ? expectedLoss(group, blocks, uncertain, 0, crashed) : boundOnLoss(group, blocks);
        return new RiskFigures.Share(group.chance(), RiskGroup.either(fatal, rest), exact);
    }

    private double expectedLoss(RiskGroup group, List<Exposed> blocks, int[] uncertain, int next, BitSet crashed) {
        if (next == uncertain.length) {
            progress.checkCancelled();
            double added = 0;
            for (int i = 0; i < blocks.size() && Double.isFinite(added); i++) {
                added += blocks.get(i).addedHazard(crashed);
            }
            return -Math.expm1(-added * iterations);
        }
        double crash = group.crash(uncertain[next]);
        double spared = expectedLoss(group, blocks, uncertain, next + 1, crashed);
        crashed.set(uncertain[next]);
        double hit = expectedLoss(group, blocks, uncertain, next + 1, crashed);
        crashed.clear(uncertain[next]);
        return (1 - crash) * spared + crash * hit;
    }

    /** The union bound over blocks and iterations, for a schedule that would have survived without the event. */
    private double boundOnLoss(RiskGroup group, List<Exposed> blocks) {
        double sum = 0;
        for (Exposed block : blocks) {
            progress.checkCancelled();
            double[] failures =
                    Arrays.stream(block.hazards).map(h -> -Math.expm1(-h)).toArray();
            RiskGroup.Harm harm = group.harm(block.needs, failures, block.block.quorum());
            sum += harm.fatal() + iterations * harm.weakened() * Math.exp(block.block.hazard());
        }
        return sum < 1 ? sum : 1;
    }

    /** A block with the transient hazard of each branch and the processors that it needs. */
    private static final class Exposed {
        final Block block;
        final double[] hazards;
        final BitSet[] needs;
        final BitSet all = new BitSet();

        Exposed(Block block) {
            this.block = block;
            hazards = new double[block.branches()];
            needs = new BitSet[block.branches()];
            Arrays.setAll(needs, branch -> new BitSet());
        }

        void add(int branch, double hazard, int from, int to) {
            hazards[branch] += hazard;
            needs[branch].set(from);
            needs[branch].set(to);
            all.or(needs[branch]);
        }

        double addedHazard(BitSet crashed) {
            if (!all.intersects(crashed)) {
                return 0;
            }
            double[] left = new double[hazards.length];
            Arrays.setAll(left, b -> needs[b].intersects(crashed) ? Double.POSITIVE_INFINITY : hazards[b]);
            return Math.max(0, Quorum.hazard(left, block.quorum()) - block.hazard());
        }
    }
}
