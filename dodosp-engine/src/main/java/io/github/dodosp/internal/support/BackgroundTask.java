package io.github.dodosp.internal.support;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Work that a second core does while the caller does something else. The two may share nothing that changes. */
public final class BackgroundTask<T> implements AutoCloseable {
    private final FutureTask<T> task;
    private final Thread thread;

    /** Starts the work. */
    public BackgroundTask(Callable<T> work) {
        task = new FutureTask<>(work);
        thread = new Thread(task, "dodosp-aside");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits for the result, and throws whatever the work threw. An interrupt is passed on to the work, and kept. */
    public T result() {

        awaitEnd();
        try {
            return task.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException("a task that has ended is not waited for", e);
        }
    }

    /** Stops work whose result is no longer wanted, so that none outlives its caller. */
    @Override
    public void close() {
        thread.interrupt();
        awaitEnd();
    }

    private void awaitEnd() {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                thread.interrupt();
            }
        }

        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
