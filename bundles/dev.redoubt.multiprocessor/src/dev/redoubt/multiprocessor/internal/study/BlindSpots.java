package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.multiprocessor.Doubt;
import dev.redoubt.multiprocessor.Measure;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Reward;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Capacity;
import dev.redoubt.multiprocessor.internal.machine.Census;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Widens a sample's intervals by what is {@link Unseen}, and keeps the reasons. */
final class BlindSpots {
    /** A widening is worth a word from this share of the interval on, and of the value. */
    private static final double NOTABLE = 0.25;

    private static final double VISIBLE = 1e-3;

    private final Multiprocessor system;
    private final Strata strata;
    private final Bias bias;
    private final Unseen unseen;
    private final long observations;
    private final double tasksEach;
    private final double removalRate;
    private final Map<Doubt.Cause, Doubt> doubts = new EnumMap<>(Doubt.Cause.class);

    BlindSpots(
            Multiprocessor system,
            Study study,
            Strata strata,
            Bias bias,
            Census census,
            long observations,
            double tasksEach,
            double removalRate) {
        this.system = system;
        this.strata = strata;
        this.bias = bias;
        this.observations = observations;
        this.removalRate = removalRate;
        this.tasksEach = tasksEach;
        unseen = new Unseen(system, study.horizon(), strata, census, 1 / bias.largestWeight());
    }

    /** The reasons for all notable widenings so far. */
    List<Doubt> doubts() {
        return List.copyOf(doubts.values());
    }

    /** Allows for all that a larger sample would show. */
    Estimate widen(Measure measure, Estimate sampled, Ratio ratio) {
        Interval interval = new Interval(sampled, measure);
        switch (measure) {
            case RESPONSE_TIME -> {
                interval.lowerBy(unseen.tasks());
                interval.lowerBy(unseen.gaps());
                interval.raise(unseen.response(), 1);
            }
            case MISS_RATIO -> {
                interval.lowerBy(unseen.gaps());
                interval.raise(unseen.late(), 1 / unseen.withDeadline());
                interval.raise(unseen.unwatchedMisses(sampled.value()), 1);
                return interval.estimate.within(0, 1);
            }
            case THROUGHPUT, CORRECT_TASKS -> {
                interval.lowerBy(unseen.busyTime());
                interval.lowerBy(unseen.gaps());
                interval.raise(unseen.tasks(), sampled.high());
                interval.lower(unseen.repairs(), sampled.low() * underRepair());
            }
            case UTILIZATION -> {
                interval.lowerBy(unseen.gaps());
                interval.raise(
                        unseen.busyTime(),
                        system.isSaturated()
                                ? 0
                                : system.load(system.processors().size()) * Capacity.spread(system));
                interval.lower(unseen.repairs(), sampled.low() * underRepair());
                return interval.estimate.within(0, 1);
            }
            case UNAVAILABILITY -> {
                // It takes one repair more at a time than there are spare processors.
                Unseen.Part repairs = unseen.repairs();
                int spares = system.processors().size() - system.leastProcessors();
                double most = sampled.high() * (StrictMath.pow(1 - repairs.amount(), -1.0 - spares) - 1);
                interval.extend(repairs, 0, Math.min(most, repairs.amount() * underRepair()));
                return interval.estimate.within(0, 1);
            }
            case MISSION_LENGTH, FAULTY_KEPT -> {
                return sampled;
            }
            case DETECTED_FAILURES, UNDETECTED_FAILURES, REMOVED, REMOVED_FAULTY, REMOVED_HEALTHY ->
                ofFaults(interval, measure, ratio);
            default -> {
                ofFaults(interval, measure, ratio);
                boolean rate = measure == Measure.REMOVAL_RATE || measure == Measure.HEALTHY_REMOVAL_RATE;
                return rate ? interval.estimate : interval.estimate.within(0, 1);
            }
        }
        return interval.estimate;
    }

    /** Allows for what no larger sample would show. */
    Estimate withSkippedDelays(Measure measure, Estimate sampled) {
        Interval interval = new Interval(sampled, measure);
        if (measure == Measure.RESPONSE_TIME) {
            interval.raise(unseen.skippedResponse(), 1);
        } else if (measure == Measure.MISS_RATIO) {
            interval.raise(unseen.skippedLate(), 1 / unseen.withDeadline());
            return interval.estimate.within(0, 1);
        }
        return interval.estimate;
    }

