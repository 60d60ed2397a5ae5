package dev.redoubt.fitting.table;

import dev.redoubt.core.text.Heading;
import dev.redoubt.fitting.Reading;
import dev.redoubt.fitting.Reading.Role;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The headings by which columns are known.
 *
 * @param usual for each role, regular expressions over a heading's words; the first that finds a column decides
 */
public record Vocabulary(Map<Role, List<Pattern>> usual, Reading reading) {
    /** One role's entry of the usual headings. */
    public static List<Pattern> words(String... expressions) {
        return Stream.of(expressions).map(Pattern::compile).toList();
    }

    /** Whether one of the headings is that of a role. */
    public boolean has(List<Heading> headings, Role role) {
        return tests(role).stream().anyMatch(test -> headings.stream().anyMatch(test));
    }

    /** Whether the user named a column for the role. */
    public boolean isChosen(Role role) {
        return reading.columns().containsKey(role) && !isDeclined(role);
    }

    /** Whether the user said that no column has the role. */
    public boolean isDeclined(Role role) {
        return "none".equalsIgnoreCase(reading.columns().get(role));
    }

    List<Predicate<Heading>> tests(Role role) {
        String name = reading.columns().get(role);
        if (name != null) {
            return isDeclined(role)
                    ? List.of()
                    : List.of(heading -> heading.text().equals(name), heading -> heading.isNamed(name));
        }
        return usual.getOrDefault(role, List.of()).stream()
                .<Predicate<Heading>>map(
                        words -> heading -> words.matcher(heading.words()).matches()
                                && reading.columns().values().stream().noneMatch(heading::isNamed))
                .toList();
    }
}
