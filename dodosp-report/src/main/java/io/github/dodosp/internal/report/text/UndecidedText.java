package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** What was tried on a roster that has no verdict, how close it came, and what would make it easy. */
public final class UndecidedText {
    private static final int MOST_LINES_NAMED = 6;

    private UndecidedText() {}

    static String of(String file, Outcome outcome, Verdict.Undecided undecided) {
        StringJoiner text = new StringJoiner("\n");
        text.add(Words.heading(
                UserText.place(file, 1, 1) + UserText.title(outcome.roster()) + " is undecided:", headline(outcome)));
        sentences(outcome, undecided).forEach(sentence -> text.add(Words.paragraph(sentence)));
        return text.toString();
    }

    /** A sentence that follows a colon. */
    public static String headline(Outcome outcome) {
        Size size = outcome.size();
        return size != null && size.min() != null
                ? "the fewest workers were not found within the limits."
                : "neither a schedule nor a proof that there is none was found within the limits.";
    }

    public static List<String> sentences(Outcome outcome, Verdict.Undecided undecided) {
        Roster roster = outcome.roster();
        Size size = outcome.size();
        List<String> sentences = new ArrayList<>();
        if (size != null) {
            Integer min = size.min();
            sentences.add((min == null
                            ? ""
                            : "There is a schedule for " + Words.count(min, "worker") + ", but fewer might do. ")
                    + SizeText.possible(size));
        }
        if (!undecided.tried().isEmpty()) {
            sentences.add("Tried: " + methods(undecided.tried()) + ".");
        }
        if (!undecided.tooLarge().isEmpty()) {
            sentences.add("It is too large for " + methods(undecided.tooLarge())
                    + ". More memory may help, as in -Xmx4g"
                    + (OnOffRules.fit(roster)
                            ? "."
                            : ", and so may fewer days or workers, or rules that span fewer days."));
        }
        undecided
                .closest()
                .ifPresent(missed ->
                        sentences.add("The closest attempt kept every worker's rules, and missed the requests by "
                                + Words.count(missed, "day") + " of work."));
        easier(size == null ? roster : roster.withStaff(roster.staff().asMinimal()), outcome.complexity())
                .ifPresent(sentences::add);
        return sentences;
    }

    /** Offers only what the table then calls polynomial. */
    private static Optional<String> easier(Roster roster, Complexity complexity) {
        if (complexity == Complexity.POLYNOMIAL || !OnOffRules.fit(roster)) {
            return Optional.empty();
        }
        List<SourceRef> totals = ComplexityTable.totals(roster);
        List<SourceRef> runs = ComplexityTable.minimumRuns(roster);
        if (totals.isEmpty() || runs.isEmpty()) {
            return Optional.empty();
        }
        boolean easy = complexity == Complexity.NP_HARD
                && ComplexityTable.classify(roster.keeping(rule -> !totals.contains(rule))) == Complexity.POLYNOMIAL;
        return Optional.of("Totals together with minimum runs are what makes a roster hard. Drop the totals ("
                + lines(totals) + ") or lower the minimum runs to 1 (" + lines(runs) + "), and "
                + (easy ? "this is a case with a fast, exact method." : "this one is likely to be easier."));
    }

    private static String lines(List<SourceRef> rules) {
        List<String> numbers = new ArrayList<>(rules.stream()
                .limit(MOST_LINES_NAMED)
                .map(rule -> Integer.toString(rule.line()))
                .toList());
        if (rules.size() > MOST_LINES_NAMED) {
            numbers.add(rules.size() - MOST_LINES_NAMED + " more");
        }
        return (rules.size() == 1 ? "line " : "lines ") + Words.series(numbers, "and");
    }

    private static String methods(List<Method> methods) {
        return Words.series(
                methods.stream()
                        .map(method -> "the " + method.word().replace('-', ' '))
                        .toList(),
                "and");
    }
}
