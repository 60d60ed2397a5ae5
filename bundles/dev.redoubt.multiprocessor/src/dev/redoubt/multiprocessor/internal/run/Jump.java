package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Totals;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The jump over fault-free time (section 4.2).
 *
 * <p>Once the machine is calm it is left to settle, and then watched for a while. From then on its state is a sample
 * of the steady flow, as good for one instant as for another, so it is carried unchanged to just before the next fault.
 * The time skipped is credited with its expected tasks and busy time, and with the response times and missed deadlines
 * that were watched. The paper's listing credits no tasks, and jumps from the instant of an event, which is no typical
 * instant.
 */
public final class Jump {
    /** Mean service times in which a saturated system with constant times forgets a disturbance. */
    private static final double SETTLING = 12;

    private static final double MOST_DEPHASING = 5000;

    /** Rounds of all processors that are watched, in units of the longest period that constant times can have. */
    private static final int WATCHED = 4;

    /** The jump is chosen unasked where it skips this many times what it simulates. */
    private static final double WORTHWHILE = 10;

    private final Multiprocessor system;
    private final Machine machine;
    private final UniformRandomProvider random;
    private final double service;
    private final double variability;
    private final double longestGap;
    private final double arrivalRate;
    /** Jumps are multiples of this, which keeps the phase of a periodic load. */
    private final double stride;
    /** With no more processors than replicas, independent times let them drift apart without bound. */
    private final boolean drifts;

    private final Totals before = new Totals();
    private double watchedSince;
    private double due;

    Jump(Multiprocessor system, Machine machine, UniformRandomProvider random) {
        this.random = random;
        this.system = system;
        this.machine = machine;
        service = system.meanService();
        variability = system.serviceVariability();
        longestGap = longestGap(system);
        arrivalRate = system.isSaturated() ? 0 : system.taskRate(1);
        stride = system.isSaturated() ? service : longestGap;
        drifts = system.isSaturated()
                && system.scheme().firstPhase() > 1
                && system.workload().stream()
                        .anyMatch(type -> type.independent() && type.service().variance() > 0);
    }

    /** Whether fault-free time is a steady flow of successes, which a trace or an eager watchdog would break. */
    public static boolean applies(Multiprocessor system, Horizon horizon) {
        return !(horizon instanceof Horizon.Cycles)
                && !system.overruns()
                && system.times().noneMatch(Times.Replayed.class::isInstance);
    }

    /** Whether it applies and would skip nearly all of the time. */
    public static boolean pays(Multiprocessor system, Horizon horizon) {
        double load = system.isSaturated() ? 0 : system.load(system.processors().size());
        double stretch = Math.min(
                1 / system.faultRate(),
                horizon instanceof Horizon.Missions missions ? missions.time() : Double.MAX_VALUE);
        return applies(system, horizon)
                && system.faultRate() > 0
                && load < 1
                && stretch
                        > WORTHWHILE
                                * 2
                                * settling(system.meanService(), system.serviceVariability(), load, longestGap(system));
    }

    /**
     * Whether a study jumps while the replicas of a task can fall into step. Saturated processors with equal replica
     * times do so where their number shares a factor with that of the replicas. After a disturbance their lags shrink
     * far more slowly than anything else settles, so the response times that are watched are too long.
     */
    public static boolean keepsLags(Multiprocessor system, Study study) {
        int replicas = system.scheme().firstPhase();
        int all = system.processors().size();
        boolean diagnosed = system.diagnosis().isPresent();
        return study.method() != Method.PLAIN
                && applies(system, study.horizon())
                && system.isSaturated()
                && system.serviceVariability() > 0
                && system.workload().stream()
                        .noneMatch(type -> type.independent() && type.service().variance() > 0)
                && (diagnosed || system.scheme().mostReplicas() > replicas || Double.isFinite(system.watchdog()))
                && IntStream.rangeClosed(diagnosed ? system.leastProcessors() : all, all)
                        .anyMatch(active -> BigInteger.valueOf(active)
                                        .gcd(BigInteger.valueOf(replicas))
                                        .intValue()
                                > 1);
    }

    void reset() {
        watchedSince = Double.NaN;
        due = 0;
    }

    /** When to call {@link #act} next. */
    double due() {
        return due;
    }

    /** Takes the next step towards a jump, and returns the time skipped, which is at most {@code room}. */
    double act(double room) {
        double now = machine.now();
        int active = machine.active();
        if (!machine.isCalm() || (drifts && active == system.scheme().firstPhase())) {
            watchedSince = Double.NaN;
            due = now + SETTLING * stride;
            return 0;
        }
        double load = arrivalRate * system.scheme().firstPhase() * service / active;
        double settling = settling(service, variability, load, longestGap) * crowding(active);
        double settled = machine.disturbed() + settling;
        double skipped = 0;
        if (watchedSince >= settled && room >= stride) {
            if (room == Double.POSITIVE_INFINITY) {
                throw new Obstacle(Obstacle.Kind.ENDLESS, machine.elapsed());
            }
            skipped = Math.min(room, Math.floor(room / stride) * stride);
            credit(skipped, skipped / (now - watchedSince), arrivalRate > 0 ? load : 1);
        }
        if (now < settled) {
            watchedSince = Double.NaN;
            // A load that is almost periodic must not always be watched from the same point of its period.
            due = settled + random.nextDouble() * system.scheme().firstPhase() * stride;
        } else {
            watch(
                    now,
                    arrivalRate > 0
                            ? Math.ceil(settling / stride)
                            : WATCHED * system.scheme().firstPhase());
        }
        return skipped;
    }

    private void watch(double now, double strides) {
        Totals totals = machine.totals();
        before.response = totals.response;
        before.timed = totals.timed;
        before.late = totals.late;
        before.withDeadline = totals.withDeadline;
        watchedSince = now;
        due = now + strides * stride;
    }

    private void credit(double time, double scale, double utilization) {
        Totals totals = machine.totals();
        double busy = time * utilization * machine.active();
        totals.busy += busy;
        totals.tasks += busy / service / system.scheme().firstPhase();
        totals.response += (totals.response - before.response) * scale;
        totals.timed += (totals.timed - before.timed) * scale;
        totals.late += (totals.late - before.late) * scale;
        totals.withDeadline += (totals.withDeadline - before.withDeadline) * scale;
        machine.skip(time, time * utilization / service);
    }

    /** Processors that can drift are pulled together by the spare ones, and the fewer those are the longer it takes. */
    private double crowding(int active) {
        double ratio = (double) system.scheme().firstPhase()
                / (active - system.scheme().firstPhase());
        return drifts ? Math.max(1, ratio * ratio / 4) : 1;
    }

    /** M/M/1 relaxes in 1 / (1 - sqrt(load))^2 service times. This allows four times that. */
    private static double settling(double service, double variability, double load, double longestGap) {
        double slack = 1 - Math.sqrt(load);
        double queueing = load > 0 ? 2 / (slack * slack) : 0;
        // Processors that start together and have nearly constant times take long to fall out of step.
        double dephasing = variability > 0 ? Math.min(MOST_DEPHASING, 0.5 / variability) : 0;
        return service * ((1 + variability) * (SETTLING + queueing) + dephasing) + 4 * longestGap;
    }

    private static double longestGap(Multiprocessor system) {
        return system.workload().stream()
                .flatMap(type -> type.arrivals().stream())
                .mapToDouble(Times::mean)
                .max()
                .orElse(0);
    }
}
