package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.core.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Memory that analyses share. Those that fit only one at a time, as the points of a study may, take turns. */
public final class HeapQuota {
    /** A collector with generations has no more than this share of the heap for arrays that stay. */
    static final double USABLE = 0.65;

    public static final HeapQuota OF_THIS_PROCESS =
            new HeapQuota(USABLE * Runtime.getRuntime().maxMemory());

    private static final int UNIT = 1 << 20;
    private static final long POLL_MILLISECONDS = 100;

    private final int units;
    private final Semaphore free;

    HeapQuota(double bytes) {
        units = (int) (bytes / UNIT);
        free = new Semaphore(units);
    }

    /** Does some work as soon as others leave it this many bytes, or all that there are. */
    public <R> R using(double bytes, Progress progress, Supplier<R> work) {
        int wanted = Math.min(units, (int) (bytes / UNIT));
        try {
            while (!free.tryAcquire(wanted, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                progress.checkCancelled();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            return work.get();
        } finally {
            free.release(wanted);
        }
    }
}
