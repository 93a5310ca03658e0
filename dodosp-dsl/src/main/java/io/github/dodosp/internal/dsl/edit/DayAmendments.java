package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.resolve.Calendar;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Change;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Takes days out of all of a worker's {@code on}, {@code off} and {@code leave} lines, or out of one line about a shift. */
final class DayAmendments {
    private final SpecIndex spec;
    private final Roster roster;
    private final Calendar calendar;
    private final DayItems items;

    DayAmendments(SpecIndex spec, Roster roster) {
        this.spec = spec;
        this.roster = roster;
        this.calendar = spec.calendar();
        this.items = new DayItems(roster.horizon());
    }

    List<Amendment> of(List<Change.FreeDay> changes) {
        Map<Integer, BitSet> byWorker = new TreeMap<>();
        for (Change.FreeDay change : changes) {
            byWorker.computeIfAbsent(change.worker(), first -> new BitSet()).set(change.day());
        }
        List<Amendment> amendments = new ArrayList<>();
        byWorker.forEach((worker, freed) -> {
            BitSet leave = roster.staff().cohortOf(worker).rules().leave().toBitSet();
            for (Statement.Block block : spec.blocksOf(worker)) {
                for (Entry entry : block.entries()) {
                    if (entry instanceof Entry.FixedDays line) {
                        // Leave wins over an `on` by weekday, but contradicts one by date.
                        amendments.addAll(amend(
                                block,
                                line,
                                line.days(),
                                freed,
                                line.kind() == FixedDayRule.Kind.ON ? leave : new BitSet()));
                    }
                }
            }
        });
        return amendments;
    }

    List<Amendment> ofShifts(List<Change.FreeShiftDay> changes) {
        Map<Map.Entry<Integer, SourceRef>, List<Change.FreeShiftDay>> byLine = changes.stream()
                .collect(Collectors.groupingBy(
                        change -> Map.entry(change.worker(), change.source()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Amendment> amendments = new ArrayList<>();
        for (List<Change.FreeShiftDay> same : byLine.values()) {
            Change.FreeShiftDay first = same.get(0);
            Entry.Limit line = (Entry.Limit) spec.place(first.source()).entry();
            BitSet freed = new BitSet();
            same.forEach(change -> freed.set(change.day()));
            BitSet onLeave = spec.days(line).minus(first.assignment().days()).toBitSet();
            for (Statement.Block block : spec.blocksWith(first.worker(), line)) {
                amendments.addAll(amend(block, line, line.use().days(), freed, onLeave));
            }
        }
        return amendments;
    }

    /** @param unnamed days that a weekday of the line covers, but that may not be spelt out */
    private List<Amendment> amend(Statement.Block block, Entry line, List<DayItem> days, BitSet freed, BitSet unnamed) {
        Map<DayItem, List<DayItem>> replaced = new HashMap<>();
        int left = 0;
        for (DayItem item : days) {
            if (calendar.days(item).intersects(freed)) {
                List<DayItem> rest = item instanceof DayItem.Open open
                        ? splitOpen(open, freed)
                        : Calendar.isExplicit(item)
                                ? split(item, freed)
                                : spellOut(calendar.spelt(item), freed, unnamed);
                replaced.put(item, rest);
                left += rest.size();
            } else {
                left++;
            }
        }
        if (replaced.isEmpty()) {
            return List.of();
        }
        return List.of(
                left == 0 ? new Amendment.NoEntry(block, line) : new Amendment.NewDays(block, line, days, replaced));
    }

    /** The stretches around the freed days, with what lies outside the horizon. */
    private List<DayItem> split(DayItem item, BitSet freed) {
        boolean dated = (item instanceof DayItem.Open open ? open.end() : item) instanceof DayItem.Dates;
        List<DayItem> rest = new ArrayList<>();
        int first = calendar.firstDay(item);
        int end = first + calendar.size(item);
        while (first < end) {
            int gap = freed.nextSetBit(Math.max(0, first));
            int stop = gap < 0 ? end : Math.min(gap, end);
            if (first < stop) {
                rest.add(items.stretch(first, stop - 1, dated, item.span()));
            }
            first = stop + 1;
        }
        return rest;
    }

    /** The open end stays open. */
    private List<DayItem> splitOpen(DayItem.Open item, BitSet freed) {
        BitSet own = calendar.days(item);
        own.and(freed);
        int edge = item.onwards() ? own.length() : own.nextSetBit(0) - 1;
        boolean dated = item.end() instanceof DayItem.Dates;
        List<DayItem> rest = split(item, freed);
        if (edge >= 0 && edge < calendar.firstDay(item) + calendar.size(item)) {
            rest.remove(item.onwards() ? rest.size() - 1 : 0);
        }
        if (edge >= 0 || dated) {
            rest.add(
                    item.onwards() ? rest.size() : 0,
                    new DayItem.Open(items.stretch(edge, edge, dated, item.span()), item.onwards(), item.span()));
        }
        return rest;
    }

    /** A weekday cannot be written with exceptions, so one that loses a day becomes a list of its other days. So does a name. */
    private List<DayItem> spellOut(DayItem item, BitSet freed, BitSet unnamed) {
        List<DayItem> rest = new ArrayList<>();
        BitSet days = calendar.days(item);
        days.andNot(freed);
        days.andNot(unnamed);
        if (item instanceof DayItem.Weekdays weekdays) {
            List<DayOfWeek> whole = new ArrayList<>();
            for (int i = 0; i < calendar.size(item); i++) {
                DayOfWeek weekday = weekdays.first().plus(i);
                if (!items.every(weekday).intersects(freed)) {
                    whole.add(weekday);
                    days.andNot(items.every(weekday));
                }
            }
            rest.addAll(DayItems.weekdays(whole, item.span()));
        }
        rest.addAll(items.stretches(days, item.span()));
        return rest;
    }
}
