package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import dev.redoubt.multiprocessor.internal.machine.Census;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Totals;
import dev.redoubt.multiprocessor.internal.strata.Flow;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import dev.redoubt.multiprocessor.internal.strata.Stratum;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Passes the time of one {@link Jump}, and credits it.
 *
 * <p>The state that a jump carries has ordinary tasks only. An outlier that starts long before the jump's end is
 * forgotten by then, and is credited with its mean. Within its <em>memory</em> of the end it comes as a Poisson event
 * that cuts the jump short, and is simulated. So a fault meets each stratum as often, and at the same ages, as it would
 * without the jump, in a mission that is too short for a steady state too.
 */
final class Skip {
    /** An outlier that holds up nothing is forgotten after so many times its length. */
    private static final double MEMORY = 6;

    /** Outliers that have this share of the time follow one another so closely that they keep their phase. */
    private static final double DENSE = 0.2;

    private final Multiprocessor system;
    private final Machine machine;
    private final Faults faults;
    private final Flow flow;
    private final List<Stratum> outliers;
    private final DoubleSupplier standardGap;
    private final boolean holdsUp;
    private final int replicas;
    private final double speed;
    private final boolean oneSpeed;
    /** Where speeds differ: each active processor gives at least one result in this time, with a wide margin. */
    private final double slowestTurn;

    private final double arrivalRate;
    private final double ordinaryShare;
    /** The mean time from any instant to the next task, over the mean time between two. */
    private final double residual;

    private final double[] lateChances;
    private final UniformRandomProvider random;
    private final boolean dense;

    /** By outlier, its memory in this pass. */
    private final double[] memories;

    private final boolean[] drawn;
    private final double[] rates;
    private final double[] biasedRates;
    private final int[] cells;

    /** The totals of the tasks that were watched, and the time that they took. */
    private final Totals watched = new Totals();

    private double watchedTime;

    Skip(Multiprocessor system, Strata strata, Machine machine, Faults faults, UniformRandomProvider random) {
        this.system = system;
        this.machine = machine;
        this.faults = faults;
        flow = strata.flow();
        outliers = strata.outliers();
        standardGap = new Exponential(1).sampler(random);
        speed = system.speed();
        oneSpeed = system.hasOneSpeed();
        // It runs a replica and waits, and an idle processor has the same chance of an arrival as any other.
        double longest = system.workload().stream()
                .mapToDouble(type -> type.service().mean())
                .max()
                .orElseThrow();
        slowestTurn = 2 * (longest / speed + system.processors().size() * (flow.gap() + flow.pause()));
        holdsUp = strata.holdsUpOthers();
        replicas = system.scheme().firstPhase();
        arrivalRate = system.isSaturated() ? 0 : system.taskRate(1);
        ordinaryShare = 1 - Strata.sum(outliers, Stratum::share);
        double variability = system.workload()
                .get(0)
                .arrivals()
                .map(gaps -> gaps.variance() / (gaps.mean() * gaps.mean()))
                .orElse(flow.variability());
        residual = (1 + variability) / 2;
        lateChances = outliers.stream()
                .mapToDouble(stratum -> stratum.band().above(type(stratum).deadline() * speed))
                .toArray();
        this.random = random;
        dense = Strata.sum(outliers, stratum -> stratum.share() * stratum.work())
                > DENSE * system.meanService() * speed;
        memories = new double[outliers.size()];
        drawn = new boolean[outliers.size()];
        rates = new double[outliers.size()];
        biasedRates = new double[outliers.size()];
        cells = new int[outliers.size()];
    }

    /** Notes the totals at the start of a watch. */
    void startWatch() {
        Totals totals = machine.totals();
        watched.busy = totals.busy;
        watched.response = totals.response;
        watched.timed = totals.timed;
        watched.late = totals.late;
        watched.withDeadline = totals.withDeadline;
    }

    /** Ends the watch, which has lasted for a time. */
    void endWatch(double time) {
        Totals totals = machine.totals();
        watched.busy = totals.busy - watched.busy;
        watched.response = totals.response - watched.response;
        watched.timed = totals.timed - watched.timed;
        watched.late = totals.late - watched.late;
        watched.withDeadline = totals.withDeadline - watched.withDeadline;
        watchedTime = time;
    }

    /**
     * Whether the alphas after a time are known. No formula says how processors of different speeds share the tasks, so
     * their alphas must either stay as they are, or be forgotten whatever the shares.
     */
    boolean knowsAlphasAfter(double time) {
        return oneSpeed
                || machine.blame()
                        .isSettledAfter(system.diagnosis().map(Diagnosis::decay).orElse(1.0), time / slowestTurn);
    }

