package dev.redoubt.scheduling;

import dev.redoubt.core.Progress;
import java.math.BigDecimal;

/**
 * A reliability demanded over a mission, during which the schedule repeats.
 *
 * <p>The paper turns this into a GSFR of {@code -log(reliability) / duration}. But a GSFR counts per unit of busy time,
 * and a schedule that keeps several resources busy at once uses more of that than passes on the clock. So the paper's
 * objective is where the search starts, and it is tightened until the mission's reliability really holds. A schedule
 * that idles for most of its period uses less, so a looser objective is tried before giving up.
 *
 * @param period the time from one iteration to the next; 0 if they follow one another at once
 */
public record Mission(double reliability, double duration, double period) {
    /** The objective falls by at least this factor each time, so that the search ends. */
    private static final double LEAST_TIGHTENING = 0.9;

    public Mission {
        if (!(reliability > 0 && reliability < 1 && duration > 0 && period >= 0)) {
            throw new IllegalArgumentException("a mission needs a reliability between 0 and 1 and a duration");
        }
    }

    /** The goal that was finally used, and what came of it. */
    public record Plan(Goal goal, Outcome outcome) {}

    /** The paper's objective for this mission. */
    public double gsfr() {
        return allowedHazard() / duration;
    }

    /** The probability that some iteration of the schedule fails during the mission. */
    public double unreliability(Schedule schedule) {
        return -Math.expm1(-overMission(schedule.hazard(), schedule));
    }

    /** Schedules so that the mission's reliability holds, within the limit on replicas and the pins of a goal. */
    public Plan plan(Scheduler scheduler, Goal limits, Progress progress) {
        Plan plan = tightenedFrom(gsfr(), scheduler, limits, progress);
        // No schedule that fits the period is reliable enough at a higher rate.
        double loosest = allowedHazard() / (new Horizon(duration, period).iterations(0) * scheduler.leastWork());
        if (period == 0 || isMet(plan) || loosest <= gsfr() || Double.isInfinite(loosest)) {
            return plan;
        }
        Plan loosened = tightenedFrom(loosest, scheduler, limits, progress);
        return isMet(loosened) ? loosened : plan;
    }

    private boolean isMet(Plan plan) {
        return plan.outcome() instanceof Outcome.Met met && new LengthLimit(period).admits(met.schedule());
    }

    private Plan tightenedFrom(double first, Scheduler scheduler, Goal limits, Progress progress) {
        double objective = first;
        while (true) {
            Goal goal = limits.withGsfr(objective);
            Outcome outcome = scheduler.schedule(goal, progress);
            double excess = outcome instanceof Outcome.Met met
                    ? overMission(scheduler.hazard(met.schedule(), goal, progress), met.schedule()) / allowedHazard()
                    : 0;
            if (excess <= goal.limit() / objective) {
                return new Plan(goal, outcome);
            }
            objective *= Math.min(LEAST_TIGHTENING, 1 / excess);
        }
    }

    private double overMission(double hazard, Schedule schedule) {
        return hazard * new Horizon(duration, period).iterations(schedule.length());
    }

    /** Subtracts in decimal, so that 0.999999999999 allows 1e-12 and not 9.99978e-13. */
    private double allowedHazard() {
        return reliability < 0.5
                ? -Math.log(reliability)
                : -Math.log1p(
                        BigDecimal.valueOf(reliability).subtract(BigDecimal.ONE).doubleValue());
    }
}
