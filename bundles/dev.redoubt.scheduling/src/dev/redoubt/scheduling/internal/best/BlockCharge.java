package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.internal.placement.Quorum;
import dev.redoubt.scheduling.internal.risk.RiskGroup;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * What one block takes from the failure budget.
 *
 * <p>The GSFR is hazard over busy time, so any reliable work lowers it, needed or not. The search must not profit from
 * that. Its budget is therefore the objective times the <em>necessary</em> work alone, which no choice of the
 * search can enlarge: for each task its shortest time, for as many of its replicas as it would need on its own. Other
 * work may excuse hazard of its own, but never that of another block:
 *
 * <ul>
 *   <li>without replication, a transfer or the time lost on a slower processor excuses its own hazard, up to the
 *       objective's rate;
 *   <li>a replicated block is excused up to the objective times the time of its replicas. Its transfers excuse nothing.
 * </ul>
 *
 * If the charges are within the budget, the GSFR is within the objective.
 */
final class BlockCharge {
    private static final BitSet[] UNTRACKED = {};
    /** Below this hazard, a rational bound from above is good to four digits, and much faster than an exponential. */
    private static final double SMALL = 0.03;

    /** The placement during which this copy was made. Only then may it change. */
    final long stamp;

    int tasks;
    /** Its share of the budget, as a hazard, with what risks add to the chance of transient failure. */
    double charge;
    /** The probability that a risk leaves it too few branches. */
    double fatal;
    /** By how much it exceeds the rate that its task demands, in logarithms. */
    double violation;

    private final int quorum;
    private final double ownRate;
    private final double[] hazards;
    /** By branch, the processors at risk that it needs. The sets are replaced, never changed. */
    private final BitSet[] needs;

    /** Of the replicas alone; the hazard only counts while there is one. */
    private final double replicaHazard;

    private double time;
    private double necessary;
    /** The necessary work of replicas that its tasks do not have. The budget counts on it, so it is charged. */
    private double missing;
    /** Of the transfers, the hazard beyond the objective's rate, and beyond the task's own. */
    private double beyondObjective;

    private double beyondOwnRate;
    /** The hazard that each branch is expected to meet in flows whose targets are not placed yet. */
    private double expected;

    BlockCharge(SearchProblem instance, int task, int[] processors, long stamp) {
        this.stamp = stamp;
        tasks = 1;
        quorum = instance.demands[task].quorum();
        ownRate = instance.demands[task].gsfr();
        necessary = instance.necessary[task] * Math.min(processors.length, instance.neededReplicas[task]);
        missing = instance.necessary[task] * Math.max(0, instance.neededReplicas[task] - processors.length);
        hazards = new double[processors.length];
        for (int branch = 0; branch < processors.length; branch++) {
            double duration = instance.wcet[task].on(processors[branch]);
            time += duration;
            hazards[branch] = duration * instance.failureRates[processors[branch]];
        }
        replicaHazard = hazards[0];
        needs = instance.risks.isEmpty() || processors.length == 1 ? UNTRACKED : new BitSet[processors.length];
        if (needs.length > 0) {
            Arrays.fill(needs, new BitSet());
        }
    }

    BlockCharge(BlockCharge original, long stamp) {
        this.stamp = stamp;
        tasks = original.tasks;
        charge = original.charge;
        fatal = original.fatal;
        violation = original.violation;
        quorum = original.quorum;
        ownRate = original.ownRate;
        hazards = original.hazards.clone();
        needs = original.needs.length == 0 ? UNTRACKED : original.needs.clone();
        replicaHazard = original.replicaHazard;
        time = original.time;
        necessary = original.necessary;
        missing = original.missing;
        expected = original.expected;
        beyondObjective = original.beyondObjective;
        beyondOwnRate = original.beyondOwnRate;
    }

    boolean isReplicated() {
        return hazards.length > 1;
    }

    void addTransfer(int branch, double failureRate, double duration, double objective) {
        hazards[branch] += failureRate * duration;
        beyondObjective += failureRate > objective ? (failureRate - objective) * duration : 0;
        beyondOwnRate += failureRate > ownRate ? (failureRate - ownRate) * duration : 0;
    }

    void expect(double hazard) {
        expected = Math.max(0, expected + hazard);
    }

    void need(int branch, int processor) {
        if (!needs[branch].get(processor)) {
            needs[branch] = (BitSet) needs[branch].clone();
            needs[branch].set(processor);
        }
    }

    /** Puts the branches of another block in series with these. */
    void absorb(BlockCharge other) {
        tasks += other.tasks;
        time += other.time;
        necessary += other.necessary;
        missing += other.missing;
        expected += other.expected;
        for (int branch = 0; branch < hazards.length; branch++) {
            hazards[branch] += other.hazards[branch];
        }
        for (int branch = 0; branch < needs.length; branch++) {
            BitSet more = other.needs[branch];
            for (int processor = more.nextSetBit(0); processor >= 0; processor = more.nextSetBit(processor + 1)) {
                need(branch, processor);
            }
        }
    }

    /** Works out the charge, the fatal probability and the violation. */
    void settle(double objective, List<RiskGroup> risks, double floor) {
        double own = isReplicated() ? hazard() : replicaHazard;
        if (objective < Double.POSITIVE_INFINITY) {
            double share = objective * necessary;
            double rest = isReplicated() ? 0 : beyondObjective;

            charge = Math.min(own, share + Math.max(0, own - objective * time)) + rest;
            charge = Math.max(charge, floor * share) + objective * missing;
        }
        if (ownRate < Double.POSITIVE_INFINITY) {
            violation = FailureBudget.violation(own + (isReplicated() ? 0 : beyondOwnRate), ownRate * time);
        }
        fatal = 0;
        if (needs.length > 0) {
            double[] failures = new double[hazards.length];
            Arrays.setAll(failures, branch -> failure(hazards[branch] + expected));
            for (RiskGroup risk : risks) {
                RiskGroup.Harm harm = risk.harm(needs, failures, quorum);
                fatal += risk.chance() * harm.fatal();
                charge += risk.chance() * harm.weakened();
            }
        }
    }

    private double hazard() {
        if (quorum == 1 && isReplicated()) {
            double allFail = 1;
            for (double hazard : hazards) {
                allFail *= failure(hazard + expected);
            }
            if (allFail < SMALL) {
                return allFail * (1 - allFail / 2) / (1 - allFail);
            }
        }
        double[] foreseen = new double[hazards.length];
        Arrays.setAll(foreseen, branch -> hazards[branch] + expected);
        return Quorum.hazard(foreseen, quorum);
    }

    private static double failure(double hazard) {
        return hazard < SMALL ? hazard / (1 + hazard / 2) : -StrictMath.expm1(-hazard);
    }
}
