package io.github.dodosp.internal.report.repair;

import java.util.ArrayList;
import java.util.BitSet;
import io.github.dodosp.internal.verdict.Change;
import io.github.dodosp.internal.report.words.DayPhrases;
import io.github.dodosp.internal.model.DaySet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import io.github.dodosp.internal.report.certificate.Quote;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;

/** The changes of one repair as instructions. Requests that move by the same amount share one. */
final class ChangeWords {
    private ChangeWords() {}

    static List<String> of(Roster roster, List<Change> changes) {
        List<String> clauses = new ArrayList<>();
        Map<List<Object>, List<Change.WiderRequest>> requests = new LinkedHashMap<>();
        for (Change change : changes) {
            if (change instanceof Change.Workers workers) {
                clauses.add(workers(roster, workers));
            } else if (change instanceof Change.WiderBound bound) {
                clauses.add(bound(roster, bound));
            } else if (change instanceof Change.FreeDay day) {
                clauses.add(day(roster, day));
            } else if (change instanceof Change.WiderRequest request) {
                List<Object> key = List.of(Optional.ofNullable(request.group()), lowered(request), raised(request));
                requests.computeIfAbsent(key, unused -> new ArrayList<>()).add(request);
            } else {
                clauses.add("write \"edges open\", which lets a run be short at the start or end of the roster");
            }
        }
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
        return "leave out " + (named ? UserText.worker(roster, change.to()) : Words.count(-more, "worker")) + total + (named ? " in all" : "");
    }

    private static String bound(Roster roster, Change.WiderBound change) {
        String owner = Quote.all(roster, List.of(change.from().rule())).get(0).owner();
        String measure = change.measure().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return "write \"" + measure + ": " + range(change.to()) + "\" instead of " + range(change.from().range()) + (owner.isEmpty() ? "" : " for " + owner);
    }

    private static String range(Range range) {
        if (!range.hasMax()) {
            return range.min() + "..";
        }
        return range.min() == range.max() ? Integer.toString(range.min()) : (range.min() == 0 ? "" : range.min()) + ".." + range.max();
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
            boolean alike = same.stream().allMatch(change -> change.to().min() == first.to().min());
            moves.add("ask for " + (alike ? first.to().min() + whose + " instead of " + from.min() : lowered(first) + " fewer" + whose));
        }
        if (raised(first) > 0) {
            boolean alike = same.stream().allMatch(change -> change.to().max() == first.to().max());
            String most = first.to().hasMax() ? Integer.toString(first.to().max()) : "any number";
            moves.add("allow " + (alike ? most + whose + " instead of " + from.max() : raised(first) + " more" + whose));
        }
        BitSet days = new BitSet();
        same.forEach(change -> days.set(change.day()));
        return Words.series(moves, "and") + " " + new DayPhrases(roster.horizon()).on(DaySet.copyOf(days));
    }

    private static int lowered(Change.WiderRequest change) {
        return change.from().range().min() - change.to().min();
    }

    private static int raised(Change.WiderRequest change) {
        return change.to().max() - change.from().range().max();
    }
}
