package io.github.dodosp.internal.report.tally;

/** A background for each shift, light enough for dark text. The codes tell shifts apart, and the colours only help. */
final class ShiftColours {
    /** After Okabe and Ito's palette for the colour-blind. The first three also differ in lightness, for grey print. */
    private static final int[] FIRST = {0xC9E7FA, 0xF2B04E, 0xA08FD8, 0x74CFB0, 0xF7EE8A, 0xEDB3D2, 0x62A5D9, 0xE8895F};

    /** Hues that are this far apart never repeat. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private ShiftColours() {}

    /** As 0xRRGGBB, for a shift counted from 0. */
    static int of(int shift) {
        if (shift < FIRST.length) {
            return FIRST[shift];
        }
        int middle = 215 - 20 * (shift % 3);
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            double phase = shift * GOLDEN_ANGLE + channel * 2 * Math.PI / 3;
            colour = colour << 8 | (int) Math.round(middle + 40 * StrictMath.cos(phase));
        }
        return colour;
    }
}
