package dev.redoubt.model.semantics;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Other ways in which people write units of time, for suggesting the symbol. */
public final class UnitNames {
    private static final Map<String, String> SYMBOLS = Map.of(
            "s|secs?|seconds?", "s",
            "msecs?|millis|milliseconds?", "ms",
            "usecs?|microseconds?", "us",
            "mins|minutes?", "min",
            "hrs?|hours?", "h",
            "days?", "d",
            "yrs?|years?", "y");

    private UnitNames() {}

    /** The end of a message that suggests the symbol, if the word names a unit of time. */
    public static Optional<String> suggestion(String word) {
        return SYMBOLS.entrySet().stream()
                .filter(entry -> word.toLowerCase(Locale.ROOT).matches(entry.getKey()))
                .findFirst()
                .map(entry -> "; did you mean the unit '" + entry.getValue() + "'?");
    }
}
