package dev.redoubt.core.table;

import java.util.Optional;

/** What the user has said about how a file writes numbers and dates. The rest is inferred column by column. */
public record Notation(Optional<Decimal> decimal, Optional<DateOrder> dates) {
    public static final Notation INFERRED = new Notation(Optional.empty(), Optional.empty());

    /** The mark before the decimals. */
    public enum Decimal {
        POINT,
        COMMA
    }

    /** The order in a date such as 01/02/2024. */
    public enum DateOrder {
        DMY,
        MDY
    }
}
