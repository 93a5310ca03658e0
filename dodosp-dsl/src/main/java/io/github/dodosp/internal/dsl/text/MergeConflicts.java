package io.github.dodosp.internal.dsl.text;

import io.github.dodosp.internal.source.Code;

/** Finds the markers that git leaves in a file whose merge failed. Such a file holds two versions, and is not read. */
public final class MergeConflicts {
    private static final String START = "<<<<<<<";
    private static final String MIDDLE = "=======";
    private static final String END = ">>>>>>>";

    private MergeConflicts() {}

    /** Reports the first marker, and tells whether there is one. */
    public static boolean report(SourceText source, Problems problems) {
        String text = source.text();
        int start = lineOpeningWith(START, text);
        int end = lineOpeningWith(END, text);
        // A name may start like a marker. Its row then has further cells, and no other marker follows it.
        boolean started = start >= 0 && (lineOpeningWith(MIDDLE, text) > start || isAlone(text, start));
        if (!started && (end < 0 || !isAlone(text, end))) {
            return false;
        }
        problems.giveUp(
                Code.FILE,
                source.span(started ? start : end),
                "this file has a conflict from a merge; keep the lines that are right, and delete the others and the"
                        + " markers `" + START + "`, `" + MIDDLE + "` and `" + END + "`");
        return true;
    }

    /** For a cell that is known to be nobody's name, in a file that may have lost the other markers. */
    public static boolean startsWithMarker(String cell) {
        return cell.startsWith(START + " ") || cell.startsWith(END + " ");
    }

    private static int lineOpeningWith(String marker, String text) {
        int at = text.indexOf("\n" + marker);
        return text.startsWith(marker) ? 0 : at < 0 ? -1 : at + 1;
    }

    /** Whether no further cell of its line holds anything. */
    private static boolean isAlone(String text, int start) {
        boolean parted = false;
        for (int at = start; at < text.length() && text.charAt(at) != '\n'; at++) {
            boolean separator = ",;\t".indexOf(text.charAt(at)) >= 0;
            if (parted && !separator) {
                return false;
            }
            parted |= separator;
        }
        return true;
    }
}
