package dev.redoubt.core.system;

import java.util.OptionalDouble;

/** A component that runs tasks. */
public record ProcessorInstance(
        String name, String group, Failures failures, Condition needs, OptionalDouble cost, double speed)
        implements ComponentInstance {}
