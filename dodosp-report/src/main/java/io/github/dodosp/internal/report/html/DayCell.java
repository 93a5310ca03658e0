package io.github.dodosp.internal.report.html;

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

    DayCell atFault() {
        return new DayCell((kind + " fault").strip(), text + "!");
    }

    DayCell againstWish() {
        return new DayCell((kind + " wish").strip(), text + "*");
    }
}
