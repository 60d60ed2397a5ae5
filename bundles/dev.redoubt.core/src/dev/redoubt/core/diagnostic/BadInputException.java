package dev.redoubt.core.diagnostic;

import java.util.List;

/** Input that cannot be used, with the diagnostics that say where and why. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public BadInputException(Diagnostic diagnostic) {
        this(List.of(diagnostic));
    }

    public BadInputException(List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).headline());
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** At least one diagnostic. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
