package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.multiprocessor.Doubt;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import dev.redoubt.multiprocessor.internal.machine.Capacity;
import dev.redoubt.multiprocessor.internal.machine.Census;
import dev.redoubt.multiprocessor.internal.strata.Band;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import dev.redoubt.multiprocessor.internal.strata.Stratum;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What the parts of the model that a sample has hardly drawn could add to its means. The model says how likely and how
 * long each part is, so this needs no luck. A part counts until the sample should have had 30 of it.
 */
final class Unseen {
    private static final double ENOUGH = 30;

    /** Under importance sampling, faults must have met a stratum so often. */
    private static final double ENOUGH_HITS = 10;

    /** A queue that is nearer to its capacity is taken to be this near. */
    private static final double LEAST_SLACK = 0.02;

    private final Multiprocessor system;
    private final Strata strata;
    private final Census census;
    private final double horizon;
    /** The share of the sample that is drawn as in truth. */
    private final double faithful;

    /** An amount, with the type and the length of the tasks, gaps or repairs that have the most of it. */
    record Part(Doubt.Cause cause, double amount, String task, double length) {}

    Unseen(Multiprocessor system, Horizon horizon, Strata strata, Census census, double faithful) {
        this.system = system;
        this.strata = strata;
        this.census = census;
        this.faithful = faithful;
        this.horizon = horizon instanceof Horizon.Missions missions ? missions.time() : Double.POSITIVE_INFINITY;
    }

    /** The share of the tasks. */
    Part tasks() {
        return sum(Doubt.Cause.UNSEEN_TASKS, stratum -> undrawn(stratum) * stratum.share());
    }

    /** The share of the busy time. */
    Part busyTime() {
        double all = Strata.sum(strata.all(), stratum -> stratum.share() * stratum.length());
        return sum(Doubt.Cause.UNSEEN_TASKS, stratum -> undrawn(stratum) * stratum.share() * stratum.length() / all);
    }

    /** The mean response time, of such tasks and of those that they hold up. */
    Part response() {
        return sum(
                Doubt.Cause.UNSEEN_TASKS,
                stratum -> undrawn(stratum) * stratum.share() * (stratum.length() / system.speed() + delay(stratum)));
    }

    /** The late tasks, as a share of all. */
    Part late() {
        return sum(Doubt.Cause.UNSEEN_TASKS, stratum -> {
            boolean due = Double.isFinite(type(stratum).deadline());
            return undrawn(stratum) * stratum.share() * ((due ? 1 : 0) + heldUp(stratum));
        });
    }

    /**
     * The share of tasks that could be late without any fault. Neither a jump nor a bias brings those out, so misses
     * that faults cause can give a narrow interval far below what the simulated tasks rule out.
     */
    Part unwatchedMisses(double sampled) {
        double watched = census.simulated * faithful * withDeadline();
        boolean random = system.times().anyMatch(times -> times.variance() > 0)
                || (system.isSaturated() && system.workload().size() > 1);
        boolean hidden = random && (census.skipped > 0 || faithful < 1) && watched > 0 && sampled * watched < ENOUGH;
        double most = hidden ? Estimate.proportion(0, (long) Math.ceil(watched)).high() : 0;
        if (!strata.holdsUpOthers()) {
            // Then a task is late only by its own time.
            most = Math.min(
                    most,
                    system.scheme().firstPhase()
                            / withDeadline()
                            * system.workload().stream()
                                    .mapToDouble(
                                            type -> share(type) * type.service().tail(type.deadline() * system.speed()))
                                    .sum());
        }
        return new Part(Doubt.Cause.UNSEEN_MISSES, most, "", 0);
    }

    /** The mean response time that the outliers which a jump has credited add to other tasks. */
    Part skippedResponse() {
        return sum(Doubt.Cause.SKIPPED_DELAYS, stratum -> credited(stratum) * stratum.share() * delay(stratum));
    }

    /** The same for late tasks, as a share of all. */
    Part skippedLate() {
        return sum(Doubt.Cause.SKIPPED_DELAYS, stratum -> credited(stratum) * stratum.share() * heldUp(stratum));
    }

