package dev.redoubt.multiprocessor.internal.study;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.estimation.Ratio;
import dev.redoubt.core.estimation.Replications;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Measure;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Reward;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Census;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Totals;
import dev.redoubt.multiprocessor.internal.run.Bias;
import dev.redoubt.multiprocessor.internal.run.Jump;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Missions, batches or groups of cycles, summed up as one ratio for each measure. */
final class Observations implements Replications.Sample<Observations>, Serializable {
    private static final long serialVersionUID = 1L;
    private static final List<Measure> MEASURES = List.of(Measure.values());
    private static final List<Integer> FIRSTS =
            List.of(Ledger.DETECTED, Ledger.UNDETECTED, Ledger.ANY_FAILURE, Ledger.EXHAUSTED);

    final FailureCurve curve;

    private final transient Multiprocessor system;
    private final transient Study study;
    private final transient Bias bias;
    private final transient Strata strata;
    private final Census census;
    private final boolean steady;
    /** Those of the measures, then those of the rewards, then a time and a count of tasks for each first failure. */
    private final Ratio[] ratios;

    private final long[] firstCounts = new long[FIRSTS.size()];
    private long count;
    private long events;
    private boolean overloaded;

    Observations(Multiprocessor system, Study study, Strata strata, Bias bias) {
        this.strata = strata;
        census = new Census(strata);
        this.system = system;
        this.study = study;
        this.bias = bias;
        steady = !(study.horizon() instanceof Horizon.Missions);
        curve = new FailureCurve(study.horizon() instanceof Horizon.Missions missions ? missions.time() : 0);
        ratios = Stream.generate(Ratio::new).limit(first(FIRSTS.size())).toArray(Ratio[]::new);
    }

    /** A probability from the scores of so many missions. */
    static Estimate probability(Ratio scores, long missions, Bias bias) {
        return bias.isNone()
                ? Estimate.proportion(Math.round(scores.total()), missions)
                : weighted(scores, missions, 1, bias).within(0, 1);
    }

    /** After hasty pilot runs, only the missions at the true rates vouch for a way to fail that was never seen. */
    private static Estimate weighted(Ratio ratio, long observations, double hit, Bias bias) {
        double largest = hit * bias.largestWeight();
        Estimate seen = ratio.weightedEstimate(largest);
        if (!bias.isHasty()) {
            return seen;
        }
        double unseen = Estimate.proportion(0, observations).high() * largest / ratio.meanDivisor();
        return new Estimate(seen.value(), seen.low(), Math.max(seen.high(), seen.value() + unseen));
    }

