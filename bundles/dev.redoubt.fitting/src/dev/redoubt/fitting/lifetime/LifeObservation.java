package dev.redoubt.fitting.lifetime;

/**
 * A number of units that lived to an age and had failed by another. The two are equal for a failure that was seen to
 * happen, and the second is infinite for units that were still working when last seen.
 */
public record LifeObservation(double time, double until, double count) {
    static LifeObservation seen(double time, boolean failed, double count) {
        return new LifeObservation(time, failed ? time : Double.POSITIVE_INFINITY, count);
    }

    boolean failed() {
        return until < Double.POSITIVE_INFINITY;
    }

    boolean isExact() {
        return time == until;
    }

    /** Whether the failure is known only to lie between the two ages. */
    boolean isBracketed() {
        return failed() && !isExact();
    }

    /** The logarithm of the chance of a failure between the two ages, from that of surviving each. */
    static double logBetween(double logSurvivalFrom, double logSurvivalTo) {
        return logSurvivalFrom == Double.NEGATIVE_INFINITY
                ? logSurvivalFrom
                : logSurvivalFrom + Math.log(-Math.expm1(logSurvivalTo - logSurvivalFrom));
    }
}
