package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;

/** Tells what repairs change. */
public final class RepairText {
    private static final int MOST_CLAUSES = 6;
    private static final int MOST_LINES_NAMED = 3;

    private RepairText() {}

    /** All of one repair on one line. */
    public static String summary(Roster roster, Repair repair) {
        List<String> clauses = ChangeWords.of(roster, repair.changes());
        int shown = clauses.size() > MOST_CLAUSES + 1 ? MOST_CLAUSES : clauses.size();
        List<String> parts = new ArrayList<>(clauses.subList(0, shown));
        if (shown < clauses.size()) {
            parts.add("and " + Words.count(clauses.size() - shown, "more change") + ", listed in the JSON result");
        }
        return String.join("; ", parts);
    }

    /** At least one repair, each after the lines that it concerns. */
    public static String list(Roster roster, List<Repair> repairs) {
        List<String> labels =
                repairs.stream().map(repair -> label(roster, repair)).toList();
        int width = labels.stream().mapToInt(UserText::width).max().orElse(0);
        StringJoiner text = new StringJoiner("\n");
        text.add(
                repairs.size() == 1
                        ? "  This change gives a schedule:"
                        : "  Any one of these changes gives a schedule:");
        for (int index = 0; index < repairs.size(); index++) {
            text.add(Words.wrap(
                    "    " + Words.padRight(labels.get(index), width + 1),
                    summary(roster, repairs.get(index)),
                    width + 5));
        }
        return text.toString();
    }

    /** The lines that a repair concerns, as in "line 5:". */
    public static String label(Roster roster, Repair repair) {
        Set<SourceRef> rules = new TreeSet<>();
        repair.changes().forEach(change -> rule(roster, change).ifPresent(rules::add));
        List<String> lines = rules.stream()
                .map(rule -> Integer.toString(rule.line()))
                .distinct()
                .toList();
        List<String> files = rules.stream().map(SourceRef::file).distinct().toList();
        if (lines.isEmpty()) {
            return "new line:";
        }
        if (lines.size() > MOST_LINES_NAMED || files.size() > 1) {
            return rules.size() + " lines:";
        }
        String file = files.get(0).equals(roster.staff().source().file()) ? "" : UserText.fileName(files.get(0)) + " ";
        return file + (lines.size() == 1 ? "line " : "lines ") + String.join(", ", lines) + ":";
    }

    private static Optional<SourceRef> rule(Roster roster, Change change) {
        if (change instanceof Change.WiderBound bound) {
            return Optional.of(bound.from().source());
        }
        if (change instanceof Change.WiderRequest request) {
            return Optional.of(request.from().source());
        }
        if (change instanceof Change.FreeDay day) {
            return Optional.of(day.line().source());
        }
        if (change instanceof Change.OwnBound) {
            return Optional.empty();
        }
        if (change instanceof Change.Workers) {
            return Optional.of(roster.staff().source());
        }
        if (change instanceof Change.OpenEdges) {
            return Optional.ofNullable(roster.edgesSource());
        }
        throw new IllegalArgumentException("no line for " + change);
    }
}
