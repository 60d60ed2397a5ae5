package dev.redoubt.core.system;

import java.util.OptionalDouble;

/**
 * Work, be it written as a task of an application, a task of a workload or a job.
 *
 * @param name such as {@code sense[2]} for an element of an array
 * @param group the name of its declaration
 * @param resultValues how many values a result can have; empty if the model does not say
 * @param needs what it needs besides its processor and its inputs; known only within a system
 */
public record TaskInstance(
        String name,
        String group,
        ServiceTimes times,
        Activation activation,
        TaskDemands demands,
        OptionalDouble resultValues,
        Condition needs) {
    /** The mean time on a processor; empty if that cannot run the task. */
    public OptionalDouble timeOn(ProcessorInstance processor) {
        return times.meanOn(processor);
    }

    /** The same task with other needs. */
    public TaskInstance needing(Condition other) {
        return new TaskInstance(name, group, times, activation, demands, resultValues, other);
    }
}
