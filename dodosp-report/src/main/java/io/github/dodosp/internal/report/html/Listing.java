package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Size;
import java.time.LocalDate;

/**
 * What the index, and the top of a page, say of a spec.
 *
 * @param title empty where the spec gave no roster
 * @param extent its days and workers in words, or empty
 */
public record Listing(Status status, String title, String extent) {
    private static final char NO_BREAK = '\u00a0';

    public static Listing of(Result result) {
        if (result.answer() instanceof Result.Solved solved) {
            Size size = solved.outcome().size();
            String workers = Words.count(solved.roster().workers(), "worker");
            if (size != null) {
                workers = result.status() == Status.FEASIBLE
                        ? workers + ", the fewest that can do"
                        : "as few workers as can do";
            }
            return of(result.status(), solved.roster(), workers);
        }
        return result.answer() instanceof Result.Violated violated
                ? of(
                        Status.VIOLATED,
                        violated.roster(),
                        Words.count(violated.roster().workers(), "worker"))
                : new Listing(result.status(), "", "");
    }

    private static Listing of(Status status, Roster roster, String workers) {
        String days = Words.count(roster.days(), "day").replace(' ', NO_BREAK);
        LocalDate start = roster.horizon().start();
        if (start != null) {
            boolean oneYear =
                    start.getYear() == start.plusDays(roster.days() - 1L).getYear();
            days = new DayNames(roster.horizon()).stretch(0, roster.days() - 1) + (oneYear ? " " + start.getYear() : "")
                    + " · " + days;
        }
        return new Listing(
                status,
                UserText.clipped(roster.title(), 200),
                days + " · " + workers.replace(" worker", NO_BREAK + "worker"));
    }
}
