package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.source.Span;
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
        // Not through a new cursor, for which SnakeYAML would allocate a buffer.
        int line = mark.getLine();
        int column = mark.getColumn();
        for (int at = mark.getIndex(); at < index; at++) {
            line += text.charAt(at) == '\n' ? 1 : 0;
            column = columnAfter(text.charAt(at), column);
        }
        return new Mark("", Math.max(index, mark.getIndex()), line, column, NO_SNIPPET, 0);
    }

    private static int columnAfter(char sign, int column) {
        return sign == '\n' ? 0 : Character.isLowSurrogate(sign) ? column : column + 1;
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
            line += text.charAt(index) == '\n' ? 1 : 0;
            column = columnAfter(text.charAt(index), column);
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
