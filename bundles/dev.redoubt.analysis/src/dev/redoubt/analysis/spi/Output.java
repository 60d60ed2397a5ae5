package dev.redoubt.analysis.spi;

/** What a job found, in its engine's own types, for other analyses and for exporters. People get its result. */
public interface Output {}
