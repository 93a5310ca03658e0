package io.github.dodosp.internal.run.io;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Makes an exit of the JVM, as by Ctrl-C, wait until this is closed. Files can still be written in that time. */
public final class ExitHold implements AutoCloseable {
    /** The longest that an exit waits. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    private static final Set<ExitHold> OPEN = ConcurrentHashMap.newKeySet();

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook = new Thread(this::hold, "dodosp-exit");
    private volatile boolean exiting;

    private ExitHold() {}

    public static ExitHold open() {
        ExitHold hold = new ExitHold();
        try {
            Runtime.getRuntime().addShutdownHook(hold.hook);
            OPEN.add(hold);
        } catch (IllegalStateException e) {
            hold.exiting = true;
        }
        return hold;
    }

    static boolean isAnyOpen() {
        return !OPEN.isEmpty();
    }

    /** Whether the JVM has been told to exit. Any thread may ask. */
    public boolean isExiting() {
        return exiting;
    }

    private void hold() {
        exiting = true;
        try {
            closed.await(GRACE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // The JVM is on its way out, and the hook has just been let go.
        }
    }
}
