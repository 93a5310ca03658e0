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
import java.util.stream.Collectors;

/** Tells what repairs change. */
public final class RepairText {
    /** Leads into the steps of a repair that has several. */
    public static final String TOGETHER = "all of these together:";

    private static final int MOST_STEPS = 6;
    private static final int MOST_STEPS_LISTED = 4;
    private static final int MOST_LINES_NAMED = 3;

    private RepairText() {}

    /** One instruction of a repair, after the lines that it concerns, as in "line 5:". */
    public record Step(String label, String text) {}

    /** All of one repair on one line. */
    public static String summary(Roster roster, Repair repair) {
        return steps(roster, repair, MOST_STEPS, "listed in the JSON result").stream()
                .map(Step::text)
                .collect(Collectors.joining("; "));
    }

    /** Every instruction of a repair. */
    public static List<Step> steps(Roster roster, Repair repair) {
        return ChangeWords.of(roster, repair.changes()).stream()
                .map(clause -> new Step(label(roster, clause.changes()), clause.text()))
                .toList();
    }

    private static List<Step> steps(Roster roster, Repair repair, int most, String rest) {
        List<Step> all = steps(roster, repair);
        if (all.size() <= most + 1) {
            return all;
        }
        List<Step> shown = new ArrayList<>(all.subList(0, most));
        shown.add(new Step("", "and " + Words.count(all.size() - most, "more change") + ", " + rest));
        return shown;
    }

    /** At least one repair, each under the number by which a user picks it. */
    public static String list(Roster roster, List<Repair> repairs) {
        return list(roster, repairs, repairs.size(), true);
    }

    /**
     * The first few repairs, and how many more there are.
     *
     * @param withSteps if false, the steps of a repair that has several are only counted
     */
    public static String list(Roster roster, List<Repair> repairs, int most, boolean withSteps) {
        StringJoiner text = new StringJoiner("\n");
        text.add("  " + lead(repairs.size()) + ":");
        for (int index = 0; index < Math.min(most, repairs.size()); index++) {
            Repair repair = repairs.get(index);
            text.add(numbered(
                    "    ",
                    index + 1,
                    withSteps
                            ? steps(roster, repair, MOST_STEPS_LISTED, "which `repair` shows")
                            : counted(roster, repair)));
        }
        if (most < repairs.size()) {
            text.add("    and " + (repairs.size() - most) + " more, which `repair` lists");
        }
        return text.toString();
    }

    private static List<Step> counted(Roster roster, Repair repair) {
        List<Step> all = steps(roster, repair);
        boolean ofRequests = repair.changes().stream().allMatch(Change.WiderRequest.class::isInstance);
        return all.size() == 1
                ? all
                : List.of(new Step(
                        label(roster, repair.changes()),
                        "make " + all.size() + " changes" + (ofRequests ? " to the requests" : "")
                                + ", which `repair` shows"));
    }

    /** The words that lead into so many repairs. */
    public static String lead(int repairs) {
        return repairs == 1 ? "This change gives a schedule" : "Any one of these changes gives a schedule";
    }

    /** A repair with several steps has a line for each. */
    static String numbered(String indentation, int number, List<Step> steps) {
        String head = indentation + number + ". ";
        if (steps.size() == 1) {
            return step(head, steps.get(0));
        }
        StringJoiner text = new StringJoiner("\n").add(head + TOGETHER);
        steps.forEach(step -> text.add(step(" ".repeat(head.length()) + "- ", step)));
        return text.toString();
    }

    private static String step(String head, Step step) {
        return Words.wrap(head + step.label() + (step.label().isEmpty() ? "" : " "), step.text(), head.length());
    }

    private static String label(Roster roster, List<? extends Change> changes) {
        Set<SourceRef> rules = new TreeSet<>();
        changes.forEach(change -> rule(roster, change).ifPresent(rules::add));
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
        if (change instanceof Change.FreeShiftDay day) {
            return Optional.of(day.source());
        }
        if (change instanceof Change.Preferred preferred) {
            return Optional.of(preferred.rule());
        }
        if (change instanceof Change.OneMoreShift more) {
            return Optional.of(more.only());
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
