package dev.redoubt.core.system;

import java.util.OptionalDouble;

/** A component that runs no task. Its faults are permanent unless the model says otherwise. */
public record DeviceInstance(String name, String group, Failures failures, Condition needs, OptionalDouble cost)
        implements ComponentInstance {}
