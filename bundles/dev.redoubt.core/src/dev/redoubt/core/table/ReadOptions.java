package dev.redoubt.core.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the user has said about a data file. The rest is inferred from its headings.
 *
 * @param columns the heading for a role, or {@code none} if no column has that role
 * @param failed the values of the status column that mean a failure; empty to go by the usual words
 */
public record ReadOptions(Map<Role, String> columns, List<String> failed, Notation notation) {
    public static final ReadOptions INFERRED = new ReadOptions(Map.of(), List.of(), Notation.INFERRED);

    public ReadOptions {
        columns = Map.copyOf(columns);
        failed = List.copyOf(failed);
    }

    /** Whether the user named a column for the role. */
    public boolean chooses(Role role) {
        return columns.containsKey(role) && !declines(role);
    }

    /** Whether the user said that no column has the role. */
    public boolean declines(Role role) {
        return "none".equalsIgnoreCase(columns.get(role));
    }

    /** What a column may be for. */
    public enum Role {
        TIME,
        STATUS,
        COUNT,
        START,
        END,
        LOWER,
        UPPER,
        INTERVAL,
        TOTAL,
        NODE;

        String noun() {
            return switch (this) {
                case LOWER, UPPER -> option() + " bound";
                case TOTAL -> "running total";
                default -> option();
            };
        }

        /** The name of the option that chooses the column. */
        String option() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