    /** Adds the observation that has just ended, after the given time. */
    void add(Ledger ledger, double time) {
        Machine machine = ledger.driver.machine();
        Totals totals = machine.totals();
        double weight = ledger.driver.faults().weight();
        double removed = totals.removedFaulty + totals.removedHealthy;
        count++;
        ratio(Measure.FAILURE_PROBABILITY).add(ledger.scores[Ledger.MISSION_FAILURE], 1);
        ratio(Measure.DETECTED_PROBABILITY).add(ledger.scores[Ledger.DETECTED], 1);
        ratio(Measure.UNDETECTED_PROBABILITY).add(ledger.scores[Ledger.UNDETECTED], 1);
        ratio(Measure.EXHAUSTION_PROBABILITY).add(ledger.scores[Ledger.EXHAUSTED], 1);
        ratio(Measure.DETECTED_FAILURES).add(ledger.detected, 1);
        ratio(Measure.UNDETECTED_FAILURES).add(ledger.undetected, 1);
        ratio(Measure.DETECTED_PER_TASK).add(ledger.detected, weight * totals.tasks);
        ratio(Measure.UNDETECTED_PER_TASK).add(ledger.undetected, weight * totals.tasks);
        add(Measure.MISSION_LENGTH, weight, time, 1);
        add(Measure.THROUGHPUT, weight, totals.tasks, time);
        add(Measure.RESPONSE_TIME, weight, totals.response, totals.timed);
        add(Measure.MISS_RATIO, weight, totals.late, totals.withDeadline);
        add(Measure.UTILIZATION, weight, totals.busy, time * system.processors().size());
        add(Measure.UNAVAILABILITY, weight, totals.down, time);
        add(Measure.CORRECT_TASKS, weight, totals.correct(), 1);
        add(Measure.REMOVED, weight, removed, 1);
        add(Measure.REMOVED_FAULTY, weight, totals.removedFaulty, 1);
        add(Measure.REMOVED_HEALTHY, weight, totals.removedHealthy, 1);
        add(Measure.FAULTY_KEPT, weight, machine.permanent() + machine.intermittent(), 1);
        add(Measure.REMOVAL_RATE, weight, removed, time);
        add(Measure.HEALTHY_REMOVAL_RATE, weight, totals.removedHealthy, time);
        for (int i = 0; i < study.rewards().size(); i++) {
            Reward reward = study.rewards().get(i);
            double earned = reward.forfeit().holds(ledger.seen) ? 0 : earned(reward, totals, time);
            ratios[MEASURES.size() + i].add(weight * earned, weight * (steady ? time : 1));
        }
        for (int i = 0; i < FIRSTS.size(); i++) {
            int condition = FIRSTS.get(i);
            double then = ledger.firstWeights[condition];
            if (then > 0) {
                firstCounts[i]++;
                ratios[first(i)].add(then * ledger.firstTimes[condition], then);
                ratios[first(i) + 1].add(then * ledger.firstTasks[condition], then);
            }
        }
    }

    /** Notes what the machine that made these observations has done. */
    void close(Machine machine) {
        events = machine.events();
        census.merge(machine.census());
        overloaded = machine.wasOverloaded();
    }

    @Override
    public long steps() {
        return events;
    }

    @Override
    public void merge(Observations later) {
        for (int i = 0; i < ratios.length; i++) {
            ratios[i].merge(later.ratios[i]);
        }
        Arrays.setAll(firstCounts, i -> firstCounts[i] + later.firstCounts[i]);
        census.merge(later.census);
        curve.merge(later.curve);
        count += later.count;
        events += later.events;
        overloaded |= later.overloaded;
    }

    /** The widest interval of the study's targets over the width that it asks for. */
    double shortfall() {
        Study.Effort effort = study.effort();
        if (effort.precision() == 0) {
            return Double.POSITIVE_INFINITY;
        }
        BlindSpots blind = blindSpots();
        return effort.targets().stream()
                        .mapToDouble(target ->
                                estimate(target, blind).map(Estimate::precision).orElse(Double.POSITIVE_INFINITY))
                        .max()
                        .orElse(0)
                / effort.precision();
    }

    Estimates estimates(long perObservation, OptionalDouble batchLength) {
        Map<Measure, Estimate> measures = new EnumMap<>(Measure.class);
        BlindSpots blind = blindSpots();
        MEASURES.forEach(measure -> estimate(measure, blind).ifPresent(estimate -> measures.put(measure, estimate)));
        measures.replaceAll(blind::withSkippedDelays);
        if (Jump.keepsLags(system, study)) {
            // The truth lies between what was watched and replicas that are perfectly in step.
            measures.computeIfPresent(
                    Measure.RESPONSE_TIME,
                    (measure, found) ->
                            new Estimate(found.value(), Math.min(found.low(), system.meanService()), found.high()));
            measures.computeIfPresent(
                    Measure.MISS_RATIO, (measure, found) -> new Estimate(found.value(), 0, found.high()));
        }
        Map<String, Estimate> rewards = new LinkedHashMap<>();
        for (int i = 0; i < study.rewards().size(); i++) {
            Reward reward = study.rewards().get(i);
            Estimate sampled = rewardEstimate(reward, ratios[MEASURES.size() + i]);
            double time = mean(Measure.MISSION_LENGTH);
            double per = steady ? time : 1;
            rewards.put(
                    reward.name(),
                    isDeterministic()
                            ? sampled
                            : blind.widen(reward, sampled, mean(Measure.THROUGHPUT) / per, time / per));
        }
        List<Estimates.First> firsts = new ArrayList<>();
        for (int i = 0; i < FIRSTS.size() && !steady; i++) {
            if (ratios[first(i)].isDefined()) {
                firsts.add(new Estimates.First(
                        Ledger.watched(study.horizon()).get(FIRSTS.get(i)),
                        firstCounts[i],
                        ratios[first(i)].estimate().within(0, Double.POSITIVE_INFINITY),
                        ratios[first(i) + 1].estimate().within(0, Double.POSITIVE_INFINITY)));
            }
        }
        List<Estimates.Point> unreliability = steady || isFaultless() ? List.of() : curve.points(count, bias);
        return new Estimates(
                measures,
                rewards,
                firsts,
                unreliability,
                count * perObservation,
                events,
                batchLength,
                overloaded,
                bias.isHasty(),
                blind.doubts());
    }