    /** Both, for a reward that is earned by so many tasks in so much time. */
    Estimate widen(Reward reward, Estimate sampled, double tasks, double time) {
        Interval interval = new Interval(sampled, List.of(), List.of(reward.name()));
        reward.amounts().forEach((item, amount) -> {
            if (item == Reward.Item.SUCCESS) {
                interval.move(unseen.busyTime(), -amount * tasks);
                interval.move(unseen.gaps(), -amount * tasks);
                interval.move(unseen.repairs(), -amount * tasks * underRepair());
            } else if (item == Reward.Item.LATE && unseen.withDeadline() > 0) {
                interval.move(unseen.late(), amount * tasks);
                interval.move(unseen.skippedLate(), amount * tasks);
            } else if (item == Reward.Item.UPTIME || item == Reward.Item.DOWNTIME) {
                interval.move(unseen.repairs(), (item == Reward.Item.UPTIME ? -amount : amount) * time * underRepair());
            }
        });
        return interval.estimate;
    }

    /** The mean number of processors under repair, by Little's law; at most one. */
    private double underRepair() {
        return bias.isNone() && removalRate > 0
                ? Math.min(1, removalRate * strata.repairs().mean())
                : 0;
    }

    /**
     * Without a bias every failure counts alike, wherever it falls, and its interval holds. Only the chance that wrong
     * results agree can be far larger in a type that no double fault has met.
     */
    private void ofFaults(Interval interval, Measure measure, Ratio ratio) {
        Estimate sampled = interval.estimate;
        if (sampled.low() == sampled.high()) {
            return;
        }
        boolean counted = measure == Measure.UNDETECTED_FAILURES || measure == Measure.UNDETECTED_PER_TASK;
        // What the missions at the true rates prove of anything that they have not shown.
        double proven = Estimate.proportion(0, observations).high() * bias.largestWeight() / ratio.meanDivisor();
        if (bias.isNone()) {
            Unseen.Part agreement = unseen.agreement();
            double most = counted ? sampled.value() + agreement.amount() * proven : 0;
            interval.extend(agreement, 0, Math.max(0, most - sampled.high()));
            return;
        }
        if (ratio.hasFewHits()) {
            interval.doubt(new Unseen.Part(Doubt.Cause.FEW_HITS, 0, "", 0));
        }
        Unseen.Part risk = unseen.risk(false);
        if (counted || measure == Measure.UNDETECTED_PROBABILITY || measure == Measure.FAILURE_PROBABILITY) {
            Unseen.Part deception = unseen.risk(true);
            risk = deception.amount() > risk.amount() ? deception : risk;
        }
        double missing = risk.amount() < 1 ? sampled.high() * risk.amount() / (1 - risk.amount()) : proven;
        interval.extend(risk, 0, Math.min(proven, missing));
        if (!counted && measure != Measure.UNDETECTED_PROBABILITY) {
            interval.raise(unseen.overruns(), tasksEach / ratio.meanDivisor());
        }
    }

    /** An estimate on its way to being widened, and what it is of. */
    private final class Interval {
        private final List<Measure> measures;
        private final List<String> rewards;
        private Estimate estimate;

        Interval(Estimate estimate, Measure measure) {
            this(
                    estimate,
                    measure == Measure.FAILURE_PROBABILITY ? List.of(measure, Measure.RELIABILITY) : List.of(measure),
                    List.of());
        }

        Interval(Estimate estimate, List<Measure> measures, List<String> rewards) {
            this.estimate = estimate;
            this.measures = measures;
            this.rewards = rewards;
        }

        void raise(Unseen.Part part, double factor) {
            move(part, factor);
        }

        void lower(Unseen.Part part, double factor) {
            move(part, -factor);
        }

        /** Lowers the lower end by a share of itself. */
        void lowerBy(Unseen.Part share) {
            extend(share, Math.min(1, share.amount()) * estimate.low(), 0);
        }

        /** Moves the end on the side of the factor's sign. */
        void move(Unseen.Part part, double factor) {
            double by = part.amount() > 0 ? part.amount() * factor : 0;
            extend(part, Math.max(0, -by), Math.max(0, by));
        }

        void extend(Unseen.Part part, double down, double up) {
            double by = down + up;
            if (by > NOTABLE * (estimate.high() - estimate.low()) && by > VISIBLE * Math.abs(estimate.value())) {
                doubt(part);
            }
            estimate = new Estimate(estimate.value(), estimate.low() - down, estimate.high() + up);
        }

        void doubt(Unseen.Part part) {
            doubts.merge(
                    part.cause(),
                    new Doubt(part.cause(), part.task(), part.length(), measures, rewards),
                    (first, later) -> new Doubt(
                            first.cause(),
                            first.task(),
                            first.length(),
                            union(first.measures(), later.measures()),
                            union(first.rewards(), later.rewards())));
        }
    }

    private static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
