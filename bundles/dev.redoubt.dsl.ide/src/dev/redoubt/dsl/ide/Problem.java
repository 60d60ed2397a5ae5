package dev.redoubt.dsl.ide;

import dev.redoubt.core.diagnostic.Severity;

/** A diagnostic within one file. */
public record Problem(Severity severity, String code, String message, Span span) {
    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
