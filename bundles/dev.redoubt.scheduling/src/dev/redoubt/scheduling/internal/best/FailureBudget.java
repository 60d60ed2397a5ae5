package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.Horizon;
import dev.redoubt.scheduling.internal.placement.ScheduleEvaluator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The blocks of a partial schedule and what they take from the hazard that the objective allows, kept up to date as
 * tasks are placed and taken back. By equation 10 of Girault and Kalla (2009), the hazards of blocks in series add up.
 * So only their sum is limited, where BSH limits each block (Proposition 5.1), and an objective can be met that some
 * task could not meet alone.
 *
 * <p>Blocks are the sets of a union-find forest, without path compression so that a union can be undone.
 */
final class FailureBudget {
    private final SearchProblem instance;
    /** Whether there is any failure target. Without one, nothing is recorded. */
    private final boolean active;

    private final double objective;
    private final double budget;
    private final double[] typicalHazards;
    private final Horizon horizon;
    private final int[] parents;
    /** By task; only that of a block's root counts. */
    private final BlockCharge[] charges;
    /** By processor at risk, whether the whole schedule depends on it. */
    private final boolean[] vital;

    /** What to undo: a root with its earlier charge, or, as the complement of its number, a vital processor. */
    private int[] changed = new int[64];

    private BlockCharge[] earlier = new BlockCharge[64];
    private int changes;
    private long stamp;
    /** The state before each placed task: the number of changes, and the three sums. */
    private final int[] marks;

    private final double[] sums;
    private int depth;

    private double foresight;
    private double floor;
    private double charge;
    private double fatal;
    private double taskViolation;

    FailureBudget(SearchProblem instance, RouteCache network) {
        this.instance = instance;
        objective = instance.goal.gsfr().orElse(Double.POSITIVE_INFINITY);
        active = instance.goal.gsfr().isPresent()
                || Arrays.stream(instance.demands).anyMatch(Demands::hasRate);
        budget = instance.goal.gsfr().isPresent()
                ? Math.max(
                        Double.MIN_NORMAL,
                        objective
                                * IntStream.range(0, instance.tasks)
                                        .mapToDouble(t -> instance.necessary[t] * instance.neededReplicas[t])
                                        .sum())
                : Double.POSITIVE_INFINITY;
        typicalHazards = network.typicalHazards;
        horizon = instance.goal.risks().orElse(Horizon.UNBOUNDED);
        parents = new int[instance.tasks];
        charges = new BlockCharge[instance.tasks];
        vital = new boolean[instance.processors];
        marks = new int[instance.tasks];
        sums = new double[3 * instance.tasks];
    }

    /** By how much a hazard exceeds what is allowed, in logarithms; 0 if it does not. */
    static double violation(double hazard, double allowed) {
        return hazard <= allowed * ScheduleEvaluator.ROUNDING
                ? 0
                : Math.max(
                        Double.MIN_NORMAL,
                        StrictMath.log(hazard) - StrictMath.log(Math.max(allowed, Double.MIN_VALUE)));
    }

    /** Sets the bias of a budget that has no blocks yet. */
    void bend(ChargeBias bias) {
        foresight = bias.foresight();
        floor = bias.floor();
    }

    /** The hazard that the whole schedule may be charged; infinite without an objective. */
    double budget() {
        return budget;
    }

    /** The hazard charged so far, if the schedule has this length. A crash counts once for all the iterations. */
    double charge(double length) {
        return fatal == 0 ? charge : charge + fatal * (1 + fatal) / iterations(length);
    }

    double iterations(double length) {
        return horizon.iterations(length);
    }

    /** The sum of the violations of the rates that single tasks demand. */
    double taskViolation() {
        return Math.max(0, taskViolation);
    }

