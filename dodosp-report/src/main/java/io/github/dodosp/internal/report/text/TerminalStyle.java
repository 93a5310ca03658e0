package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.report.words.Words;

/** Where a schedule is drawn: how many columns there are, and whether ANSI colours may be used. */
public record TerminalStyle(int width, boolean coloured) {
    public static final TerminalStyle PLAIN = new TerminalStyle(Words.WIDTH, false);

    /** The text in the style that a Select Graphic Rendition code names. */
    String paint(String code, String text) {
        return coloured ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }

    /** Black text on the nearest colour of the cube that 256-colour terminals have. */
    String paintOn(int rgb, String text) {
        int index = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            // The cube's levels are 0, and then 95 to 255 in steps of 40.
            index = 6 * index + Math.max(0, ((rgb >> shift & 0xFF) - 35) / 40);
        }
        return paint("38;5;16;48;5;" + (16 + index), text);
    }
}