    private BlindSpots blindSpots() {
        double time = ratio(Measure.MISSION_LENGTH).total();
        Ratio tasks = ratio(Measure.THROUGHPUT);
        // Both factors are means over the sum of the weights, which is itself uncertain.
        double mostTasks = tasks.isDefined()
                ? tasks.estimate().high()
                        * ratio(Measure.MISSION_LENGTH).estimate().high()
                : 0;
        return new BlindSpots(
                system,
                study,
                strata,
                bias,
                census,
                count,
                mostTasks,
                ratio(Measure.REMOVED).total() / time);
    }

    private Optional<Estimate> estimate(Measure measure, BlindSpots blind) {
        if (measure == Measure.RELIABILITY) {
            return estimate(Measure.FAILURE_PROBABILITY, blind).map(Estimate::complement);
        }
        Ratio ratio = ratio(measure);
        if (!ratio.isDefined()) {
            return Optional.empty();
        }
        Estimate estimate = switch (measure) {
            case FAILURE_PROBABILITY,
                    RELIABILITY,
                    DETECTED_PROBABILITY,
                    UNDETECTED_PROBABILITY,
                    EXHAUSTION_PROBABILITY -> isFaultless() ? Estimate.exact(0) : probability(ratio, count, bias);
            case DETECTED_PER_TASK -> failures(ratio, Event.DETECTED).within(0, 1);
            case UNDETECTED_PER_TASK -> failures(ratio, Event.UNDETECTED).within(0, 1);
            case DETECTED_FAILURES -> failures(ratio, Event.DETECTED);
            case UNDETECTED_FAILURES -> failures(ratio, Event.UNDETECTED);
            case REMOVED, REMOVED_FAULTY, REMOVED_HEALTHY, FAULTY_KEPT, REMOVAL_RATE, HEALTHY_REMOVAL_RATE ->
                ofFaults(ratio, system.processors().size());
            case UNAVAILABILITY -> ofFaults(ratio, mean(Measure.MISSION_LENGTH)).within(0, 1);
            case MISS_RATIO ->
                (bias.isNone()
                                ? ratio.sparseEstimate(ratio.meanDivisor())
                                : weighted(ratio, count, ratio.meanDivisor(), bias))
                        .within(0, 1);
            case UTILIZATION -> ratio.estimate().within(0, 1);
            case MISSION_LENGTH ->
                ratio.estimate()
                        .within(
                                0,
                                study.horizon() instanceof Horizon.Missions missions
                                        ? missions.time()
                                        : Double.POSITIVE_INFINITY);
            case THROUGHPUT, CORRECT_TASKS ->
                ratio.total() > 0
                        ? ratio.estimate().within(0, Double.POSITIVE_INFINITY)
                        : ratio.sparseEstimate(system.processors().size());
            case RESPONSE_TIME -> ratio.estimate().within(0, Double.POSITIVE_INFINITY);
        };
        return Optional.of(
                isDeterministic() ? Estimate.exact(estimate.value()) : blind.widen(measure, estimate, ratio));
    }

