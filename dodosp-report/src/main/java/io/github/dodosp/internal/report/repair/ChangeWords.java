package io.github.dodosp.internal.report.repair;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.report.certificate.Quote;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The changes of one repair as instructions. Requests that move by the same amount share one. */
final class ChangeWords {
    private static final int MOST_DAYS_NAMED = 16;

    private ChangeWords() {}

    static List<String> of(Roster roster, List<Change> changes) {
        List<String> clauses = new ArrayList<>();
        Map<List<Object>, List<Change.WiderRequest>> requests = new LinkedHashMap<>();
        Map<Change.WiderBound, List<String>> owners = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change instanceof Change.Workers workers) {
                clauses.add(workers(roster, workers));
            } else if (change instanceof Change.WiderBound bound) {
                clauses.add(bound(
                        bound,
                        Quote.all(roster, List.of(bound.from().source())).get(0).owner()));
            } else if (change instanceof Change.OwnBound own) {
                owners.computeIfAbsent(own.bound(), unused -> new ArrayList<>())
                        .add(UserText.worker(roster, own.worker()));
            } else if (change instanceof Change.FreeDay day) {
                clauses.add(day(roster, day));
            } else if (change instanceof Change.WiderRequest request) {
                List<Object> key = List.of(Optional.ofNullable(request.group()), lowered(request), raised(request));
                requests.computeIfAbsent(key, unused -> new ArrayList<>()).add(request);
            } else if (change instanceof Change.OpenEdges) {
                clauses.add("allow short runs at the start and end of the roster (edges open)");
            } else {
                throw new IllegalArgumentException("no words for " + change);
            }
        }
        owners.forEach((bound, names) -> clauses.add(bound(bound, Words.series(names, "and") + " alone")));
        requests.values().forEach(same -> clauses.add(requests(roster, same)));
        return clauses;
    }

    private static String workers(Roster roster, Change.Workers change) {
        int more = change.to() - change.from();
        String total = ", which makes " + change.to();
        if (more > 0) {
            return "add " + Words.count(more, "worker") + total;
        }
        boolean named = more == -1 && !roster.staff().names().isEmpty();
        return "leave out " + (named ? UserText.worker(roster, change.to()) : Words.count(-more, "worker")) + total
                + (named ? " in all" : "");
    }

    private static String bound(Change.WiderBound change, String owner) {
        Measure measure = change.measure();
        Range from = change.from().range();
        Range to = change.to();
        List<String> amounts = new ArrayList<>();
        if (to.min() < from.min()) {
            amounts.add("as few as " + measure.show(to.min()));
        }
        if (to.max() > from.max()) {
            amounts.add(to.hasMax() ? "up to " + measure.show(to.max()) : "any number of");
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
        String whose = group == null ? "" : " of " + UserText.group(group);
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
