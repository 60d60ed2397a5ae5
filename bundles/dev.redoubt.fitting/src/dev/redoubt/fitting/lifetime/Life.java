package dev.redoubt.fitting.lifetime;

/** A number of units that failed at an age, or that were still working at it when last seen. */
public record Life(double time, boolean failed, double count) {}
