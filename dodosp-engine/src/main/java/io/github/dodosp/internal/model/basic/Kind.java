package io.github.dodosp.internal.model.basic;

/**
 * A kind of day: {@code on}, {@code off}, a shift or a group of shifts. Kinds differ by name, even if they cover the same
 * shifts.
 *
 * @param values a bit for each {@linkplain Line value of a cell} that is of this kind
 */
public record Kind(String name, long values) {
    public static final Kind ON = new Kind("on", ~1L);
    public static final Kind OFF = new Kind("off", 1L);

    public boolean contains(int value) {
        return has(values, value);
    }

    public boolean isOn() {
        return values == ON.values;
    }

    public boolean isOff() {
        return values == OFF.values;
    }

    /** Whether a set of values, given as bits, has this one. */
    public static boolean has(long values, int value) {
        return (values >>> value & 1) != 0;
    }
}
