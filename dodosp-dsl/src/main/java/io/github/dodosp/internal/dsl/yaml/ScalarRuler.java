package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.parse.Fragment;
import io.github.dodosp.internal.source.Span;

/** Walks a scalar's text and its written form side by side. Only white space and escapes differ between them. */
final class ScalarRuler implements Fragment.Ruler {
    private final String text;
    private final String written;
    private final char style;
    private int inText;
    private int inWritten;
    private int line;
    private int column;

    ScalarRuler(Node.Scalar scalar) {
        text = scalar.text();
        written = scalar.written();
        style = scalar.plain() ? ' ' : written.charAt(0);
        line = scalar.span().line();
        column = scalar.span().column();
        if (style == '|' || style == '>') {
            pass(written.indexOf('\n') + 1);
        } else if (!scalar.plain()) {
            pass(1);
        }
    }

    @Override
    public Span place(int start, int end) {
        advanceTo(start);
        passSpace();
        Span first = new Span(line, column, line, column);
        advanceTo(end);
        return first.through(new Span(line, column, line, column));
    }

    private void advanceTo(int index) {
        while (inText < index) {
            int sign = text.codePointAt(inText);
            inText += Character.charCount(sign);
            if (!isSpace(sign)) {
                passSpace();
                if (escaped() && ahead(1) == 'u' && sign > 0xFFFF) {
                    pass(width());
                }
                pass(escaped() || (style == '\'' && sign == '\'') ? width() : Character.charCount(sign));
            }
        }
    }

    private void passSpace() {
        while (inWritten < written.length() && (escaped() ? escapesSpace() : isSpace(ahead(0)))) {
            pass(escaped() ? width() : 1);
        }
    }

    private boolean escaped() {
        return style == '"' && ahead(0) == '\\';
    }

    private boolean escapesSpace() {
        return width() == 2
                ? " \n\tnt".indexOf(ahead(1)) >= 0
                : isSpace(Integer.parseUnsignedInt(written, inWritten + 2, inWritten + width(), 16));
    }

    /** Of an escape, or of a doubled apostrophe. */
    private int width() {
        return switch (ahead(1)) {
            case 'x' -> 4;
            case 'u' -> 6;
            case 'U' -> 10;
            default -> 2;
        };
    }

    private char ahead(int distance) {
        return inWritten + distance < written.length() ? written.charAt(inWritten + distance) : '\0';
    }

    private void pass(int count) {
        for (int end = Math.min(written.length(), inWritten + count); inWritten < end; inWritten++) {
            if (written.charAt(inWritten) == '\n') {
                line++;
                column = 1;
            } else if (!Character.isLowSurrogate(written.charAt(inWritten))) {
                column++;
            }
        }
    }

    private static boolean isSpace(int sign) {
        return sign == ' ' || sign == '\n' || sign == '\t';
    }
}
