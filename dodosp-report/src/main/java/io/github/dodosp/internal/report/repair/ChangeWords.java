package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.report.certificate.Quote;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The changes of one repair as instructions. Requests that move by the same amount share one. */
final class ChangeWords {
    private static final int MOST_DAYS_NAMED = 16;
    private static final int LONGEST_QUOTE = 60;

    /** By how much one row's requests are lowered and raised. */
    private record Move(Kind kind, @Nullable String group, int lowered, int raised) {}

    /** One instruction, and the changes that it stands for. */
    record Clause(String text, List<? extends Change> changes) {}

    private ChangeWords() {}

    static List<Clause> of(Roster roster, List<Change> changes) {
        List<Clause> clauses = new ArrayList<>();
        Map<Move, List<Change.WiderRequest>> requests = new LinkedHashMap<>();
        Map<Change.WiderBound, List<Change.OwnBound>> owners = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change instanceof Change.OwnBound own) {
                owners.computeIfAbsent(own.bound(), unused -> new ArrayList<>()).add(own);
            } else if (change instanceof Change.WiderRequest request) {
                Move move = new Move(request.kind(), request.group(), lowered(request), raised(request));
                requests.computeIfAbsent(move, unused -> new ArrayList<>()).add(request);
            } else {
                clauses.add(new Clause(single(roster, change), List.of(change)));
            }
        }
        owners.forEach((bound, same) -> {
            List<String> names = same.stream()
                    .map(own -> UserText.worker(roster, own.worker()))
                    .toList();
            clauses.add(new Clause(bound(bound, Words.series(names, "and") + " alone"), same));
        });
        requests.values().forEach(same -> clauses.add(new Clause(requests(roster, same), same)));
        return clauses;
    }

    private static String single(Roster roster, Change change) {
        if (change instanceof Change.Workers workers) {
            return workers(roster, workers);
        }
        if (change instanceof Change.WiderBound bound) {
            return bound(bound, owner(roster, bound.from().source()));
        }
        if (change instanceof Change.FreeDay day) {
            return day(roster, day);
        }
        if (change instanceof Change.FreeShiftDay day) {
            return day(roster, day);
        }
        if (change instanceof Change.OneMoreShift more) {
            return "let " + UserText.worker(roster, more.worker()) + " also work "
                    + UserText.printable(more.shift().name());
        }
        if (change instanceof Change.Preferred preferred) {
            String owner = owner(roster, preferred.rule());
            return "make \"" + UserText.fitted(preferred.rule().text(), LONGEST_QUOTE) + "\""
                    + (owner.isEmpty() ? "" : " for " + owner) + " preferred, so that it may be broken";
        }
        if (change instanceof Change.OpenEdges) {
            return "allow short runs at the start and end of the roster (edges open)";
        }
        throw new IllegalArgumentException("no words for " + change);
    }

    private static String owner(Roster roster, SourceRef rule) {
        return Quote.all(roster, List.of(rule)).get(0).owner();
    }

    private static String day(Roster roster, Change.FreeShiftDay change) {
        Assignment line = change.assignment();
        String kind =
                line.kind().isOn() ? "" : " " + UserText.printable(line.kind().name());
        String deed = line.kind().isOff()
                ? (line.wanted() ? "work" : "be off")
                : (line.wanted() ? "not work" : "work") + kind;
        return "let " + UserText.worker(roster, change.worker()) + " " + deed + " on "
                + new DayPhrases(roster.horizon()).day(change.day());
    }

    private static String workers(Roster roster, Change.Workers change) {
        int more = change.to() - change.from();
        String total = ", which makes " + change.to();
        if (more > 0) {
            return "add " + Words.count(more, "worker")
                    + (allHaveOwnLimits(roster) ? " with only the common bounds" : "") + total;
        }
        boolean named = more == -1 && !roster.staff().names().isEmpty();
        return "leave out " + (named ? UserText.worker(roster, change.to()) : Words.count(-more, "worker")) + total
                + (named ? " in all" : "");
    }

    /** Whether a new worker would be unlike everyone who is there, and so might do more than a reader expects. */
    private static boolean allHaveOwnLimits(Roster roster) {
        Set<SourceRef> common = roster.staff().common().sources();
        return roster.staff().cohorts().stream()
                .allMatch(cohort -> cohort.rules().bounds().stream()
                        .anyMatch(each -> each.bound().isHard()
                                && !(each.measure() instanceof Assignment)
                                && !common.contains(each.bound().source())));
    }

    private static String bound(Change.WiderBound change, String owner) {
        Measure measure = change.measure();
        Range from = change.from().range();
        Range to = change.to();
        boolean hours = measure.form().value() == MeasureForm.Value.HOURS;
        List<String> amounts = new ArrayList<>();
        if (to.min() < from.min()) {
            amounts.add((hours ? "as little as " : "as few as ") + measure.show(to.min()));
        }
        if (to.max() > from.max()) {
            amounts.add(to.hasMax() ? "up to " + measure.show(to.max()) : hours ? "any hours" : "any number of");
        }
        boolean one = (to.max() > from.max() ? to.max() : to.min()) == 1;
        return "allow " + measure.amount(Words.series(amounts, "and"), !one) + (owner.isEmpty() ? "" : " for " + owner)
                + " (" + measure.phrase() + ": " + range(measure, to) + ")";
    }

    private static String range(Measure measure, Range range) {
        String min = measure.show(range.min());
        if (!range.hasMax()) {
            return min + "..";
        }
        return range.min() == range.max() ? min : (range.min() == 0 ? "" : min) + ".." + measure.show(range.max());
    }

    private static String day(Roster roster, Change.FreeDay change) {
        String name = UserText.worker(roster, change.worker());
        String day = new DayPhrases(roster.horizon()).day(change.day());
        return switch (change.line().kind()) {
            case ON -> "let " + name + " be off on " + day;
            case OFF -> "let " + name + " work on " + day;
            case EXCUSED, LEAVE -> "take " + day + " out of the leave of " + name;
        };
    }

    private static String requests(Roster roster, List<Change.WiderRequest> same) {
        Change.WiderRequest first = same.get(0);
        Range from = first.from().range();
        String group = first.group();
        Kind kind = first.kind();
        String whose = (group == null ? "" : " of " + UserText.group(group))
                + (kind.isOn() ? "" : kind.isOff() ? " off" : " on " + UserText.printable(kind.name()));
        List<String> moves = new ArrayList<>();
        if (lowered(first) > 0) {
            boolean alike = same.stream()
                    .allMatch(change -> change.to().min() == first.to().min());
            moves.add("ask for "
                    + (alike
                            ? first.to().min() + whose + " instead of " + from.min()
                            : lowered(first) + " fewer" + whose));
        }
        if (raised(first) > 0) {
            boolean alike = same.stream()
                    .allMatch(change -> change.to().max() == first.to().max());
            String most = first.to().hasMax() ? Integer.toString(first.to().max()) : "any number";
            moves.add(
                    "allow " + (alike ? most + whose + " instead of " + from.max() : raised(first) + " more" + whose));
        }
        BitSet days = new BitSet();
        same.forEach(change -> days.set(change.day()));
        return Words.series(moves, "and") + " "
                + new DayPhrases(roster.horizon(), MOST_DAYS_NAMED).on(DaySet.copyOf(days));
    }

    private static int lowered(Change.WiderRequest change) {
        return change.from().range().min() - change.to().min();
    }

    private static int raised(Change.WiderRequest change) {
        return change.to().max() - change.from().range().max();
    }
}
