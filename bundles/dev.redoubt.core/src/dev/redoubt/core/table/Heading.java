package dev.redoubt.core.table;

import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a column's heading says: {@code Time to failure (h)}, {@code timeToFailure_hours} and {@code TIME TO FAILURE IN
 * HOURS} say the same.
 *
 * @param words in lower case, with single spaces, and without the unit unless it is all there is
 * @param unit the unit that it states, if it is one that models know
 */
public record Heading(String text, String words, Optional<Unit> unit) {
    private static final Pattern BRACKETED = Pattern.compile("(?s)([^(\\[]+)[(\\[]([^)\\]]*)[)\\]]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    /** Interprets a heading. */
    public static Heading of(String text) {
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.matches()) {
            String note = bracketed.group(2).strip();
            return new Heading(
                    text, words(bracketed.group(1)), Units.parse(note).or(() -> Units.ofTimeNamed(words(note))));
        }
        String words = words(text);
        int space = words.lastIndexOf(' ');
        Optional<Unit> unit = Units.ofTimeNamed(words.substring(space + 1));
        if (space < 0) {
            // A lone letter is a variable's name more often than a unit.
            return new Heading(text, words, words.length() > 3 ? unit : Optional.empty());
        }
        return new Heading(
                text, unit.isEmpty() ? words : words.substring(0, space).replaceFirst(" in$", ""), unit);
    }

    /** Whether a user who gives this name means this column. */
    public boolean isNamed(String name) {
        return text.equalsIgnoreCase(name) || (!words.isEmpty() && words.equals(words(name)));
    }

    private static String words(String text) {
        return BETWEEN_WORDS.matcher(text).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }
}
