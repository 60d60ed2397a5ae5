package dev.redoubt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.format.Printable;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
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

    /**
     * This process's streams, in UTF-8. Java cannot tell whether standard error is a terminal, so the launcher says.
     */
    static Terminal ofProcess(BooleanSupplier interrupted) {
        return new Terminal(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Boolean.getBoolean("redoubt.terminal"),
                interrupted);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8));
    }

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
