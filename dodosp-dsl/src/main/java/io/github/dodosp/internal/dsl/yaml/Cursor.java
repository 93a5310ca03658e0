package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.syntax.Span;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Feeds some lines of a text to SnakeYAML. Its own reader takes quadratic time over a long word, ends lines at signs
 * where editors do not, and cannot start in the middle of a file. Indexes count chars, and columns code points.
 */
final class Cursor extends StreamReader {
    private static final int[] NO_SNIPPET = {};

    private final String text;
    private final int end;
    private int index;
    private int line;
    private int column;

    /** From the start of a line, which is counted from 0. */
    Cursor(String text, int start, int end, int line) {
        super("");
        this.text = text;
        this.end = end;
        this.index = start;
        this.line = line;
    }

    static Span span(Mark start, Mark end) {
        return new Span(start.getLine() + 1, start.getColumn() + 1, end.getLine() + 1, end.getColumn() + 1);
    }

    /** The place some way after a mark. */
    static Mark after(String text, Mark mark, int index) {
        Cursor cursor = new Cursor(text, mark.getIndex(), text.length(), mark.getLine());
        cursor.column = mark.getColumn();
        cursor.forward(index - mark.getIndex());
        return cursor.getMark();
    }

    @Override
    public Mark getMark() {
        return new Mark("", index, line, column, NO_SNIPPET, 0);
    }

    @Override
    public void forward() {
        forward(1);
    }

    @Override
    public void forward(int length) {
        for (int stop = Math.min(end, index + length); index < stop; index++) {
            if (text.charAt(index) == '\n') {
                line++;
                column = 0;
            } else if (!Character.isLowSurrogate(text.charAt(index))) {
                column++;
            }
        }
    }

    @Override
    public int peek() {
        return peek(0);
    }

    @Override
    public int peek(int distance) {
        if (index + distance >= end) {
            return 0;
        }
        char sign = text.charAt(index + distance);
        return sign == 0 || sign == '\u0085' || sign == '\u2028' || sign == '\u2029' || Character.isSurrogate(sign)
                ? '\uFFFD'
                : sign;
    }

    @Override
    public String prefix(int length) {
        return text.substring(index, Math.min(end, index + length));
    }

    @Override
    public String prefixForward(int length) {
        String prefix = prefix(length);
        forward(length);
        return prefix;
    }

    @Override
    public int getColumn() {
        return column;
    }

    @Override
    public int getIndex() {
        return index;
    }

    @Override
    public int getLine() {
        return line;
    }
}
