package dev.redoubt.multiprocessor;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Lognormal;
import dev.redoubt.core.distribution.Mixture;
import dev.redoubt.core.distribution.Pareto;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.distribution.Weibull;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A random system whose measure has a known value. The closed forms are of the leading order in the fault rate, for
 * missions far longer than any task; the rates and times are chosen so that the rest is below a part in a thousand.
 */
final class RandomMix {
    private static final double MISSION = 1e9;
    private static final double RATE = 1e-13;

    /** The kinds of mix. */
    enum Kind {
        LONG_TASKS("Rare long tasks; TMR, SCOP 2+1 or 5MR; `rare`", RandomMix::longTasks),
        HEAVY_TAILS("Pareto, lognormal or Weibull times; the same schemes; `rare`", RandomMix::heavyTails),
        BACKLOGS("Long tasks that hold up others: arrivals, a spare, independent times; `rare`", RandomMix::backlogs),
        RARE_TYPES("A rare type whose wrong results agree; `rare`", RandomMix::rareTypes),
        DIAGNOSED("Permanent and transient faults under alpha-count, long tasks; `rare`", RandomMix::diagnosed),
        REMEMBERED("Two blames within alpha's memory, long tasks; `rare`", RandomMix::remembered),
        OUTVOTED("5MR outvotes permanent faults, long tasks; `rare`", RandomMix::outvoted),
        THREE_LASTING("Three lasting faults in 5MR, against a chain; `rare`", RandomMix::threeLasting),
        LONG_REPAIRS("Exhaustion under rare long repairs; `rare`", RandomMix::longRepairs),
        BEATS("Tasks of one length that fill much of the time; `rare`", RandomMix::beats),
        PAUSES("Gaps of two lengths between arrivals; `rare`", RandomMix::pauses),
        UNEVEN_RATES("Fault rates up to 1e6 apart; TMR or 5MR; `rare`", RandomMix::unevenRates),
        JUMP("Long tasks in a short mission, against a chain; `jump`", RandomMix::jump),
        JUMP_RESPONSE("The response time of the same; `jump`", RandomMix::jumpResponse),
        QUEUE("The response time of M/G/1 with a rare long type; `plain` or `jump`", RandomMix::queue),
        BATCHES("The same in the steady state, between faults; `jump`", RandomMix::batches);

        final String label;
        private final Function<RandomMix, Double> build;

        Kind(String label, Function<RandomMix, Double> build) {
            this.label = label;
            this.build = build;
        }
    }

    final Rig rig = new Rig();
    final double truth;
    Measure measure = Measure.FAILURE_PROBABILITY;

    private final SplittableRandom random;

    /** A time, and its moments by their order. */
    private record Known(Distribution time, IntToDoubleFunction moments) {
        double moment(int order) {
            return moments.applyAsDouble(order);
        }
    }

    RandomMix(Kind kind, long seed) {
        random = new SplittableRandom(31 * seed + kind.name().hashCode());
        rig.method = Method.RARE;
        rig.faultRate = RATE;
        rig.horizon = Rig.missions(MISSION, Event.DETECTED, Event.UNDETECTED);
        truth = kind.build.apply(this);
        long budget = rig.replications < Long.MAX_VALUE ? rig.budget : 300_000_000;
        rig.aimAt(rig.replications < Long.MAX_VALUE ? 0 : 0.1, measure).budget = budget;
    }

    private double longTasks() {
        int faults = chooseScheme();
        // The other pair of SCOP's four processors goes on during a long task, and all that is simulated.
        return coincidence(rareLong(between(30, rig.processors == 4 ? 300 : 1e5), faults), faults);
    }

    private double heavyTails() {
        int faults = chooseScheme();
        double shape = faults + between(0.5, 2);
        double sigma = between(0.8, 1.5);
        int root = 2 + random.nextInt(2);
        List<Known> tails = List.of(
                new Known(new Pareto(shape, 1), k -> shape / (shape - k)),
                new Known(new Lognormal(1, sigma), k -> Math.exp(k * k * sigma * sigma / 2)),
                new Known(new Weibull(1.0 / root, 1), k -> factorial(k * root)));
        return coincidence(tails.get(random.nextInt(tails.size())), faults);
    }

    private double backlogs() {
        Known service = rareLong(between(30, 300), 2);
        int variant = random.nextInt(3);
        rig.processors = variant == 0 ? 3 + random.nextInt(3) : 4 + random.nextInt(2);
        rig.independent = variant == 2;
        double saturated = coincidence(service, 2);
        if (variant > 0) {
            return rig.independent ? saturated * Math.pow(service.moment(1), 2) / service.moment(2) : saturated;
        }
        double load = between(0.1, 0.4);
        rig.arrivals = Rig.exponential(3 * service.moment(1) / rig.processors / load);
        return saturated * load;
    }

