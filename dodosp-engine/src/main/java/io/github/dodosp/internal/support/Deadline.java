package io.github.dodosp.internal.support;

import java.time.Duration;

/** The moment at which work must stop. Interrupting the working thread has the same effect. */
public final class Deadline {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final long end;

    private Deadline(long end) {
        this.end = end;
    }

    public static Deadline after(Duration limit) {
        return new Deadline(System.nanoTime() + (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos());
    }

    public static Deadline never() {
        return after(FOREVER);
    }

    public boolean hasPassed() {
        return System.nanoTime() - end >= 0 || Thread.currentThread().isInterrupted();
    }

    /** Throws {@link OutOfBudget} once the deadline has passed. */
    public void check() {
        if (hasPassed()) {
            throw new OutOfBudget();
        }
    }
}
