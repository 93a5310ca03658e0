package io.github.dodosp.internal.report.ics;

import io.github.dodosp.internal.report.words.UserText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The lines of an iCalendar stream: RFC 5545, sections 3.1 and 3.3.11. */
final class ContentLines {
    private static final int MOST_OCTETS = 75;
    private static final byte[] END = {'\r', '\n'};

    private final OutputStream out;

    ContentLines(OutputStream out) {
        this.out = out;
    }

    /** A property whose value is a user's text. */
    static String text(String name, String text) {
        return name + ":"
                + UserText.printable(text)
                        .replace("\\", "\\\\")
                        .replace(";", "\\;")
                        .replace(",", "\\,");
    }

    /** Folds the line between characters. */
    void put(String line) throws IOException {
        byte[] bytes = line.getBytes(StandardCharsets.UTF_8);
        int from = 0;
        while (from < bytes.length) {
            int to = Math.min(bytes.length, from + MOST_OCTETS - (from == 0 ? 0 : 1));
            while (to < bytes.length && continuesCharacter(bytes[to])) {
                to--;
            }
            if (from > 0) {
                out.write(' ');
            }
            out.write(bytes, from, to - from);
            out.write(END);
            from = to;
        }
    }

    private static boolean continuesCharacter(byte octet) {
        return (octet & 0xC0) == 0x80;
    }
}
