package dev.redoubt.scheduling.internal.network;

/**
 * How much a piece of work is exposed to failures of constant rate: equation 1 of Girault and Kalla (2009). Work in
 * series adds up in both figures (their equation 10).
 *
 * @param hazard the sum of failure rate times duration; the work succeeds with probability {@code exp(-hazard)}
 * @param time the sum of the durations
 */
public record Exposure(double hazard, double time) {
    public static final Exposure NONE = new Exposure(0, 0);

    /** Work of a given duration on a component with a given failure rate. */
    public static Exposure of(double failureRate, double time) {
        return new Exposure(failureRate * time, time);
    }

    /** Its GSFR; 0 if it takes no time. */
    public double rate() {
        return time == 0 ? 0 : hazard / time;
    }

    /** This work and then another. */
    public Exposure plus(Exposure other) {
        return new Exposure(hazard + other.hazard, time + other.time);
    }
}
