package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.report.words.Words;

/** Where a schedule is drawn: how many columns there are, and whether ANSI colours may be used. */
public record TerminalStyle(int width, boolean coloured) {
    public static final TerminalStyle PLAIN = new TerminalStyle(Words.WIDTH, false);

    /** The text in the style that a Select Graphic Rendition code names. */
    String paint(String code, String text) {
        return coloured ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }
}
