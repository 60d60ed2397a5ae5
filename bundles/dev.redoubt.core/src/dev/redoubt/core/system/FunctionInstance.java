package dev.redoubt.core.system;

/** A service that the user of a system cares about. */
public record FunctionInstance(String name, Condition needs) {}
