package io.github.dodosp.internal.dsl.text;

import org.jspecify.annotations.Nullable;

/** The text of an input, without a byte-order mark and with every line ended by a line feed alone. */
public final class Source {
    private final String text;
    private String @Nullable [] lines;

    public Source(String raw) {
        String unmarked = raw.startsWith("\uFEFF") ? raw.substring(1) : raw;
        text = unmarked.replace("\r\n", "\n").replace('\r', '\n');
    }

    public String text() {
        return text;
    }

    /** A line, counted from 1. */
    public String line(int number) {
        if (lines == null) {
            lines = text.split("\n", -1);
        }
        return lines[number - 1];
    }
}
