package dev.redoubt.multiprocessor.internal.strata;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * A workload, sorted by type and length.
 *
 * <p>A fault meets a task in proportion to its length, and k faults in proportion to the k-th power of it (the
 * inspection paradox). So tasks that a short run never draws can hold nearly all failures. Those that are long or of a
 * rare type, and too few to show while the system settles, are the <em>outliers</em>. The jump and importance sampling
 * treat each stratum of them as a stream of events of its own, within the flow of the <em>ordinary</em> tasks.
 *
 * <p>Times are those of the workload, before they are divided by a speed. Where speeds differ there are no
 * outliers, since what one takes and holds up then depends on the processors that it finds.
 */
public final class Strata {
    /** A task is long from this many times the mean. */
    public static final double LONG = 8;

    /** A part of the risk that no interval would show. */
    static final double MINOR = 0.003;

    /** Settling covers tasks of up to this many times the mean anyway. */
    private static final double COVERED = 12;

    /** A type with a smaller share of the tasks is rare. */
    private static final double RARE = 0.002;

    /** The most outliers to expect while the system settles, or it would seldom get to jump. */
    private static final double MOST_INTERRUPTIONS = 1.2;

    /** Where delays must be watched, tasks up to this many times the mean stay ordinary. */
    private static final double WATCHABLE = 250;

    /** Without a mission time, lengths count up to this many times the mean. */
    private static final double NO_CAP = 1e9;

    private final Multiprocessor system;
    private final double cap;
    private final int order;
    private final List<Stratum> all;
    private final boolean heavy;
    private final List<Stratum> outliers;
    private final Flow flow;
    private final Repairs repairs;
    private final Meetings meetings;

    public Strata(Multiprocessor system, Horizon horizon, Method method) {
        this.system = system;
        double time = horizon instanceof Horizon.Missions missions ? missions.time() : Double.POSITIVE_INFINITY;
        cap = Collections.max(system.speeds())
                * Math.min(Math.min(time, system.watchdog()), NO_CAP * system.meanService());
        int replicas = system.scheme().mostReplicas();
        order = Math.max(2, system.scheme().vote() instanceof Vote.Acceptance ? replicas : replicas / 2 + 1);
        all = sort();
        heavy = riskAbove(COVERED * system.meanService() * system.speed()) > MINOR;
        outliers = method != Method.PLAIN && isSteady(system, horizon) && hasOneSource(system) && system.hasOneSpeed()
                ? chooseOutliers(method == Method.JUMP && holdsUpOthers())
                : List.of();
        flow = flowWithout(outliers, time);
        repairs = new Repairs(system, time);
        meetings = new Meetings(system.scheme(), all);
    }

    /** Whether fault-free time is a steady flow of successes, which a trace or an eager watchdog would break. */
    public static boolean isSteady(Multiprocessor system, Horizon horizon) {
        return !(horizon instanceof Horizon.Cycles)
                && !system.overruns()
                && system.times().noneMatch(Times.Replayed.class::isInstance);
    }

    /** The values of some times, without their order. */
    public static Distribution values(Times times) {
        return times instanceof Times.Drawn drawn ? drawn.distribution() : ((Times.Replayed) times).shuffled();
    }

    /** All strata, by type and then by length. */
    public List<Stratum> all() {
        return all;
    }

    public List<Stratum> outliers() {
        return outliers;
    }

    /** The ordinary tasks on their own. */
    public Flow flow() {
        return flow;
    }

    public Meetings meetings() {
        return meetings;
    }

    public Repairs repairs() {
        return repairs;
    }

    /** Whether tasks far longer than the mean hold a part of the risk that matters. */
    public boolean isHeavy() {
        return heavy;
    }

    /** Whether a small sample could miss a kind of task that matters. */
    public boolean isUneven() {
        return heavy || system.workload().size() > 1;
    }

    /** The longest of the far-out tasks, gaps and repairs that have a hundredth of their kind's time; 0 if none has. */
    public double longestThatFillsTime() {
        double longest = flow.pause();
        for (Stratum stratum : all) {
            if (heavy && stratum.share() * stratum.work() > 0.01 * system.meanService() * system.speed()) {
                longest = Math.max(longest, stratum.reach() / system.speed());
            }
        }
        double[] shares = repairs.timeShares();
        for (int i = 0; i < shares.length && repairs.isHeavy(); i++) {
            longest =
                    shares[i] > 0.01 ? Math.max(longest, repairs.bands().get(i).least()) : longest;
        }
        return longest;
    }

    /** The position among all strata of a replica with this time. */
    public int positionOf(int type, double time) {
        int found = 0;
        for (int i = 0; i < all.size(); i++) {
            Stratum stratum = all.get(i);
            if (stratum.type() == type) {
                found = i;
                if (time <= stratum.band().most()) {
                    break;
                }
            }
        }
        return found;
    }

    /** Whether a long task delays others: they queue behind it, or a spare processor starts more than can end. */
    public boolean holdsUpOthers() {
        int replicas = system.scheme().firstPhase();
        int processors = system.processors().size();
        boolean grouped = system.hasOneSpeed()
                && processors % replicas == 0
                && (system.diagnosis().isEmpty() || system.leastProcessors() == processors)
                && all.stream().allMatch(stratum -> stratum.draws() == 1);
        return !system.isSaturated() || (replicas > 1 && !grouped);
    }

    /** Whether a long task is all that runs, so that simulating it costs no more than a short one. */
    public boolean isLockstep() {
        return !holdsUpOthers() && system.processors().size() == system.scheme().firstPhase();
    }

