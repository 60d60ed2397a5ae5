package dev.redoubt.core.diagnostic;

import java.util.Locale;

/** How serious a diagnostic is. Nothing is analysed while there is an error. */
public enum Severity {
    ERROR,
    WARNING;

    /** The word that diagnostics show. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