    /** Starts a task's placement, as a block of its own. */
    void open(int task, int[] processors) {
        if (!active) {
            return;
        }
        marks[depth] = changes;
        sums[3 * depth] = charge;
        sums[3 * depth + 1] = fatal;
        sums[3 * depth + 2] = taskViolation;
        depth++;
        parents[task] = task;
        charges[task] = new BlockCharge(instance, task, processors, ++stamp);
        record(task);
        for (int branch = 0; branch < processors.length && !instance.risks.isEmpty(); branch++) {
            need(task, branch, processors[branch]);
        }
        if (foresight > 0) {
            for (int flow : instance.precedence.outgoing(task)) {
                charges[task].expect(foresight * typicalHazards[flow]);
            }
            for (int flow : instance.precedence.incoming(task)) {
                editable(root(instance.sources[flow])).expect(-foresight * typicalHazards[flow]);
            }
        }
    }

    /** Makes one block of those of two tasks. */
    void join(int task, int other) {
        if (!active) {
            return;
        }
        int one = root(task);
        int two = root(other);
        if (one != two) {
            int kept = charges[one].tasks >= charges[two].tasks ? one : two;
            int absorbed = kept == one ? two : one;
            editable(kept).absorb(editable(absorbed));
            parents[absorbed] = kept;
        }
    }

    void addTransfer(int task, int branch, double failureRate, double duration) {
        if (active && failureRate > 0) {
            editable(root(task)).addTransfer(branch, failureRate, duration, objective);
        }
    }

    /** Notes that a branch of a task's block is lost with a processor. */
    void need(int task, int branch, int processor) {
        if (instance.exposure[processor] == 0) {
            return;
        }
        if (charges[root(task)].isReplicated()) {
            editable(root(task)).need(branch, processor);
        } else {
            dependOn(processor);
        }
    }

    /** Notes that the whole schedule is lost with a processor. */
    void dependOn(int processor) {
        if (addedRisk(processor) > 0) {
            vital[processor] = true;
            fatal += instance.exposure[processor];
            record(~processor);
        }
    }

    /** What it would add to the probability of a fatal crash if the whole schedule depended on a processor. */
    double addedRisk(int processor) {
        return vital[processor] ? 0 : instance.exposure[processor];
    }

    /** Ends a task's placement. Each block that it has touched replaces its earlier figures in the sums. */
    void close() {
        if (!active) {
            return;
        }
        for (int i = marks[depth - 1]; i < changes; i++) {
            int task = changed[i];
            if (task < 0) {
                continue;
            }
            BlockCharge blockCharge = charges[task];
            charge -= blockCharge.charge;
            fatal -= blockCharge.fatal;
            taskViolation -= blockCharge.violation;
            if (parents[task] == task) {
                blockCharge.settle(objective, instance.risks, floor);
                charge += blockCharge.charge;
                fatal += blockCharge.fatal;
                taskViolation += blockCharge.violation;
            }
        }
    }

    /** Undoes the last placement. */
    void takeBack() {
        if (!active) {
            return;
        }
        depth--;
        while (changes > marks[depth]) {
            int entry = changed[--changes];
            if (entry < 0) {
                vital[~entry] = false;
            } else {
                charges[entry] = earlier[changes];
                parents[entry] = entry;
            }
        }
        charge = sums[3 * depth];
        fatal = sums[3 * depth + 1];
        taskViolation = sums[3 * depth + 2];
    }

    private int root(int task) {
        int at = task;
        while (parents[at] != at) {
            at = parents[at];
        }
        return at;
    }

    private BlockCharge editable(int root) {
        if (charges[root].stamp != stamp) {
            record(root);
            charges[root] = new BlockCharge(charges[root], stamp);
        }
        return charges[root];
    }

    private void record(int entry) {
        if (changes == changed.length) {
            changed = Arrays.copyOf(changed, 2 * changes);
            earlier = Arrays.copyOf(earlier, 2 * changes);
        }
        changed[changes] = entry;
        if (entry >= 0) {
            earlier[changes] = charges[entry];
        }
        changes++;
    }
}
