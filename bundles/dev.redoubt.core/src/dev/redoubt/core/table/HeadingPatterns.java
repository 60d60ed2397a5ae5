package dev.redoubt.core.table;

import dev.redoubt.core.table.ReadOptions.Role;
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
public record HeadingPatterns(Map<Role, List<Pattern>> usual, ReadOptions reading) {
    /** One role's entry of the usual headings. */
    public static List<Pattern> words(String... expressions) {
        return Stream.of(expressions).map(Pattern::compile).toList();
    }

    /** Whether one of the headings is that of a role. */
    public boolean has(List<Heading> headings, Role role) {
        return tests(role).stream().anyMatch(test -> headings.stream().anyMatch(test));
    }

    List<Predicate<Heading>> tests(Role role) {
        String name = reading.columns().get(role);
        if (name != null) {
            return reading.declines(role)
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
