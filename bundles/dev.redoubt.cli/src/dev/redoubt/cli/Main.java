package dev.redoubt.cli;

import dev.redoubt.core.file.AtomicFiles;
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
        AtomicInteger status = new AtomicInteger(ExitStatus.UNFINISHED);
        CountDownLatch done = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (done.getCount() == 0) {
                return; // an ordinary exit, which lets other hooks delete their temporary files
            }
            interrupted.set(true);
            try {
                if (!done.await(GRACE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    System.err.println("redoubt: stopped");
                    AtomicFiles.abandon();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(status.get());
        }));
        try {
            status.set(Cli.execute(Terminal.ofProcess(interrupted::get), arguments));
        } finally {
            done.countDown();
        }
        System.exit(status.get());
    }
}
