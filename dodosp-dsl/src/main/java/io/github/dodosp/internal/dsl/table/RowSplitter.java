package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.source.Span;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a text into rows and cells at one separator, with the quoting of RFC 4180. Empty rows are passed over. */
final class RowSplitter {

    private final String text;
    private final char separator;
    private int at;
    private int line = 1;
    private int[] starts = new int[16];
    private @Nullable Span unclosed;

    RowSplitter(String text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** The first quote that is never closed, among the rows so far. */
    @Nullable
    Span unclosed() {
        return unclosed;
    }

    @Nullable
    Row next() {
        while (at < text.length()) {
            if (text.charAt(at) == '\n') {
                at++;
                line++;
                continue;
            }
            Row row = row();
            if (row.filled(1) > 0) {
                return row;
            }
        }
        return null;
    }

    private Row row() {
        int firstLine = line;
        int cells = 0;
        do {
            if (cells + 2 > starts.length) {
                starts = Arrays.copyOf(starts, starts.length + starts.length / 2);
            }
            starts[cells++] = at;
            skipCell();
        } while (at++ < text.length() && text.charAt(at - 1) == separator && cells <= Table.MOST_COLUMNS);
        line += at <= text.length() && text.charAt(at - 1) == '\n' ? 1 : 0;
        starts[cells] = at;
        return new Row(text, firstLine, Arrays.copyOf(starts, cells + 1));
    }

    private void skipCell() {
        while (!atCellEnd() && Row.isSpace(text.charAt(at))) {
            at++;
        }
        if (text.startsWith("\"", at)) {
            skipQuoted();
        }
        while (!atCellEnd()) {
            at++;
        }
    }

    private void skipQuoted() {
        int close = unclosed == null ? Row.closingQuote(text, at) : -1;
        int lines = 0;
        for (int inside = at; inside < close; inside++) {
            lines += text.charAt(inside) == '\n' ? 1 : 0;
        }
        // A stray quote would otherwise swallow the rows up to the next quoted cell.
        boolean stray = lines > 0 && close + 1 < text.length() && Character.isLetterOrDigit(text.charAt(close + 1));
        if (close >= 0 && !stray) {
            line += lines;
            at = close;
        } else if (unclosed == null) {
            int column = text.codePointCount(text.lastIndexOf('\n', at) + 1, at) + 1;
            unclosed = new Span(line, column, line, column + 1);
        }
    }

    private boolean atCellEnd() {
        return at >= text.length() || text.charAt(at) == separator || text.charAt(at) == '\n';
    }
}