    /** Skips a time, or less if an outlier comes, and returns how much. Something is due after {@code room}. */
    double pass(double time, double room, double load) {
        double left = room;
        double stop = room - time;
        if (outliers.isEmpty()) {
            credit(time);
            return time;
        }
        Arrays.setAll(
                memories,
                i -> dithered(Math.max(faults.lead(i), memory(outliers.get(i), load)), outliers.get(i), room));
        while (left > stop) {
            // The rates are constant until the next outlier's memory or lead begins.
            double until = stop;
            for (int i = 0; i < outliers.size(); i++) {
                double lead = faults.lead(i);
                double memory = memories[i];
                drawn[i] = left <= memory;
                until = Math.max(until, Math.max(memory < left ? memory : 0, lead < left ? lead : 0));
            }
            double wait = waitForOutlier(left, left - until);
            if (wait < left - until) {
                // It takes the place of the next task, which is still some time away.
                double skipped = Math.max(0, wait - residual / taskRate());
                credit(skipped);
                return room - left + skipped;
            }
            credit(left - until);
            left = until;
        }
        return time;
    }

    /**
     * Dense outliers start as soon as their memory does, so that must begin at a random phase. A pass that starts
     * within the longest memory goes on from an earlier one, and skips none of them.
     */
    private double dithered(double memory, Stratum stratum, double room) {
        double beat = dense ? stratum.reach() / speed : 0;
        return memory + (room <= memory + Dither.longest(beat) ? Dither.longest(beat) : Dither.draw(beat, random));
    }

    private double memory(Stratum stratum, double load) {
        double backlog = holdsUp ? 2 * replicas + 2 * load / ((1 - load) * (1 - load)) : 0;
        return (MEMORY + backlog) * stratum.reach() / speed;
    }

    /** Draws the time to the next outlier, and makes it the next task if that is less than {@code most}. */
    private double waitForOutlier(double left, double most) {
        Likelihood likelihood = faults.likelihood();
        double tasks = arrivalRate > 0 ? arrivalRate : taskRate() / creditedShare();
        double total = 0;
        for (int i = 0; i < rates.length; i++) {
            rates[i] = drawn[i] ? tasks * outliers.get(i).share() : 0;
            cells[i] = drawn[i] ? faults.outlierCell(i, left) : -1;
            biasedRates[i] =
                    cells[i] < 0 ? rates[i] : rates[i] * likelihood.factor(cells[i], faults.outlierStretch(i, left));
            total += biasedRates[i];
        }
        double wait = total > 0 ? standardGap.getAsDouble() / total : Double.POSITIVE_INFINITY;
        for (int i = 0; i < rates.length; i++) {
            if (cells[i] >= 0) {
                likelihood.expose(cells[i], rates[i] * Math.min(wait, most), faults.outlierStretch(i, left));
            }
        }
        if (wait < most) {
            int outlier = likelihood.draw(biasedRates);
            if (cells[outlier] >= 0) {
                likelihood.occur(cells[outlier], faults.outlierStretch(outlier, left));
            }
            machine.outliers().force(outlier);
        }
        return wait;
    }

    private double creditedShare() {
        double share = ordinaryShare;
        for (int i = 0; i < drawn.length; i++) {
            share += drawn[i] ? 0 : outliers.get(i).share();
        }
        return share;
    }

    /** The mean time of a replica of the tasks that are credited. */
    private double service() {
        double work = ordinaryShare * flow.service();
        for (int i = 0; i < drawn.length; i++) {
            work += drawn[i] ? 0 : outliers.get(i).share() * outliers.get(i).work() / speed;
        }
        return work / creditedShare();
    }

    private double taskRate() {
        return arrivalRate > 0 ? arrivalRate : machine.active() / (replicas * service());
    }

    private void credit(double time) {
        Totals totals = machine.totals();
        Census census = machine.census();
        double tasks = time * taskRate();
        double perShare = tasks / creditedShare();
        double watchedRate = arrivalRate > 0 ? arrivalRate : machine.active() / (replicas * flow.service());
        double scale = perShare * ordinaryShare / (watchedRate * watchedTime);
        totals.tasks += tasks;
        totals.busy += oneSpeed ? tasks * replicas * service() : watched.busy * scale;
        totals.response += watched.response * scale;
        totals.timed += watched.timed * scale;
        totals.late += watched.late * scale;
        totals.withDeadline += watched.withDeadline * scale;
        census.skipped += tasks;
        for (int i = 0; i < drawn.length; i++) {
            if (!drawn[i]) {
                Stratum stratum = outliers.get(i);
                double count = perShare * stratum.share();
                totals.response += count * stratum.length() / speed;
                totals.timed += count;
                totals.late += count * lateChances[i];
                totals.withDeadline += Double.isFinite(type(stratum).deadline()) ? count : 0;
                census.credited[i] += tasks;
            }
        }
        machine.skip(time, oneSpeed ? tasks * replicas / machine.active() : time / slowestTurn);
    }

    private TaskType type(Stratum stratum) {
        return system.workload().get(stratum.type());
    }
}
