package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.run.io.ExitHold;
import io.github.dodosp.internal.run.options.Watcher;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says every few seconds that the work on one spec is still going on, from when it has taken two until it is stopped. While a
 * cost is being lowered it also holds back an exit of the JVM, as by Ctrl-C, until the best schedule so far has been handed out.
 */
final class Progress implements Watcher, AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(2);

    private final CountDownLatch stopped = new CountDownLatch(1);
    private volatile @Nullable ExitHold hold;
    private long cost = -1;
    private long lowerBound;

    private Progress() {}

    static <T> T during(String file, Consumer<String> out, Supplier<T> work) {
        try (Progress progress = start(file, PATIENCE, out)) {
            return progress.during(work);
        }
    }

    /** Does the work, and then says no more. */
    <T> T during(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            stop();
        }
    }

    static Progress start(String file, Duration patience, Consumer<String> out) {
        Progress progress = new Progress();
        Thread thread = new Thread(() -> progress.tick(file, patience, out), "dodosp-progress");
        thread.setDaemon(true);
        thread.start();
        return progress;
    }

    private void tick(String file, Duration patience, Consumer<String> out) {
        long start = System.nanoTime();
        long wait = patience.toMillis();
        try {
            while (!stopped.await(wait, TimeUnit.MILLISECONDS)) {
                say(UserText.printable(file), TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start), out);
                wait = patience.toMillis() * 2;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void say(String file, long seconds, Consumer<String> out) {
        if (stopped.getCount() > 0) {
            out.accept(file + ": "
                    + (cost < 0
                            ? "still solving after " + seconds + " s"
                            : "after " + seconds + " s, " + CostText.standing(cost, lowerBound)));
        }
    }

    @Override
    public synchronized void update(long newCost, long newLowerBound) {
        if (cost < 0) {
            hold = ExitHold.open();
        }
        cost = newCost;
        lowerBound = newLowerBound;
    }

    @Override
    public boolean wantsStop() {
        ExitHold own = hold;
        return own != null && own.isExiting();
    }

    /** No line comes after this returns. */
    synchronized void stop() {
        stopped.countDown();
    }

    /** The result has been handed out. */
    @Override
    public synchronized void close() {
        stop();
        ExitHold own = hold;
        if (own != null) {
            own.close();
        }
    }
}
