package dev.redoubt.multiprocessor;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A combination of events, which holds from the moment that they have happened.
 *
 * @param table bit n says whether it holds after the events whose {@link Event#bit() bits} make up n
 */
public record Condition(int table) {
    public static final Condition NEVER = new Condition(0);

    /** Holds once all these events have happened. */
    public static Condition allOf(Collection<Event> events) {
        int needed = events.stream().mapToInt(Event::bit).reduce(0, (a, b) -> a | b);
        return new Condition(IntStream.range(0, 1 << Event.values().length)
                .filter(seen -> (seen & needed) == needed)
                .map(seen -> 1 << seen)
                .sum());
    }

    /** Holds from the first of these events on. */
    public static Condition anyOf(Event... events) {
        return Stream.of(events).map(event -> allOf(List.of(event))).reduce(NEVER, Condition::or);
    }

    public Condition or(Condition other) {
        return new Condition(table | other.table);
    }

    /** Whether it holds after the events with these bits. */
    public boolean holds(int seen) {
        return (table >> seen & 1) != 0;
    }
}
