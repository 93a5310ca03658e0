package io.github.dodosp.internal.dsl.text;

import java.util.Locale;

/** The largest input that is accepted. */
public final class Limits {
    public static final int MEGABYTES = 16;
    public static final int UNPACKED_MEGABYTES = 100;
    public static final int DAYS = 20_000;
    public static final int NAMED_WORKERS = 100_000;
    /** The days, or weeks, of {@code in any}. */
    public static final int WINDOW = 1_000;

    public static final int ROWS = 250_000;
    public static final int NUMBER = 1_000_000_000;

    private Limits() {}

    /** A count as messages show it. */
    public static String show(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
