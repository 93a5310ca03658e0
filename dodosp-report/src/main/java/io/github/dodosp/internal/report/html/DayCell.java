package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.tally.ShiftKey;

/**
 * What one day shows in a grid or a calendar.
 *
 * @param kind its classes in the style sheet
 */
record DayCell(String kind, String text) {
    static final DayCell ON = new DayCell("on", "on");
    static final DayCell OFF = new DayCell("", "");
    static final DayCell LEAVE = new DayCell("leave", "L");
    static final DayCell UNKNOWN = new DayCell("", "?");

    /** For a value of a {@link Line}, or {@link History#LEAVE}. */
    static DayCell of(ShiftKey key, int value) {
        ShiftKey.Entry shift = key.shift(value);
        if (shift != null) {
            return new DayCell("on " + classes(shift), shift.code());
        }
        return value > Line.OFF ? ON : value == Line.OFF ? OFF : new DayCell(LEAVE.kind(), key.code(value));
    }

    /** Those that give an element a shift's colour. */
    static String classes(ShiftKey.Entry shift) {
        return "shift s" + shift.value();
    }

    DayCell atFault() {
        return new DayCell((kind + " fault").strip(), text + "!");
    }

    DayCell againstWish() {
        return new DayCell((kind + " wish").strip(), text + "*");
    }
}
