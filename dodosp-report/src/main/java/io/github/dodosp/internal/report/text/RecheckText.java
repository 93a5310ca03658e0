package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;

/** A review for people. */
public final class RecheckText {

    private RecheckText() {}

    public static void print(RecheckResult review, Appendable out, Appendable err) throws IOException {
        for (Diagnostic diagnostic : review.diagnostics()) {
            err.append(DiagnosticText.of(diagnostic)).append('\n');
        }
        if (review.standing() == RecheckResult.Standing.INVALID) {
            return;
        }
        out.append(UserText.printable(review.file()))
                .append(headline(review.standing()))
                .append('\n');
        for (String finding : review.findings()) {
            out.append("  ").append(UserText.printable(finding)).append('\n');
        }
        if (!review.breaches().isEmpty()) {
            out.append('\n').append(ViolationText.list(review.breaches())).append('\n');
        }
    }

    private static String headline(RecheckResult.Standing standing) {
        return switch (standing) {
            case HOLDS -> " holds.";
            case UNCHECKED -> " cannot be checked in full.";
            case FAILS, INVALID -> " does not hold.";
        };
    }
}
