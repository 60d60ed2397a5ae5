package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Study;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.strata.Flow;
import dev.redoubt.multiprocessor.internal.strata.Strata;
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
 * instant. Tasks that are too rare to show in that while are the business of {@link Skip}.
 */
public final class Jump {
    /** Rounds of all processors that are watched, in units of the longest period that constant times can have. */
    private static final int WATCHED = 4;

    /** The jump is chosen unasked where it skips this many times what it simulates. */
    private static final double WORTHWHILE = 10;

    private final Multiprocessor system;
    private final Machine machine;
    private final UniformRandomProvider random;
    private final Flow flow;
    private final Skip skip;
    /** The time before a fault that is simulated, in which the shortest outliers can start. */
    private final double runUp;

    private final double arrivalRate;
    /** Jumps are multiples of this, which keeps the phase of a periodic load. */
    private final double stride;
    /** With no more processors than replicas, independent times let them drift apart without bound. */
    private final boolean drifts;

    /** The longest step by which the flow may nearly repeat itself, beyond the stride; 0 if it cannot. */
    private final double beat;

    private double watchedSince;
    private double due;

    Jump(Multiprocessor system, Strata strata, Machine machine, Faults faults, UniformRandomProvider random) {
        this.random = random;
        this.system = system;
        this.machine = machine;

        flow = strata.flow();
        skip = new Skip(system, strata, machine, faults, random);
        arrivalRate = system.isSaturated() ? 0 : system.taskRate(1);
        stride = system.isSaturated() ? flow.service() : flow.gap();
        runUp = strata.outliers().isEmpty() ? 0 : Flow.SETTLING / 2 * Math.max(stride, flow.service());
        beat = flow.beat(system);
        drifts = system.isSaturated()
                && system.scheme().firstPhase() > 1
                && system.workload().stream()
                        .anyMatch(type -> type.independent() && type.service().variance() > 0);
    }

    /** Whether fault-free time is a steady flow of successes, which a trace or an eager watchdog would break. */
    public static boolean applies(Multiprocessor system, Horizon horizon) {
        return Strata.isSteady(system, horizon);
    }

    /** Whether it applies and would skip nearly all of the time. */
    public static boolean pays(Multiprocessor system, Horizon horizon) {
        double load = system.isSaturated() ? 0 : system.load(system.processors().size());
        double stretch = Math.min(
                1 / system.faultRate(),
                horizon instanceof Horizon.Missions missions ? missions.time() : Double.MAX_VALUE);
        return applies(system, horizon)
                && !isOutOfPhase(system)
                && system.faultRate() > 0
                && load < 1
                && stretch
                        > WORTHWHILE
                                * 2
                                * new Strata(system, horizon, Method.JUMP)
                                        .flow()
                                        .settling(load);
    }

    /**
     * Whether the processors are saturated and differ in speed. Which of them share a task then follows a pattern that
     * can take any time to repeat, or their queue grows. No short while stands for that, so nothing is skipped.
     */
    public static boolean isOutOfPhase(Multiprocessor system) {
        return system.isSaturated() && !system.hasOneSpeed();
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
                && system.hasOneSpeed()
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

    /** Gives up a watch that is under way, since the totals that it started from have been cleared. */
    void forgetWatch() {
        watchedSince = Double.NaN;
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
            due = Math.max(now + Flow.SETTLING * stride, machine.outliers().inEpisode() ? machine.nextEvent() : 0);
            return 0;
        }
        double load = machine.load();
        double settling = flow.settling(load) * crowding(active);
        double settled = machine.disturbed() + settling;
        double skipped = 0;
        if (watchedSince >= settled && room >= runUp + stride) {
            if (room == Double.POSITIVE_INFINITY) {
                throw new Obstacle(Obstacle.Kind.ENDLESS, machine.elapsed());
            }
            double time = Math.min(room, Math.floor((room - runUp) / stride) * stride);
            skip.endWatch(now - watchedSince);
            skipped = skip.knowsAlphasAfter(time) ? skip.pass(time, room, load) : 0;
        }
        if (now < settled) {
            watchedSince = Double.NaN;
            // A load that is almost periodic must not always be watched from the same point of its period.
            due = settled + random.nextDouble() * system.scheme().firstPhase() * stride + Dither.draw(beat, random);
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
        skip.startWatch();
        watchedSince = now;
        due = now + strides * stride;
    }

    /** Processors that can drift are pulled together by the spare ones, and the fewer those are the longer it takes. */
    private double crowding(int active) {
        double ratio = (double) system.scheme().firstPhase()
                / (active - system.scheme().firstPhase());
        return drifts ? Math.max(1, ratio * ratio / 4) : 1;
    }
}
