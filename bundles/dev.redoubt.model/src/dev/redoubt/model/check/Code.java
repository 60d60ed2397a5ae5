package dev.redoubt.model.check;

import dev.redoubt.core.diagnostic.Severity;
import java.util.Locale;

/** The kinds of fault in a model. Their identifiers are stable: users' scripts and quick fixes depend on them. */
public enum Code {
    AMBIGUOUS_UNIT,
    ARRAY_MISMATCH,
    BAD_DISTRIBUTION,
    BAD_IMPORT,
    BAD_INDEX,
    BAD_LINK,
    BAD_MOVE,
    BAD_PIN,
    BAD_PLACEMENT,
    BAD_SHARES,
    BAD_THRESHOLDS,
    BAD_TRACE,
    CIRCULAR_PARAMETER,
    CONFLICTING_OPTIONS,
    CYCLE,
    DEFAULT_BANDWIDTH,
    DISCONNECTED_PLATFORM,
    DUPLICATE_ENTRY,
    DUPLICATE_NAME,
    EMPTY,
    ENDLESS_MISSION,
    FOREIGN_WRITE,
    MISPLACED_METRIC,
    MISSING_VALUE,
    MIXED_UNITS,
    NEGATIVE_VALUE,
    NO_FAILURE_RATE,
    NO_JUMP,
    NO_PROCESSOR,
    NO_PROVIDER,
    NON_FINITE,
    OUT_OF_RANGE,
    OVERLOAD,
    SYNTAX,
    TOO_FEW_PROCESSORS,
    TOO_LARGE,

    UNKNOWN_NAME,
    UNKNOWN_UNIT,
    UNUSED_PARAMETER,
    WRONG_DIMENSION,
    WRONG_TYPE;

    /** The identifier that diagnostics show, such as {@code unknown-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Something that works but is probably not meant is a warning; everything else is an error. */
    public Severity severity() {
        return switch (this) {
            case DEFAULT_BANDWIDTH, NO_FAILURE_RATE, NO_JUMP, OVERLOAD, UNUSED_PARAMETER -> Severity.WARNING;
            default -> Severity.ERROR;
        };
    }
}
