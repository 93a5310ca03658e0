package io.github.dodosp.internal.model.basic;

import io.github.dodosp.internal.source.SourceRef;
import java.util.Arrays;
import java.util.List;

/**
 * What is known of a worker's days before the first.
 *
 * @param runs oldest first, and at least one
 * @param wholeWeeks whether a calendar week that began in these days counts them
 */
public record History(List<Run> runs, boolean wholeWeeks, SourceRef source) {
    /** Stands for a day of leave among the {@linkplain Line values} of days. */
    public static final int LEAVE = -1;

    /** Days in a row with one value, which may be {@link #LEAVE}. */
    public record Run(int value, int length) {}

    public History {
        runs = List.copyOf(runs);
    }

    /** One run on or off, of which {@code counted} days are not leave. */
    public static History ofRun(boolean on, int length, int counted, SourceRef source) {
        return new History(
                List.of(new Run(LEAVE, length - counted), new Run(on ? Line.SOME_SHIFT : Line.OFF, counted)).stream()
                        .filter(run -> run.length() > 0)
                        .toList(),
                false,
                source);
    }

    /** Whether the day before the first is a day on. */
    public boolean on() {
        return runs.get(runs.size() - 1).value() > Line.OFF;
    }

    /** The length of the last run on, or off. */
    public int length() {
        return length(on() ? Kind.ON.values() : Kind.OFF.values());
    }

    /** Those of its days that a maximum counts: all but leave. */
    public int counted() {
        return counted(on() ? Kind.ON.values() : Kind.OFF.values());
    }

    /** How many days in a row at its end have one of these values. Leave is off. */
    public int length(long values) {
        return closing(values, true);
    }

    public int counted(long values) {
        return closing(values, false);
    }

    private int closing(long values, boolean withLeave) {
        long length = 0;
        for (int index = runs.size() - 1;
                index >= 0 && Kind.has(values, Math.max(0, runs.get(index).value()));
                index--) {
            length += withLeave || runs.get(index).value() != LEAVE
                    ? runs.get(index).length()
                    : 0;
        }
        return (int) Math.min(length, Range.NO_MAX / 2);
    }

    /** The value of the last day on, or {@link Line#OFF} if it has none. */
    public int lastShift() {
        for (int index = runs.size() - 1; index >= 0; index--) {
            if (runs.get(index).value() > Line.OFF) {
                return runs.get(index).value();
            }
        }
        return Line.OFF;
    }

    /** The value of a day before the first, which is -1. Leave, and a day that it lacks, are off. */
    public int valueOn(int day) {
        long start = 0;
        for (int index = runs.size() - 1; index >= 0; index--) {
            start -= runs.get(index).length();
            if (day >= start) {
                return Math.max(Line.OFF, runs.get(index).value());
            }
        }
        return Line.OFF;
    }

    /** The values of its last days, oldest first: so many, or all if it has fewer. */
    public int[] last(int days) {
        int[] values = new int[days];
        int start = days;
        for (int index = runs.size() - 1; index >= 0 && start > 0; index--) {
            int end = start;
            start = Math.max(0, start - runs.get(index).length());
            Arrays.fill(values, start, end, runs.get(index).value());
        }
        return Arrays.copyOfRange(values, start, days);
    }
}