    private double rareTypes() {
        double share = between(1e-7, 1e-3);
        double length = between(0.1, 30);
        double values = 2 + between(0.1, 100) / (share * length * length);
        rig.workload = List.of(type("common", 1 - share, 1, values), type("rare", share, length, 2));
        measure = Measure.UNDETECTED_PROBABILITY;
        double agreeing = (1 - share) / (values - 1) + share * length * length;
        return MISSION / (1 - share + share * length) * 3 * RATE * RATE * agreeing;
    }

    /** Any two faults in one task fail it, and so does any fault in the tasks until a permanent one is removed. */
    private double diagnosed() {
        Known service = rareLong(between(30, 1e5), random.nextBoolean() ? 1 : 2);
        double permanent = between(0.05, 1);
        int blames = 1 + random.nextInt(5);
        rig.faults = new FaultMix(permanent, List.of(), 1 - permanent, 0);
        rig.diagnosis = Rig.removingAbove(blames - 0.5, 1);
        return coincidence(service, 2) + 6 * permanent * RATE * RATE * MISSION * (blames - 1) * service.moment(1);
    }

    /** A second blame removes a processor until the first has faded to a half. */
    private double remembered() {
        Known service = rareLong(between(30, 1e5), 1);
        double decay = 1 - between(0.02, 0.3);
        rig.service = new Times.Drawn(service.time());
        rig.diagnosis = Rig.removingAbove(1.5, decay);
        rig.horizon = Rig.missions(MISSION, Event.EXHAUSTED);
        double tasks = Math.ceil(Math.log(0.5) / Math.log(decay));
        return 3 * RATE * RATE * MISSION * tasks * service.moment(1);
    }

    /** Three errors in a task, of which none, one or two are those of earlier permanent faults. */
    private double outvoted() {
        Known service = rareLong(between(30, 1e4), 2);
        double permanent = between(0.1, 10) * service.moment(2) / service.moment(1) / MISSION;
        rig.processors = 5;
        rig.scheme = Scheme.majority(5);
        rig.faults = new FaultMix(permanent, List.of(), 1 - permanent, 0);
        double lasting = permanent * RATE * MISSION;
        return coincidence(service, 3)
                + 15 * lasting * MISSION * RATE * RATE * service.moment(2) / service.moment(1)
                + 10 * lasting * lasting * MISSION * RATE;
    }

    private double threeLasting() {
        double permanent = random.nextBoolean() ? 0 : between(1e-3, 0.3);
        double faint = between(0.2, 0.6);
        double frequent = random.nextBoolean() ? 0 : between(1e-3, 0.1);
        int tasks = (int) between(30, 120);
        rig.processors = 5;
        rig.scheme = Scheme.majority(5);
        rig.faultRate = 1e-7;
        rig.faults = new FaultMix(
                permanent,
                List.of(
                        new FaultMix.Intermittent(faint, between(1e-3, 0.1)),
                        new FaultMix.Intermittent(frequent, between(0.1, 0.9))),
                1 - permanent - faint - frequent,
                0);
        rig.horizon = Rig.missions(tasks, Event.DETECTED, Event.UNDETECTED);
        return new LockstepChain(5, rig.faultRate, rig.faults).failure(tasks);
    }

    /** Engset's loss system, whose rate of exhaustion depends on nothing but the mean of a repair. */
    private double longRepairs() {
        Known repair = random.nextInt(4) == 0 ? new Known(new Exponential(1), k -> 1) : rareLong(between(30, 1e4), 1);
        int spares = 1 + random.nextInt(2);
        double unit = 1e4;
        double mission = 1e12;
        rig.processors = 3 + spares;
        rig.least = 3;
        // A vote that two faults defeat would blame and remove all its processors at once.
        rig.scheme = Scheme.of(new Vote.Acceptance(1), List.of(1));
        rig.faultRate = between(1e-4, 0.1) / mission;
        rig.faults = Rig.PERMANENT;
        rig.diagnosis =
                new Diagnosis(1, Rig.NEVER, 0.5, Optional.of(repair.time().times(unit)), false);
        rig.horizon = Rig.missions(mission, Event.EXHAUSTED);
        return mission
                * rig.faultRate
                * factorial(rig.processors)
                / (2 * factorial(spares))
                * Math.pow(rig.faultRate * unit * repair.moment(1), spares);
    }

    private double beats() {
        double length = between(5, 1e5);
        double time = between(0.2, 1000);
        return coincidence(twoValued(1, length, Math.min(0.5, time / length)), 2);
    }

    private double pauses() {
        Known gaps = twoValued(between(1.1, 4), between(20, 1000), between(0.05, 0.5));
        rig.arrivals = new Times.Drawn(gaps.time());
        return MISSION / gaps.moment(1) * 3 * RATE * RATE;
    }

    /** A task of the time 1 fails if a majority of its processors are struck, in any order. */
    private double unevenRates() {
        rig.processors = random.nextBoolean() ? 3 : 5;
        rig.scheme = Scheme.majority(rig.processors);
        rig.faultRates = IntStream.range(0, rig.processors)
                .mapToDouble(i -> RATE * between(1e-3, 1e3))
                .toArray();
        double[] struck = new double[rig.processors + 1];
        struck[0] = 1;
        for (double rate : rig.faultRates) {
            for (int count = rig.processors; count > 0; count--) {
                struck[count] += struck[count - 1] * rate;
            }
        }
        return MISSION * struck[rig.processors / 2 + 1];
    }

