package dev.redoubt.fitting;

import dev.redoubt.core.text.Notation;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the user has said about a data file. The rest is inferred from its headings.
 *
 * @param columns the heading for a role, or {@code none} if no column has that role
 * @param failed the values of the status column that mean a failure; empty to go by the usual words
 */
public record Reading(Map<Role, String> columns, List<String> failed, Notation notation) {
    public static final Reading INFERRED = new Reading(Map.of(), List.of(), Notation.INFERRED);

    public Reading {
        columns = Map.copyOf(columns);
        failed = List.copyOf(failed);
    }

    /** What a column may be for. */
    public enum Role {
        TIME,
        STATUS,
        COUNT,
        START,
        END,
        NODE;

        /** The word in messages, and the name of the option that chooses the column. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
