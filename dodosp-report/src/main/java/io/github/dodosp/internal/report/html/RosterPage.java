package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.text.UndecidedText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The page of one roster, whatever its verdict is. */
public final class RosterPage {
    /** The text that it starts with, by which it is told from a stranger. */
    public static final String OPENING = "<!DOCTYPE html>\n<!-- dodosp roster -->\n";

    private RosterPage() {}

    record Plain(String headline, List<String> sentences) {}

    public static void write(Result result, Writer out) throws IOException {
        if (result.answer() instanceof Result.Violated violated) {
            write(result, "schedule", ScheduleView.of(violated), style(violated.roster()), out);
        } else if (!(result.answer() instanceof Result.Solved solved)) {
            throw new IllegalStateException(result.file() + " has no roster to show");
        } else if (solved.verdict() instanceof Verdict.Feasible feasible) {
            write(result, "schedule", ScheduleView.of(solved, feasible.schedule()), style(solved.roster()), out);
        } else if (solved.verdict() instanceof Verdict.Infeasible infeasible) {
            write(
                    result,
                    "proof",
                    ProofView.of(solved.outcome(), infeasible.certificate(), solved.nearest()),
                    solved.nearest() == null ? "" : style(solved.roster()),
                    out);
        } else {
            Plain plain = new Plain(
                    Words.capital(UndecidedText.headline(solved.outcome())),
                    UndecidedText.sentences(solved.outcome(), (Verdict.Undecided) solved.verdict()));
            write(result, "undecided", plain, "", out);
        }
    }

    /** What only a schedule with shifts or with costs needs. */
    private static String style(Roster roster) {
        StringBuilder style = new StringBuilder(roster.hasPreferredRules() ? Templates.text("costs.css") : "");
        ShiftKey key = new ShiftKey(roster.shifts());
        if (key.hasShifts()) {
            int widest = key.entries().stream()
                    .mapToInt(shift -> UserText.width(shift.code()))
                    .max()
                    .orElse(1);
            style.append(Templates.text("shifts.css"));
            if (widest > 1) {
                style.append(Templates.text("long-codes.css")).append(":root { --letters: " + widest + "; }\n");
            }
            for (ShiftKey.Entry shift : key.entries()) {
                style.append(".s" + shift.value() + " { --shift: #" + shift.colour() + "; }\n");
            }
        }
        return style.toString();
    }

    private static void write(Result result, String template, Object view, String style, Writer out)
            throws IOException {
        Listing listing = Listing.of(result);
        out.write(OPENING);
        String title = listing.title().isBlank() ? "Roster" : listing.title();
        Templates.write(
                new Templates.Frame(title, listing.extent(), Badge.of(listing.status()), style), template, view, out);
    }
}
