package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;

/** Where the cells of a row lie in the table's text, with their quotes and the space around them. */
final class RawRow {
    private final String text;

    /** Where each cell starts, and then one past the row's end. */
    private final int[] starts;

    /** @param start the offset of the row's line */
    RawRow(Row row, String text, int start, char separator) {
        this.text = text;
        starts = new int[row.width() + 1];
        int at = start;
        for (int column = 0; column < row.width(); column++) {
            starts[column] = at;
            while (!endsCell(at, separator) && Row.isSpace(text.charAt(at))) {
                at++;
            }
            at = text.startsWith("\"", at) ? Math.max(at, Row.closingQuote(text, at)) : at;
            while (!endsCell(at, separator)) {
                at++;
            }
            at++;
        }
        starts[row.width()] = at;
    }

    /** A text as a cell, with the quotes and the space of another. */
    static String dressedLike(String model, String content, char separator) {
        String inner = model.strip();
        int lead = inner.isEmpty() ? 0 : model.indexOf(inner);
        boolean quoted = inner.startsWith("\"")
                || content.chars().anyMatch(sign -> sign == separator || sign == '"' || sign == '\n' || sign == '\r');
        return model.substring(0, lead)
                + (quoted ? '"' + content.replace("\"", "\"\"") + '"' : content)
                + model.substring(lead + inner.length());
    }

    int width() {
        return starts.length - 1;
    }

    int start(int column) {
        return starts[column];
    }

    int end(int column) {
        return starts[column + 1] - 1;
    }

    int end() {
        return end(width() - 1);
    }

    /** It is empty past the row's end. */
    String cell(int column) {
        return column < width() ? text.substring(start(column), end(column)) : "";
    }

    private boolean endsCell(int at, char separator) {
        return at >= text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
    }
}
