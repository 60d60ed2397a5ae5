package dev.redoubt.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** Runs independent jobs on several threads, with results that do not depend on how many there are. */
public final class Parallel {
    private static final long POLL_MILLISECONDS = 100;

    private Parallel() {}

    /** Applies the job to every input and returns the results in input order. The first failure is rethrown. */
    public static <I, R> List<R> map(List<I> inputs, int threads, Function<? super I, ? extends R> job) {
        if (threads <= 1 || inputs.size() <= 1) {
            List<R> results = new ArrayList<>();
            inputs.forEach(input -> results.add(job.apply(input)));
            return results;
        }
        ExecutorService pool = pool(Math.min(threads, inputs.size()));
        try {
            List<Future<R>> pending = new ArrayList<>();
            for (I input : inputs) {
                pending.add(pool.submit(() -> job.apply(input)));
            }
            List<R> results = new ArrayList<>();
            for (Future<R> future : pending) {
                results.add(await(future, Progress.NONE));
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs work that may hang on a thread of its own, so that it cannot hold up a cancellation. */
    public static <R> R detached(Supplier<R> work, Progress progress) {
        ExecutorService pool = pool(1);
        try {
            return await(pool.submit(work::get), progress);
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * Threads that stay, for many loops that are each too short to pay for starting their own. The caller is one of
     * them, and a loop does not end before all its jobs have.
     */
    public static final class Team implements AutoCloseable {
        private static final IntBinaryOperator LEAST = Math::min;

        private final int helpers;
        private final ExecutorService pool;

        public Team(int threads) {
            helpers = Math.max(0, threads - 1);
            pool = pool(Math.max(1, helpers));
        }

        /** Runs the job for each number from 0 to {@code count - 1}. The failure of the least number is rethrown. */
        public void each(int count, IntConsumer job) {
            AtomicInteger next = new AtomicInteger();
            Semaphore finished = new Semaphore(0);
            AtomicInteger leastFailed = new AtomicInteger(count);
            // Made beforehand, since the failure may be a lack of memory.
            Throwable[] failures = new Throwable[count];
            Runnable worker = () -> {
                int taken = 0;
                for (int number = next.getAndIncrement(); number < count; number = next.getAndIncrement()) {
                    taken++;
                    try {
                        if (number < leastFailed.get()) {
                            job.accept(number);
                        }
                    } catch (RuntimeException | Error e) {
                        failures[number] = e;
                        leastFailed.accumulateAndGet(number, LEAST);
                    }
                }
                finished.release(taken);
            };
            for (int i = 0; i < Math.min(helpers, count - 1); i++) {
                pool.execute(worker);
            }
            // The caller works too, and so never waits for a helper that has not started.
            worker.run();
            finished.acquireUninterruptibly(count);
            if (leastFailed.get() < count) {
                throw unchecked(failures[leastFailed.get()]);
            }
        }

        @Override
        public void close() {
            pool.shutdownNow();
        }
    }

    private static ExecutorService pool(int threads) {
        return Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "redoubt-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    private static <R> R await(Future<R> future, Progress progress) {
        try {
            while (true) {
                try {
                    return future.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    progress.checkCancelled();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw unchecked(e.getCause() == null ? e : e.getCause());
        }
    }

    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }
}
