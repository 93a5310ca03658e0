package io.github.dodosp.internal.report.html;

/**
 * What one day shows in a grid or a calendar.
 *
 * @param kind its classes in the style sheet
 */
record Cell(String kind, String text) {
    static final Cell ON = new Cell("on", "on");
    static final Cell OFF = new Cell("", "");
    static final Cell LEAVE = new Cell("leave", "L");
    static final Cell UNKNOWN = new Cell("", "?");

    Cell atFault() {
        return new Cell((kind + " fault").strip(), text + "!");
    }

    Cell againstWish() {
        return new Cell((kind + " wish").strip(), text + "*");
    }
}
