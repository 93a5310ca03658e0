package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.resolve.Calendar;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Widens requests. A range changes where it stands if all of its days change; other days get a line after it. */
final class RequestAmendments {
    private final SpecIndex spec;
    private final Roster roster;
    private final DayItems items;

    RequestAmendments(SpecIndex spec, Roster roster) {
        this.spec = spec;
        this.roster = roster;
        this.items = new DayItems(roster.horizon());
    }

    List<Amendment> of(List<Change.WiderRequest> changes) {
        Map<SourceRef, List<Change.WiderRequest>> byLine = new TreeMap<>();
        for (Change.WiderRequest change : changes) {
            byLine.computeIfAbsent(change.from().source(), first -> new ArrayList<>())
                    .add(change);
        }
        List<Amendment> amendments = new ArrayList<>();
        byLine.forEach((rule, ofLine) -> amend(rule, ofLine, amendments));
        return amendments;
    }

    private void amend(SourceRef rule, List<Change.WiderRequest> changes, List<Amendment> amendments) {
        SpecIndex.Place place = spec.place(rule);
        Entry.Request line = (Entry.Request) place.entry();
        Map<Integer, Range> wanted = new HashMap<>();
        changes.forEach(change -> wanted.put(change.day(), change.to()));
        Requests requests =
                roster.rows().stream().filter(changes.get(0)::isIn).findFirst().orElseThrow();

        Map<RangeValue, Map<Range, BitSet>> byValue = new LinkedHashMap<>();
        rangesByDay(line).forEach((day, value) -> {
            Bound holds = requests.at(day);
            if (holds != null && holds.source().equals(rule)) {
                byValue.computeIfAbsent(value, first -> new LinkedHashMap<>())
                        .computeIfAbsent(wanted.getOrDefault(day, value.range()), first -> new BitSet())
                        .set(day);
            }
        });
        boolean byWeekday = line.days().stream().anyMatch(Calendar::isWeekly);
        byValue.forEach((value, days) -> {
            Range stays = days.containsKey(value.range()) ? value.range() : commonest(days);
            if (!stays.equals(value.range())) {
                amendments.add(new Amendment.NewRange(value, stays));
            }
            days.forEach((range, others) -> {
                if (!range.equals(stays)) {
                    List<DayItem> named = items.shortest(others, byWeekday, value.span());
                    amendments.add(new Amendment.LaterRequest(place.block(), line, value, named, range, Strength.HARD));
                }
            });
        });
    }

    /** The line is opened wide, so that it still replaces earlier ones, and is preferred on just the days on which it held. */
    List<Amendment> preferred(SourceRef rule, Strength strength) {
        SpecIndex.Place place = spec.place(rule);
        Entry.Request line = (Entry.Request) place.entry();
        Requests requests = roster.rows().stream()
                .filter(row -> row.sources().contains(rule))
                .findFirst()
                .orElseThrow();
        Map<RangeValue, BitSet> byValue = new LinkedHashMap<>();
        rangesByDay(line).forEach((day, value) -> {
            Bound holds = requests.at(day);
            if (holds != null && holds.source().equals(rule)) {
                byValue.computeIfAbsent(value, first -> new BitSet()).set(day);
            }
        });
        List<Amendment> amendments = new ArrayList<>();
        byValue.forEach((value, days) -> {
            amendments.add(new Amendment.NewRange(value, Range.ANY));
            amendments.add(new Amendment.LaterRequest(
                    place.block(), line, value, items.shortest(days, true, value.span()), value.range(), strength));
        });
        return amendments;
    }

    /** The range that the line gives each of its days. */
    private Map<Integer, RangeValue> rangesByDay(Entry.Request line) {
        Calendar calendar = spec.calendar();
        Map<Integer, RangeValue> byDay = new TreeMap<>();
        boolean several = line.ranges().size() > 1;
        int offset = 0;
        for (DayItem item : line.days()) {
            BitSet days = calendar.days(item);
            for (int day = days.nextSetBit(0); day >= 0; day = days.nextSetBit(day + 1)) {
                byDay.put(day, line.ranges().get(several ? offset + calendar.place(item, day) : 0));
            }
            offset += several ? calendar.size(item) : 0;
        }
        return byDay;
    }

    private static Range commonest(Map<Range, BitSet> days) {
        return Collections.max(
                        days.entrySet(),
                        Comparator.comparingInt(entry -> entry.getValue().cardinality()))
                .getKey();
    }
}