    /** TMR on three processors is one server, so the formula of Pollaczek and Khinchine holds. */
    private double batches() {
        double length = between(100, 1000);
        Known service = twoValued(1, length, between(1, 10) / (length * length));
        double gap = between(4, 10);
        rig.service = new Times.Drawn(service.time());
        rig.arrivals = Rig.exponential(gap);
        rig.faultRate = between(1e-6, 1e-4);
        rig.method = Method.JUMP;
        rig.horizon = new Horizon.Batches();
        measure = Measure.RESPONSE_TIME;
        return service.moment(1) + service.moment(2) / (2 * (gap - service.moment(1)));
    }

    private static Known twoValued(double usual, double length, double share) {
        return new Known(
                LongTailTest.rarely(share, length / usual).times(usual),
                k -> (1 - share) * Math.pow(usual, k) + share * Math.pow(length, k));
    }

    private double jump() {
        return renewals().failure();
    }

    private double jumpResponse() {
        measure = Measure.RESPONSE_TIME;
        rig.replications = 2000;
        rig.budget = 100_000_000;
        return renewals().response();
    }

    private RenewalChain renewals() {
        int length = (int) between(100, 3000);
        int time = (int) (length * between(1.5, 20));
        double share = between(0.05, 0.5) / length;
        rig.faultRate = between(0.3, 0.6) / Math.sqrt((double) time * length);
        rig.workload = List.of(type("short", 1 - share, 1, 256), type("long", share, length, 256));
        rig.method = Method.JUMP;
        rig.horizon = Rig.missions(time, Event.DETECTED, Event.UNDETECTED);
        return RenewalChain.of(rig.faultRate, share, length, time);
    }

    /** The formula of Pollaczek and Khinchine. The sample may have no long task, or some hundreds. */
    private double queue() {
        double length = between(30, 1000);
        double rate = between(0.1, 0.5);
        double rare = rate * between(0.3, 10) / (length * length);
        rig.processors = 1;
        rig.scheme = Scheme.majority(1);
        rig.workload = List.of(
                new TaskType(
                        "short", 1, Rig.exponential(1), Optional.of(Rig.exponential(1 / rate)), 2, false, Rig.NEVER),
                new TaskType(
                        "long", 1, Rig.constant(length), Optional.of(Rig.exponential(1 / rare)), 2, false, Rig.NEVER));
        boolean jumps = random.nextBoolean();
        rig.method = jumps ? Method.JUMP : Method.PLAIN;
        rig.horizon = jumps ? Rig.missions(1e7) : new Horizon.Cycles();
        rig.replications = (long) between(200, jumps ? 1000 : 5000);
        rig.budget = 100_000_000;
        measure = Measure.RESPONSE_TIME;
        double load = rate + rare * length;
        return load / (rate + rare) + (2 * rate + rare * length * length) / (2 * (1 - load));
    }

    /** Returns the faults that fail a task. */
    private int chooseScheme() {
        rig.scheme = List.of(Scheme.majority(3), Scheme.majority(2, 1), Scheme.majority(5))
                .get(random.nextInt(3));
        rig.processors = rig.scheme.mostReplicas();
        if (rig.scheme.firstPhase() == 2) {
            rig.processors = 4;
        }
        return rig.scheme.mostReplicas() / 2 + 1;
    }

    /** The chance that so many faults meet in a task of saturated processors. */
    private double coincidence(Known service, int faults) {
        rig.service = new Times.Drawn(service.time());
        double tasks = MISSION * rig.processors / (rig.scheme.firstPhase() * service.moment(1));
        return tasks * (faults == 2 ? 3 : 10) * Math.pow(RATE, faults) * service.moment(faults);
    }

    /** Times about 1, and rare ones about a length that make up from a fifth to nearly all of a moment. */
    private Known rareLong(double length, int order) {
        double share = Math.min(0.01, between(0.25, order == 1 ? 4 : 30) / Math.pow(length, order));
        boolean varies = random.nextInt(4) == 0;
        Distribution unit = varies ? new Exponential(1) : new Constant(1);
        return new Known(
                new Mixture(List.of(new Mixture.Part(1 - share, unit), new Mixture.Part(share, unit.times(length)))),
                k -> (1 - share + share * Math.pow(length, k)) * (varies ? factorial(k) : 1));
    }

    private static TaskType type(String name, double share, double length, double values) {
        return new TaskType(name, share, Rig.constant(length), Optional.empty(), values, false, Rig.NEVER);
    }

    /** Uniform in the logarithm. */
    private double between(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static double factorial(int n) {
        return IntStream.rangeClosed(1, n).asDoubleStream().reduce(1, (a, b) -> a * b);
    }
}