    /** A reward that was never earned nor paid could still be, at the size of its largest amount. */
    private Estimate rewardEstimate(Reward reward, Ratio ratio) {
        Estimate estimate = ratio.estimate();
        if (isDeterministic()) {
            return Estimate.exact(estimate.value());
        }
        if (estimate.low() != estimate.high()) {
            return estimate;
        }
        double unseen = ratio.sparseEstimate(bias.largestWeight()).high();
        double low = 0;
        double high = 0;
        for (Map.Entry<Reward.Item, Double> amount : reward.amounts().entrySet()) {
            double most = switch (amount.getKey()) {
                case DETECTED -> burst(Event.DETECTED);
                case UNDETECTED -> burst(Event.UNDETECTED);
                case SUCCESS, LATE -> mean(Measure.THROUGHPUT);
                case REMOVAL -> system.processors().size();
                case UPTIME, DOWNTIME -> mean(Measure.MISSION_LENGTH);
            };
            low += Math.min(0, amount.getValue()) * most * unseen;
            high += Math.max(0, amount.getValue()) * most * unseen;
        }
        return new Estimate(0, low, high);
    }

    private Estimate ofFaults(Ratio ratio, double hit) {
        if (isFaultless()) {
            return Estimate.exact(0);
        }
        return bias.isNone() ? ratio.sparseEstimate(hit) : weighted(ratio, count, hit, bias);
    }

    /** The chances that votes had differ widely even without a bias: wrong Booleans agree, integers hardly. */
    private Estimate failures(Ratio ratio, Event failure) {
        return isFaultless() ? Estimate.exact(0) : weighted(ratio, count, burst(failure), bias);
    }

    /**
     * How many failures could come at once. A lasting fault can fail every task, unless the first failure ends the
     * mission or diagnosis removes the processors that are to blame.
     */
    private double burst(Event failure) {
        boolean ends = study.horizon() instanceof Horizon.Missions missions
                && missions.ending().holds(failure.bit());
        boolean lasting = system.processors().stream()
                .anyMatch(processor -> processor.faults().transients() < 1);
        double blames = system.diagnosis()
                .map(diagnosis -> system.processors().size() * (Math.floor(diagnosis.removal()) + 1))
                .orElse(Double.POSITIVE_INFINITY);
        return ends || !lasting ? 1 : Math.max(1, Math.min(blames, mean(Measure.THROUGHPUT)));
    }

    private boolean isFaultless() {
        return system.faultRate() == 0 && !system.overruns();
    }

    /** Whether every mission is the same, as when a trace is replayed without faults. */
    private boolean isDeterministic() {
        return !steady
                && isFaultless()
                && study.method() == Method.PLAIN
                && (system.workload().size() == 1 || !system.isSaturated())
                && (system.isSaturated() || (system.scheme().firstPhase() == 1 && system.hasOneSpeed()))
                && system.times().allMatch(times -> times instanceof Times.Replayed || times.variance() == 0);
    }

    /** The mean, over the observations, of what a measure divides. */
    private double mean(Measure measure) {
        return ratio(measure).total() / count;
    }

    private void add(Measure measure, double weight, double amount, double divisor) {
        ratio(measure).add(weight * amount, weight * divisor);
    }

    @SuppressWarnings("EnumOrdinal") // a map would cost more than a short mission does
    private Ratio ratio(Measure measure) {
        return ratios[measure.ordinal()];
    }

    private int first(int position) {
        return MEASURES.size() + study.rewards().size() + 2 * position;
    }

    private static double earned(Reward reward, Totals totals, double time) {
        double sum = 0;
        for (Map.Entry<Reward.Item, Double> amount : reward.amounts().entrySet()) {
            sum += amount.getValue()
                    * switch (amount.getKey()) {
                        case SUCCESS -> totals.correct();
                        case DETECTED -> totals.detected;
                        case UNDETECTED -> totals.undetected;
                        case LATE -> totals.late;
                        case REMOVAL -> totals.removedFaulty + totals.removedHealthy;
                        case UPTIME -> time - totals.down;
                        case DOWNTIME -> totals.down;
                    };
        }
        return sum;
    }
}
