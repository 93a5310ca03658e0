package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;

/** A diagnostic as a compiler gives it: place, message, the line, and a caret. */
public final class DiagnosticText {
    /** A longer line is shown from a little before the caret. */
    private static final int MOST_SHOWN = 88;

    private DiagnosticText() {}

    public static String of(Diagnostic diagnostic) {
        String head = UserText.place(diagnostic.file(), diagnostic.line(), diagnostic.column())
                + diagnostic.severity().word() + ": "
                + UserText.printable(diagnostic.message());
        String line = diagnostic.sourceLine();
        if (line.isEmpty()) {
            return head;
        }
        int length = line.codePointCount(0, line.length());
        int caret = Math.max(0, Math.min(diagnostic.column() - 1, length));
        int skipped = length > MOST_SHOWN && caret > MOST_SHOWN * 3 / 4 ? caret - MOST_SHOWN / 2 : 0;
        String dots = skipped > 0 ? "..." : "";
        int from = line.offsetByCodePoints(0, skipped);
        String before = dots + UserText.printable(line.substring(from, line.offsetByCodePoints(0, caret)));
        String number = Integer.toString(diagnostic.line());
        return head + "\n  " + number + " | " + dots + UserText.clipped(line.substring(from), MOST_SHOWN) + "\n  "
                + " ".repeat(number.length()) + " | " + " ".repeat(UserText.width(before)) + "^";
    }

    /** The texts of a result's diagnostics of one severity. */
    public static List<String> all(Result result, Diagnostic.Severity severity) {
        List<String> texts = new ArrayList<>();
        for (Diagnostic diagnostic : result.diagnostics()) {
            if (diagnostic.severity() == severity) {
                texts.add(of(diagnostic));
            }
        }
        return texts;
    }
}
