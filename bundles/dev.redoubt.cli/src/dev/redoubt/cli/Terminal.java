package dev.redoubt.cli;

import dev.redoubt.core.text.Diagnostic;
import dev.redoubt.core.text.Printable;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Where a command writes, and how it learns of Ctrl-C. Tests supply their own.
 *
 * @param interactive whether a person is watching standard error, so that progress is worth showing
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, BooleanSupplier interrupted) {
    private static final int MOST_DIAGNOSTICS = 50;

    /** Writes one line to standard error. */
    void say(String message) {
        err.print(Printable.of(message) + "\n");
        err.flush();
    }

    /** Writes diagnostics to standard error. If there are too many, errors go before warnings. */
    void show(List<Diagnostic> diagnostics) {
        boolean crowded =
                diagnostics.size() > MOST_DIAGNOSTICS && diagnostics.stream().anyMatch(Diagnostic::isError);
        List<Diagnostic> shown = diagnostics.stream()
                .filter(each -> !crowded || each.isError())
                .limit(MOST_DIAGNOSTICS)
                .toList();
        shown.forEach(diagnostic -> err.print(diagnostic.render()));
        if (shown.size() < diagnostics.size()) {
            say("and " + (diagnostics.size() - shown.size()) + " more");
        }
        err.flush();
    }
}