    /** Whether each task's type and time are drawn independently of all before it, as Poisson streams merge. */
    private static boolean hasOneSource(Multiprocessor system) {
        return system.workload().size() == 1
                || system.workload().stream()
                        .flatMap(type -> type.arrivals().stream())
                        .allMatch(gaps -> values(gaps) instanceof Exponential);
    }

    private List<Stratum> sort() {
        List<Stratum> strata = new ArrayList<>();
        double weights =
                system.workload().stream().mapToDouble(TaskType::weight).sum();
        for (int position = 0; position < system.workload().size(); position++) {
            TaskType type = system.workload().get(position);
            Distribution time = values(type.service());
            int draws =
                    type.independent() && time.variance() > 0 ? system.scheme().firstPhase() : 1;
            double first = LONG * Math.max(Band.inverse(time, 0.5), 1e-6 * Math.min(time.mean(), cap));
            double agreement = system.scheme().vote() instanceof Vote.Acceptance
                    ? 1
                    : StrictMath.pow(type.values() - 1, 1.0 - Math.min(order, 3));
            double shorter = 0;
            for (Band band : type.weight() > 0 ? Band.of(time, first, cap) : List.<Band>of()) {
                double chance = band.probabilityOfLongest(draws);
                // One replica's time is in the band and no other is above it, or it is below and another is in it.
                double work = band.probability() * band.mean() * (1 - Band.anyOf(draws - 1, band.beyond()))
                        + shorter * band.probabilityOfLongest(draws - 1);
                shorter += band.probability() * band.mean();
                double share = type.weight() / weights;
                double risk = share * band.probability() * band.moment(order, cap);
                if (chance > 0) {
                    strata.add(new Stratum(
                            position,
                            band,
                            draws,
                            share * chance,
                            work / chance,
                            band.most() <= cap ? band.mean() : band.moment(1, cap),
                            band.moment(2, cap),
                            Math.min(band.most(), cap),
                            risk,
                            risk * agreement));
                }
            }
        }
        double risk = sum(strata, Stratum::risk);
        double deception = sum(strata, Stratum::deception);
        return strata.stream().map(each -> each.relativeTo(risk, deception)).toList();
    }

    private double riskAbove(double length) {
        double risk = 0;
        for (Stratum stratum : all) {
            Band band = stratum.band();
            double part = band.above(length);
            if (part > 0) {
                Band longer = new Band(
                        band.time(),
                        Math.max(length, band.least()),
                        band.most(),
                        part * band.probability(),
                        band.beyond());
                risk += stratum.risk() * part * longer.moment(order, cap) / band.moment(order, cap);
            }
        }
        return risk;
    }

    /** Draws the line at the shortest length that leaves the ordinary tasks time to settle between two outliers. */
    private List<Stratum> chooseOutliers(boolean watched) {
        Predicate<Stratum> rare =
                stratum -> sum(select(other -> other.type() == stratum.type()), Stratum::share) < RARE;
        double[] lines = all.stream()
                .filter(rare.negate())
                .mapToDouble(stratum -> stratum.band().most())
                .filter(line -> heavy && line <= cap)
                .sorted()
                .toArray();
        List<Stratum> best = List.of();
        for (double line : lines) {
            List<Stratum> beyond = select(rare.or(stratum -> stratum.band().most() > line));
            if (!leavesTimeToSettle(beyond)) {
                continue;
            }
            double mean = flowWithout(beyond, cap).service() * system.speed();
            if (!best.isEmpty() && line > WATCHABLE * mean) {
                break;
            }
            best = beyond;
            if (!watched || sum(beyond, Stratum::risk) < MINOR) {
                break;
            }
        }
        return best.isEmpty() && leavesTimeToSettle(select(rare)) ? select(rare) : best;
    }

    private boolean leavesTimeToSettle(List<Stratum> candidates) {
        if (candidates.isEmpty() || candidates.size() == all.size()) {
            return false;
        }
        Flow rest = flowWithout(candidates, cap);
        int processors = system.processors().size();
        double load = system.isSaturated() ? 0 : Math.min(0.99, system.load(processors));
        // Arrivals are watched for as long as they settle.
        double tasks = system.isSaturated()
                ? processors / (system.scheme().firstPhase() * rest.service())
                : 2 * system.taskRate(processors);
        return rest.service() > 0 && sum(candidates, Stratum::share) * tasks * rest.settling(load) < MOST_INTERRUPTIONS;
    }

    private Flow flowWithout(List<Stratum> left, double time) {
        List<Stratum> kept = select(stratum -> !left.contains(stratum));
        double reach = 0;
        for (Stratum stratum : kept) {
            List<Stratum> longer = kept.stream()
                    .filter(other -> other.reach() >= stratum.reach())
                    .toList();
            if (heavy && sum(longer, Stratum::risk) > MINOR) {
                reach = Math.max(reach, stratum.reach() / system.speed());
            }
        }
        if (left.isEmpty()) {
            return Flow.of(system, reach, time);
        }
        double share = sum(kept, Stratum::share);
        double mean = sum(kept, stratum -> stratum.share() * stratum.work()) / share;
        // Both moments by the same rule, whose errors then cancel: constant times have no variance at all.
        double first = sum(kept, stratum -> stratum.share() * stratum.band().moment(1, cap)) / share;
        double variability = sum(kept, stratum -> stratum.share() * stratum.square()) / share / (first * first) - 1;
        return Flow.merged(system, mean / system.speed(), variability < 1e-12 ? 0 : variability, reach, time);
    }

    private List<Stratum> select(Predicate<Stratum> test) {
        return all.stream().filter(test).toList();
    }

    /** The sum of a figure over some strata. */
    public static double sum(List<Stratum> strata, ToDoubleFunction<Stratum> figure) {
        return strata.stream().mapToDouble(figure).sum();
    }
}
