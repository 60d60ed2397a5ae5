package dev.redoubt.compatibility;

import dev.redoubt.cli.Cli;
import dev.redoubt.cli.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** One run of the command line, in this process. It is this module's only use of Redoubt's internals. */
record Invocation(int status, String out, String err) {
    static Invocation of(Object... arguments) {
        return interruptedWhen(() -> false, arguments);
    }

    static Invocation interruptedWhen(BooleanSupplier interrupted, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Cli.execute(
                new Terminal(new PrintWriter(out), new PrintWriter(err), false, interrupted),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    Invocation expect(int expected) {
        if (status != expected) {
            throw new AssertionError("exit status " + status + " instead of " + expected + "\n" + err);
        }
        return this;
    }
}
