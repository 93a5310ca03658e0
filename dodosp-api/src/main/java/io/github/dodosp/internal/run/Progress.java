package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.words.UserText;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Says every few seconds that work is still going on, from when it has taken two until it is stopped. */
final class Progress {
    static final Duration PATIENCE = Duration.ofSeconds(2);

    private final CountDownLatch stopped = new CountDownLatch(1);

    private Progress() {}

    static <T> T during(String file, Consumer<String> out, Supplier<T> work) {
        Progress progress = start(file, PATIENCE, out);
        try {
            return work.get();
        } finally {
            progress.stop();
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
                long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
                say(UserText.printable(file) + ": still solving after " + seconds + " s", out);
                wait = patience.toMillis() * 2;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void say(String line, Consumer<String> out) {
        if (stopped.getCount() > 0) {
            out.accept(line);
        }
    }

    /** No line comes after this returns. */
    synchronized void stop() {
        stopped.countDown();
    }
}
