package dev.redoubt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Connects the command line to the process: its streams, its exit status and Ctrl-C. */
public final class Main {
    /** How long a command has, after Ctrl-C, to write what it has finished. */
    private static final long GRACE_MILLISECONDS = 900;

    private Main() {}

    public static void main(String[] arguments) {
        AtomicBoolean interrupted = new AtomicBoolean();
        AtomicInteger status = new AtomicInteger(Exit.UNFINISHED);
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            interrupted.set(true);
            try {
                if (!done.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    System.err.println("redoubt: stopped");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(status.get());
        }));
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        boolean interactive = Boolean.getBoolean("redoubt.terminal");
        Terminal terminal =
                new Terminal(writer(FileDescriptor.out), writer(FileDescriptor.err), interactive, interrupted::get);
        try {
            status.set(Cli.execute(terminal, arguments));
        } finally {
            done.countDown();
        }
        System.exit(status.get());
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8));
    }
}
