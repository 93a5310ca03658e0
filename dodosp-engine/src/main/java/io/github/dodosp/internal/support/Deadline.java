package io.github.dodosp.internal.support;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The moment at which work must stop. Interrupting the working thread has the same effect. */
public final class Deadline {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final long end;

    private final @Nullable BooleanSupplier stop;

    private Deadline(long end, @Nullable BooleanSupplier stop) {
        this.end = end;
        this.stop = stop;
    }

    public static Deadline after(Duration limit) {
        return new Deadline(System.nanoTime() + (limit.compareTo(FOREVER) < 0 ? limit : FOREVER).toNanos(), null);
    }

    /** The same, or as soon as a test, which any thread may call, is true. */
    public Deadline orWhen(BooleanSupplier test) {
        return new Deadline(end, test);
    }

    public static Deadline never() {
        return after(FOREVER);
    }

    public boolean hasPassed() {
        return System.nanoTime() - end >= 0
                || Thread.currentThread().isInterrupted()
                || (stop != null && stop.getAsBoolean());
    }

    /** Throws {@link OutOfBudget} once the deadline has passed. */
    public void check() {
        if (hasPassed()) {
            throw new OutOfBudget();
        }
    }

    /** Negative once the time is up. */
    public Duration left() {
        return Duration.ofNanos(end - System.nanoTime());
    }

    /** The moment at which this share of the time that is left has gone. */
    public Deadline sooner(double share) {
        return new Deadline(end - (long) ((1 - share) * (double) Math.max(0, left().toNanos())), stop);
    }
}
