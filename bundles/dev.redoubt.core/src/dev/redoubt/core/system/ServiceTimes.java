package dev.redoubt.core.system;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Times;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * How long one replica of a task takes. A worst-case execution time is a constant one.
 *
 * @param general at speed 1, on any processor that is not listed
 * @param listed by the name of a processor or of a whole array; speed does not divide these
 * @param independent whether each replica draws a time of its own
 */
public record ServiceTimes(Optional<Times> general, Map<String, Times> listed, boolean independent) {
    public ServiceTimes {
        listed = Map.copyOf(listed);
    }

    /** A time that is always the same. */
    public static Times fixed(double time) {
        return new Times.Drawn(new Constant(time));
    }

    /** Whether any time is given. */
    public boolean isStated() {
        return general.isPresent() || !listed.isEmpty();
    }

    /** The time that is listed for a processor. An element's own entry beats its array's. */
    public Optional<Times> listedFor(ProcessorInstance processor) {
        return listed.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(listed.getOrDefault(processor.name(), listed.get(processor.group())));
    }

    /** The mean time on a processor; empty if it cannot run the task. */
    public OptionalDouble meanOn(ProcessorInstance processor) {
        Optional<Times> own = listedFor(processor);
        if (own.isPresent()) {
            return OptionalDouble.of(own.get().mean());
        }
        return general.isPresent()
                ? OptionalDouble.of(general.get().mean() / processor.speed())
                : OptionalDouble.empty();
    }

    /** The means as they are written, on whichever processor. */
    public DoubleStream means() {
        return Stream.concat(general.stream(), listed.values().stream()).mapToDouble(Times::mean);
    }
}
