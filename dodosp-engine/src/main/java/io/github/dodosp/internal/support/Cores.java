package io.github.dodosp.internal.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs tasks side by side, on threads that end when it is closed. An interrupt of the caller is passed on to them, and kept. */
public final class Cores implements AutoCloseable {
    private final int count;
    private final ExecutorService threads;

    public Cores(int count) {
        this.count = count;
        threads = Executors.newFixedThreadPool(Math.max(1, count - 1), work -> {
            Thread thread = new Thread(work, "dodosp-search");
            thread.setDaemon(true);
            return thread;
        });
    }

    public int count() {
        return count;
    }

    /** What one thread does for one of the tasks. */
    @FunctionalInterface
    public interface Task {
        /** No other task has this {@code core}, a number below {@link Cores#count()}, at the time. */
        void run(int task, int core);
    }

    /** Returns when all tasks are done, and throws whatever one of them threw. */
    public void run(int tasks, Task task) {
        AtomicInteger next = new AtomicInteger();
        List<Future<?>> others = new ArrayList<>();
        for (int core = 1; core < Math.min(count, tasks); core++) {
            int own = core;
            others.add(threads.submit(() -> take(next, tasks, task, own)));
        }
        take(next, tasks, task, 0);
        for (Future<?> other : others) {
            await(other);
        }
    }

    private static void take(AtomicInteger next, int tasks, Task task, int core) {
        for (int own = next.getAndIncrement(); own < tasks; own = next.getAndIncrement()) {
            task.run(own, core);
        }
    }

    private static void await(Future<?> future) {
        try {
            future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutOfBudget();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** Stops the tasks that a failed {@link #run} left going, and waits for them. */
    @Override
    public void close() {
        threads.shutdownNow();
        boolean interrupted = Thread.interrupted();
        while (!threads.isTerminated()) {
            try {
                threads.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
