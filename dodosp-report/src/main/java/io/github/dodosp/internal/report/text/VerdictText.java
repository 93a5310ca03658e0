package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.certificate.CertificateText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Verdict;
import java.math.BigDecimal;

/** A verdict in words: a line for a schedule or a time-out, and the certificate where there is no schedule. */
public final class VerdictText {
    private VerdictText() {}

    public static String of(String file, Result.Solved solved) {
        Roster roster = solved.roster();
        if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            return CertificateText.of(roster, infeasible.certificate());
        }
        if (solved.verdict() instanceof Verdict.Feasible) {
            return UserText.printable(file) + ": " + UserText.title(roster) + " has a schedule for "
                    + Words.count(roster.workers(), "worker") + " over " + Words.count(roster.days(), "day") + ".";
        }
        return UserText.place(file, 1, 1) + UserText.title(roster)
                + " is undecided: neither a schedule nor a proof that there is none was found within the limits.";
    }

    /** How long the engine took, in milliseconds with three decimals. */
    public static BigDecimal millis(Result.Solved solved) {
        return BigDecimal.valueOf(solved.elapsed().toNanos() / 1_000, 3);
    }
}
