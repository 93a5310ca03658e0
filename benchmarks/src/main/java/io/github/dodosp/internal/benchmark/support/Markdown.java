package io.github.dodosp.internal.benchmark.support;

import java.time.Duration;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes the rows and figures of Markdown tables. */
public final class Markdown {

    private Markdown() {}

    /** The first so many columns are text, and the others are figures. */
    public static String heading(int textColumns, String... titles) {
        return row(titles)
                + row(IntStream.range(0, titles.length)
                        .mapToObj(column -> column < textColumns ? "---" : "---:")
                        .toArray(String[]::new));
    }

    public static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    public static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** With about three digits. */
    public static String figure(double number) {
        return String.format(
                Locale.ROOT, Math.abs(number) < 10 ? "%.2f" : Math.abs(number) < 100 ? "%.1f" : "%,.0f", number);
    }

    public static String millis(double millis, Duration limit) {
        return millis >= limit.toMillis() ? "time-out" : figure(millis);
    }
}