    /** The share of the failures, or of the undetected ones, that could lie in strata which few faults have met. */
    Part risk(boolean undetected) {
        return sum(Doubt.Cause.UNSTRUCK_TASKS, stratum -> {
            int position = strata.all().indexOf(stratum);
            double unmet = census.hits[position] >= ENOUGH_HITS ? 0 : undetected ? stratum.deception() : stratum.risk();
            unmet = Math.max(unmet, unseenRoles(position));
            return Math.max(unmet, unseenSuccessions(stratum, census.hits[position]));
        });
    }

    /** The role of the longest replica takes in all others. */
    private double unseenRoles(int stratum) {
        IntToDoubleFunction unseen = role ->
                census.meetings[stratum][role] < ENOUGH_HITS ? strata.meetings().share(stratum, role) : 0;
        return Math.max(
                unseen.applyAsDouble(0),
                IntStream.range(1, strata.meetings().roles())
                        .mapToDouble(unseen)
                        .sum());
    }

    /**
     * The share of the double blames whose faults meet one task of a stratum and an outlier soon after it. Outliers are
     * not made likelier while one is under way, except in lockstep.
     */
    private double unseenSuccessions(Stratum stratum, double hits) {
        boolean remembers = system.diagnosis()
                .filter(diagnosis -> diagnosis.removal() >= 1 && diagnosis.decay() < 1)
                .isPresent();
        List<Stratum> outliers = strata.outliers();
        if (!remembers
                || strata.isLockstep()
                || !outliers.contains(stratum)
                || hits * Strata.sum(outliers, Stratum::share) >= ENOUGH_HITS) {
            return 0;
        }
        ToDoubleFunction<Stratum> time = each -> each.share() * each.length();
        double all = Strata.sum(strata.all(), time);
        return time.applyAsDouble(stratum) / all * Strata.sum(outliers, time) / all;
    }

    /** The type whose wrong results agree most easily, with that chance, if others' agree less. */
    Part agreement() {
        TaskType easiest = system.workload().get(0);
        for (TaskType type : system.workload()) {
            easiest = type.values() < easiest.values() ? type : easiest;
        }
        double values = easiest.values();
        boolean differs = system.workload().stream().anyMatch(type -> type.values() > values);
        return new Part(
                Doubt.Cause.UNSTRUCK_TASKS,
                differs ? 1 / (values - 1) : 0,
                easiest.name(),
                easiest.service().mean() / system.speed());
    }

    /** The chance of a task that healthy replicas of it overrun the watchdog, in a number that was hardly seen. */
    Part overruns() {
        Part most = new Part(Doubt.Cause.UNSEEN_OVERRUNS, 0, "", 0);
        double all = 0;
        for (TaskType type : system.workload()) {
            double chance = unseenOverruns(type);
            all += chance;
            most = chance > most.amount() ? new Part(most.cause(), chance, type.name(), 0) : most;
        }
        return new Part(most.cause(), all, most.task(), 0);
    }

    /**
     * With independent times or different speeds, single overruns can be common and outvoted, while the failures lie in
     * two or three at once, or in one that meets a fault. The chance is bounded by that on the slowest processors.
     */
    private double unseenOverruns(TaskType type) {
        double[] speeds = system.speeds().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        int replicas = Math.min(speeds.length, system.scheme().mostReplicas());
        double fault = system.faultRate() / speeds.length * type.service().mean() / speeds[0];
        double ways = 1;
        double byFaults = 1;
        double withOverrun = 0;
        // The share of the tasks that so many given processors run together, roughly and on the low side.
        double together = 1;
        for (int errors = 1; errors <= replicas; errors++) {
            double overrun = type.service().tail(system.watchdog() * speeds[errors - 1]);
            ways *= (replicas - errors + 1.0) / errors;
            if (type.independent()) {
                withOverrun = withOverrun * (overrun + fault) + byFaults * overrun;
            } else {
                // Where the same work overruns on this processor, it does on all slower ones.
                withOverrun = overrun / ways + (system.hasOneSpeed() ? 0 : withOverrun * fault);
            }
            byFaults *= fault;
            together *= system.hasOneSpeed()
                    ? 1
                    : (double) system.scheme().firstPhase() / speeds.length / Capacity.spread(system);
            double chance = share(type) * ways * withOverrun;
            if (chance * together * census.simulated * faithful < ENOUGH) {
                return chance;
            }
        }
        return 0;
    }

