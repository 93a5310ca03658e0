package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.Span;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;

/**
 * One record of a table. It keeps only where its cells lie in the text, so that a diagnostic can point at a cell, a
 * repair can rewrite one, and a file of the largest size fits a small heap. CSV libraries give none of the three.
 */
public final class Row {

    /** Stands for a line break within a cell of a workbook, so that each row is one line of text. */
    static final char LINE_BREAK = '\u2028';

    private final String text;
    private final int line;

    /** Where each cell starts, and then one past the row's end. */
    private final int[] starts;

    Row(String text, int line, int[] starts) {
        this.text = text;
        this.line = line;
        this.starts = starts;
    }

    public int line() {
        return line;
    }

    public int width() {
        return starts.length - 1;
    }

    /** A cell without its quotes and the space around it. It is empty past the row's end. */
    public String cell(int column) {
        if (column < 0 || column >= width()) {
            return "";
        }
        String raw =
                trim(text.substring(starts[column], starts[column + 1] - 1)).replace(LINE_BREAK, '\n');
        if (!raw.startsWith("\"")) {
            return raw;
        }
        int close = closingQuote(raw, 0);
        return close < 0 ? raw : trim(raw.substring(1, close).replace("\"\"", "\"") + raw.substring(close + 1));
    }

    /** The number of cells that hold anything, counted up to {@code most}. */
    public int filled(int most) {
        int filled = 0;
        for (int column = 0; column < width() && filled < most; column++) {
            filled += cell(column).isEmpty() ? 0 : 1;
        }
        return filled;
    }

    /** Where a cell stands, with its quotes. Past the row's end it is that end. */
    public Span span(int column) {
        return column < width() ? span(starts[column], starts[column + 1] - 1) : span(end(), end());
    }

    public Span span() {
        return span(starts[0], end());
    }

    public SourceRef rule(String file) {
        return new SourceRef(
                file,
                line,
                1,
                trim(text.substring(starts[0], end())).replace('\n', ' ').replace(LINE_BREAK, ' '));
    }

    /** The row as it is written, with some cells replaced. */
    public String with(Map<Integer, String> cells, char separator) {
        StringJoiner row = new StringJoiner(String.valueOf(separator));
        int width = Math.max(width(), Collections.max(cells.keySet()) + 1);
        for (int column = 0; column < width; column++) {
            String old = column < width() ? text.substring(starts[column], starts[column + 1] - 1) : "";
            row.add(cells.getOrDefault(column, old));
        }
        return row.toString();
    }

    /** The quote that ends a quoted cell, or -1. Two quotes in a row stand for one. */
    public static int closingQuote(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    /** Text as a cell must hold it, whichever the separator is. */
    public static String written(String text) {
        return text.matches("[^,;\t\"\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    public static boolean isSpace(char sign) {
        return Character.isWhitespace(sign)
                || Character.isSpaceChar(sign)
                || sign == '\u200B'
                || sign == '\uFEFF'
                || sign == '\u001A';
    }

    private static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private int end() {
        return starts[width()] - 1;
    }

    private Span span(int from, int to) {
        return new Span(lineOf(from), columnOf(from), lineOf(to), columnOf(to));
    }

    private int lineOf(int offset) {
        int number = line;
        for (int at = starts[0]; at < offset; at++) {
            number += text.charAt(at) == '\n' ? 1 : 0;
        }
        return number;
    }

    private int columnOf(int offset) {
        return text.codePointCount(text.lastIndexOf('\n', offset - 1) + 1, offset) + 1;
    }
}
