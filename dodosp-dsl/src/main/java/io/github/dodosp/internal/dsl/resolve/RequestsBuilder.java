package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.RangeValue;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Gives each day the range of the last request line that names it. It goes from the last line back, so each day is set once. */
final class RequestsBuilder {
    private final Calendar calendar;
    private final Problems problems;
    private final @Nullable Bound[] byDay;
    private final BitSet taken = new BitSet();

    RequestsBuilder(Calendar calendar, Problems problems) {
        this.calendar = calendar;
        this.problems = problems;
        this.byDay = new Bound[calendar.length()];
    }

    /** Adds a line that comes before all that was added so far. */
    void prepend(Entry.Request line) {
        if (calendar.canPlace(line.days())
                && hasARangeForEachDay(line)
                && calendar.accepts(line.days(), line.excerpt())
                && !assign(line)) {
            warnReplaced(line.excerpt(), calendar.days(line.days()).next(0));
        }
    }

    /** The same for the rows of a table. */
    void prepend(Excerpt statement, SortedMap<Integer, Bound> rows) {
        if (!rows.isEmpty() && rows.keySet().stream().allMatch(taken::get)) {
            warnReplaced(statement, rows.firstKey());
        }
        rows.forEach((day, bound) -> {
            byDay[day] = taken.get(day) ? byDay[day] : bound;
            taken.set(day);
        });
    }

    boolean isEmpty() {
        return taken.isEmpty();
    }

    Requests build(Requests.Origin origin, Kind kind, @Nullable Group group) {
        return new Requests(origin, kind, group, byDay);
    }

    private boolean hasARangeForEachDay(Entry.Request line) {
        int ranges = line.ranges().size();
        if (ranges == 1) {
            return true;
        }
        DayItem first = line.days().get(0);
        long places = 0;
        for (DayItem item : line.days()) {
            if (item instanceof DayItem.Named || item instanceof DayItem.Monthly) {
                problems.error(
                        Code.BAD_VALUE,
                        item.span(),
                        "these days take one range for all of them; give them a line of their own");
                return false;
            }
            boolean mixed = item instanceof DayItem.Daily
                    ? line.days().size() > 1
                    : Calendar.isExplicit(item) != Calendar.isExplicit(first);
            if (mixed) {
                problems.error(
                        Code.BAD_VALUE,
                        item.span(),
                        "a line with several ranges names only weekdays, only dates and day numbers, or only `daily`; split this one");
                return false;
            }
            places += calendar.size(item);
        }
        if (places != ranges) {
            String unit = Calendar.isWeekly(first) ? "weekday" : "day";
            problems.error(
                    Code.BAD_VALUE,
                    line.ranges().get(0).span(),
                    ranges + " ranges for " + Limits.show(places) + " " + unit
                            + (places == 1
                                    ? "; give one range"
                                    : "s; give one range for all, or one for each " + unit));
        }
        return places == ranges;
    }

    /** Gives the line those of its days that no later line has, and tells whether there were any. */
    private boolean assign(Entry.Request line) {
        SourceRef rule = line.excerpt().rule(problems.file());
        List<Bound> bounds = new ArrayList<>();
        for (RangeValue value : line.ranges()) {
            bounds.add(new Bound(value.range(), line.strength(), rule));
        }
        boolean rangePerDay = bounds.size() > 1;
        boolean any = false;
        int offset = bounds.size();
        for (int i = line.days().size() - 1; i >= 0; i--) {
            DayItem item = line.days().get(i);
            offset -= rangePerDay ? calendar.size(item) : 0;
            BitSet days = calendar.days(item);
            days.andNot(taken);
            for (int day = days.nextSetBit(0); day >= 0; day = days.nextSetBit(day + 1)) {
                byDay[day] = bounds.get(rangePerDay ? offset + calendar.place(item, day) : 0);
                any = true;
            }
            taken.or(days);
        }
        return any;
    }

    private void warnReplaced(Excerpt line, int firstDay) {
        SourceRef later = Objects.requireNonNull(byDay[firstDay]).source();
        problems.warning(
                Code.NO_EFFECT,
                line.span(),
                "this line has no effect: later lines replace it on all of its days, as line " + later.line()
                        + (later.file().equals(problems.file()) ? "" : " of " + later.file()) + " does");
    }
}
