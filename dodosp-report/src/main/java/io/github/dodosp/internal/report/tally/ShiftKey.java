package io.github.dodosp.internal.report.tally;

import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a grid shows each day: a code and a colour for each shift, or the marks of a roster without shifts. */
public final class ShiftKey {
    /** Beside shifts, where {@code L} may be one. */
    private static final String LEAVE = "lv";

    private static final int LONGEST_NAME = 100;

    private final List<Entry> entries = new ArrayList<>();

    /**
     * One shift.
     *
     * @param value that of a {@link Line}
     * @param name printable, but not escaped for any markup
     * @param times as in "21:30–07:30, counts 9h30"
     * @param rgb its background, as 0xRRGGBB
     */
    public record Entry(int value, String code, String name, String times, int rgb) {
        /** Six hexadecimal digits. */
        public String colour() {
            return HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
        }

        /** What stands beside its code, as in "Early (07:00–15:00)". A name that is the code is not said again. */
        public String meaning() {
            return name.equals(code) ? times : name + " (" + times + ")";
        }
    }

    public ShiftKey(Shifts shifts) {
        if (shifts.areDeclared()) {
            List<String> codes =
                    ShiftCodes.of(shifts.declared().stream().map(Shift::name).toList(), LEAVE);
            for (Shift shift : shifts.declared()) {
                int index = entries.size();
                entries.add(new Entry(
                        index + 1, codes.get(index), shown(shift.name()), times(shift), ShiftColours.of(index)));
            }
        }
    }

    /** A shift's name as a key has it. */
    public static String shown(String name) {
        return UserText.clipped(name, LONGEST_NAME);
    }

    private static String times(Shift shift) {
        if (!shift.hasTimes()) {
            return Shift.hours(shift.minutes());
        }
        return Shift.clock(shift.start()) + "–" + Shift.clock(shift.end())
                + (shift.minutes() == shift.end() - shift.start() ? "" : ", counts " + Shift.hours(shift.minutes()));
    }

    public boolean hasShifts() {
        return !entries.isEmpty();
    }

    public List<Entry> entries() {
        return Collections.unmodifiableList(entries);
    }

    /** Null for a day off, for leave, and for any day of a roster without shifts. */
    public @Nullable Entry shift(int value) {
        return value > Line.OFF && hasShifts() ? entries.get(value - 1) : null;
    }

    /** For a value of a {@link Line}, or {@link History#LEAVE}. */
    public String code(int value) {
        Entry shift = shift(value);
        if (shift != null) {
            return shift.code();
        }
        return value > Line.OFF ? "X" : value == Line.OFF ? "." : hasShifts() ? LEAVE : "L";
    }

    /** What the codes that are not a shift's stand for. */
    public String marks() {
        return (hasShifts() ? "" : "X on, ") + ". off, " + code(History.LEAVE) + " leave";
    }
}
