package io.github.dodosp;

import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.options.TimeLimit;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * How a spec is solved. It is immutable: each {@code with} method gives a changed copy.
 *
 * <pre>{@code
 * RosterOptions.defaults().withTimeLimit(Duration.ofSeconds(10)).withEffort(RosterOptions.Effort.MAX)
 * }</pre>
 */
public final class RosterOptions {
    /** How long the search for the least cost goes on. Later releases may add to these. */
    public enum Effort {
        /** For a number of steps that follows from the roster, so that any machine gives the same schedule. */
        NORMAL,
        /** Until the cost is proved least, or the time limit is reached. */
        MAX
    }

    /** Follows the search for the least cost. */
    @FunctionalInterface
    public interface ProgressListener {
        /**
         * Is called on the thread that called {@code solve}, with the first schedule and whenever either figure improves.
         *
         * @param cost that of the best schedule so far
         * @param lowerBound no schedule costs less
         */
        void improved(long cost, long lowerBound);
    }

    private static final RosterOptions DEFAULTS = new RosterOptions(
            TimeLimit.parse(TimeLimit.DEFAULT_SECONDS),
            Effort.NORMAL,
            FirstOpenDay.NONE,
            () -> false,
            (cost, lowerBound) -> {});

    private final Duration timeLimit;
    private final Effort effort;
    private final FirstOpenDay from;
    private final BooleanSupplier cancelled;
    private final ProgressListener listener;

    private RosterOptions(
            Duration timeLimit,
            Effort effort,
            FirstOpenDay from,
            BooleanSupplier cancelled,
            ProgressListener listener) {
        this.timeLimit = Objects.requireNonNull(timeLimit, "timeLimit");
        this.effort = Objects.requireNonNull(effort, "effort");
        this.from = from;
        this.cancelled = Objects.requireNonNull(cancelled, "cancelled");
        this.listener = Objects.requireNonNull(listener, "listener");
    }

    /** {@return the command line's defaults: 60 seconds, the normal effort, and no day in the past} */
    public static RosterOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Sets the time limit. At it, the result has the best schedule so far, or is undecided.
     *
     * @param limit counted from the call of {@code solve}
     * @return the changed copy
     */
    public RosterOptions withTimeLimit(Duration limit) {
        return new RosterOptions(limit, effort, from, cancelled, listener);
    }

    /**
     * Sets how long to look for the least cost.
     *
     * @param other the effort
     * @return the changed copy
     */
    public RosterOptions withEffort(Effort other) {
        return new RosterOptions(timeLimit, other, from, cancelled, listener);
    }

    /**
     * Makes the days before a date the past. A rule that the committed schedule breaks wholly within them is only a warning.
     *
     * @param date the first day that is not past
     * @return the changed copy
     */
    public RosterOptions withFrom(LocalDate date) {
        return new RosterOptions(
                timeLimit, effort, new FirstOpenDay(Objects.requireNonNull(date, "date"), 1), cancelled, listener);
    }

    /**
     * Does the same as {@link #withFrom(LocalDate)} for a day's number.
     *
     * @param day the first day that is not past, counted from 1
     * @return the changed copy
     * @throws IllegalArgumentException if it is less than 1
     */
    public RosterOptions withFrom(int day) {
        if (day < 1) {
            throw new IllegalArgumentException("days count from 1, so there is no day " + day);
        }
        return new RosterOptions(timeLimit, effort, new FirstOpenDay(null, day), cancelled, listener);
    }

    /**
     * Lets the caller end the work early, as the time limit would.
     *
     * @param test is asked very often and from several threads, until it is true; {@code AtomicBoolean::get} suits
     * @return the changed copy
     */
    public RosterOptions withCancellation(BooleanSupplier test) {
        return new RosterOptions(timeLimit, effort, from, test, listener);
    }

    /**
     * Sets who hears of the search for the least cost. A spec without preferred rules or wishes may have no such search.
     *
     * @param other the listener
     * @return the changed copy
     */
    public RosterOptions withProgress(ProgressListener other) {
        return new RosterOptions(timeLimit, effort, from, cancelled, other);
    }

    /** For one call of {@code solve}. */
    Callbacks callbacks() {
        return new Callbacks(cancelled, listener);
    }

    SolveOptions toGenerate() {
        return new SolveOptions(SolveOptions.Goal.GENERATE, timeLimit, true, from).withEffort(effort.name());
    }
}