    /** The share of the time that passes in long gaps between arrivals; of the stream where that is the most. */
    Part gaps() {
        Part most = new Part(Doubt.Cause.UNSEEN_GAPS, 0, "", 0);
        for (TaskType type : strata.flow().pause() > 0 ? system.workload() : List.<TaskType>of()) {
            if (type.arrivals().orElseThrow() instanceof Times.Drawn drawn) {
                Distribution gap = drawn.distribution();
                double chance = Math.min(0.5, ENOUGH / (census.simulated * faithful * share(type)));
                double from = Band.inverse(gap, chance);
                double time = gap.excess(from) - (horizon > from && Double.isFinite(horizon) ? gap.excess(horizon) : 0);
                if (from < horizon && time / gap.mean() > most.amount()) {
                    most = new Part(most.cause(), time / gap.mean(), type.name(), from + time / gap.tail(from));
                }
            }
        }
        return most;
    }

    /** The share of the time under repair. */
    Part repairs() {
        double[] shares = strata.repairs().timeShares();
        double all = 0;
        int most = 0;
        for (int i = 1; i < shares.length && strata.repairs().isHeavy(); i++) {
            if (strata.repairs().bands().get(i).probability() * census.repairs < ENOUGH) {
                all += shares[i];
                most = most == 0 || shares[i] > shares[most] ? i : most;
            }
        }
        return new Part(
                Doubt.Cause.UNSEEN_REPAIRS,
                all,
                "",
                all > 0 ? strata.repairs().bands().get(most).least() : 0);
    }

    /** The share of all tasks that have a deadline. */
    double withDeadline() {
        return Strata.sum(strata.all(), stratum -> Double.isFinite(type(stratum).deadline()) ? stratum.share() : 0);
    }

    /** The share of a stratum's tasks that the sample has neither drawn often enough nor credited. */
    private double undrawn(Stratum stratum) {
        int outlier = strata.outliers().indexOf(stratum);
        double chances = census.simulated + (outlier < 0 ? 0 : census.skipped - census.credited[outlier]);
        boolean drawn = type(stratum).service() instanceof Times.Drawn;
        return drawn && stratum.share() * chances * faithful < ENOUGH ? 1 - credited(stratum) : 0;
    }

    private double credited(Stratum stratum) {
        int outlier = strata.outliers().indexOf(stratum);
        return outlier < 0 || census.skipped == 0 ? 0 : census.credited[outlier] / (census.simulated + census.skipped);
    }

    /** The tasks that one of a stratum holds up, if it stops all others and they then have to be worked off. */
    private double heldUp(Stratum stratum) {
        return backlogRate() * stratum.length() / system.speed();
    }

    /** Their delays together. For one server, that is twice what the formula of Pollaczek and Khinchine says. */
    private double delay(Stratum stratum) {
        return backlogRate() * stratum.square() / (system.speed() * system.speed());
    }

    private double backlogRate() {
        int processors = system.processors().size();
        if (!strata.holdsUpOthers()) {
            return 0;
        }
        return system.isSaturated()
                ? processors * Capacity.spread(system) / strata.flow().service()
                : system.taskRate(processors) / Math.max(LEAST_SLACK, 1 - system.load(processors));
    }

    private Part sum(Doubt.Cause cause, ToDoubleFunction<Stratum> figure) {
        double all = 0;
        double most = 0;
        Stratum chief = strata.all().get(0);
        for (Stratum stratum : strata.isUneven() ? strata.all() : List.<Stratum>of()) {
            double amount = figure.applyAsDouble(stratum);
            all += amount;
            chief = amount > most ? stratum : chief;
            most = Math.max(most, amount);
        }
        return new Part(cause, all, type(chief).name(), chief.length() / system.speed());
    }

    private double share(TaskType type) {
        return type.weight()
                / system.workload().stream().mapToDouble(TaskType::weight).sum();
    }

    private TaskType type(Stratum stratum) {
        return system.workload().get(stratum.type());
    }
}
