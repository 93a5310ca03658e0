package io.github.dodosp.internal.report.words;

import io.github.dodosp.internal.model.Roster;

/** Names, titles, paths and lines of a spec, made fit for a terminal or a log. */
public final class UserText {
    private static final int FIRST_COMBINING_MARK = 0x300;

    /** The first and last code points of the main blocks whose characters take two columns. */
    private static final int[][] WIDE = {
        {0x1100, 0x115F},
        {0x2E80, 0xA4CF},
        {0xAC00, 0xD7A3},
        {0xF900, 0xFAFF},
        {0xFE30, 0xFE6F},
        {0xFF00, 0xFF60},
        {0xFFE0, 0xFFE6},
        {0x1F300, 0x1FAFF},
        {0x20000, 0x3FFFD}
    };

    private UserText() {}

    /** Replaces, one for one, the characters that would steer a terminal, reorder a line or start a new one. */
    public static String printable(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if (c == '\t' || c == '\n' || c == '\r' || c == 0x2028) {
                chars[i] = ' ';
            } else if (Character.isISOControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
                chars[i] = (char) 0xFFFD;
            }
        }
        return new String(chars);
    }

    /** Printable text of at most {@code limit} code points, which ends in dots where it was cut. */
    public static String clipped(String text, int limit) {
        boolean fits = text.codePointCount(0, text.length()) <= limit;
        return printable(fits ? text : text.substring(0, text.offsetByCodePoints(0, limit - 3)) + "...");
    }

    /** Printable text of at most {@code columns} columns, which ends in dots where it was cut. */
    public static String fitted(String text, int columns) {
        int limit = columns;
        while (width(clipped(text, limit)) > columns) {
            limit--;
        }
        return clipped(text, limit);
    }

    /** The last part of a path. */
    public static String fileName(String path) {
        return fitted(path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1), 30);
    }

    /** The columns that printable text takes in a terminal. */
    public static int width(String text) {
        int width = 0;
        int at = 0;
        while (at < text.length()) {
            int point = text.codePointAt(at);
            width += point < FIRST_COMBINING_MARK ? 1 : width(point);
            at += Character.charCount(point);
        }
        return width;
    }

    private static int width(int point) {
        int type = Character.getType(point);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        for (int[] block : WIDE) {
            if (block[0] <= point && point <= block[1]) {
                return 2;
            }
        }
        return 1;
    }

    /** The {@code file:line:column: } by which editors and CI link to a place. */
    public static String place(String file, int line, int column) {
        return printable(file) + ":" + line + ":" + column + ": ";
    }

    public static String title(Roster roster) {
        return '"' + clipped(roster.title(), 60) + '"';
    }

    public static String worker(Roster roster, int worker) {
        return clipped(roster.staff().name(worker), 40);
    }

    public static String group(String name) {
        return '"' + clipped(name, 30) + '"';
    }
}
