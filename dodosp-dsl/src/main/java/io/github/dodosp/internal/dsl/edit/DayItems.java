package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Span;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Names sets of days with the items of DAYS. */
final class DayItems {
    private final Horizon horizon;
    private final Map<DayOfWeek, BitSet> byWeekday = new EnumMap<>(DayOfWeek.class);

    DayItems(Horizon horizon) {
        this.horizon = horizon;
    }

    BitSet every(DayOfWeek weekday) {
        return byWeekday.computeIfAbsent(
                weekday,
                first -> DaySet.where(horizon.days(), day -> horizon.weekday(day) == weekday)
                        .toBitSet());
    }

    /**
     * By weekday where that takes fewer items, and by date or number otherwise.
     *
     * @param preferWeekdays whether a weekday also beats a day number that is as short
     */
    List<DayItem> shortest(BitSet days, boolean preferWeekdays, Span origin) {
        BitSet rest = (BitSet) days.clone();
        List<DayOfWeek> whole = new ArrayList<>();
        for (DayOfWeek weekday : DayOfWeek.values()) {
            BitSet missing = (BitSet) every(weekday).clone();
            missing.andNot(days);
            if (missing.isEmpty() && every(weekday).intersects(days)) {
                whole.add(weekday);
                rest.andNot(every(weekday));
            }
        }
        List<DayItem> weekly = weekdays(whole, origin);
        weekly.addAll(stretches(rest, origin));
        List<DayItem> plain = stretches(days, origin);
        boolean winsTie = preferWeekdays && horizon.start() == null;
        return weekly.size() < plain.size() + (winsTie ? 1 : 0) ? weekly : plain;
    }

    /** Joins the weekdays that follow each other. */
    static List<DayItem> weekdays(List<DayOfWeek> weekdays, Span origin) {
        List<DayItem> items = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < weekdays.size(); i++) {
            if (i + 1 == weekdays.size()
                    || weekdays.get(i + 1) != weekdays.get(i).plus(1)) {
                items.add(new DayItem.Weekdays(weekdays.get(first), weekdays.get(i), origin));
                first = i + 1;
            }
        }
        return items;
    }

    List<DayItem> stretches(BitSet days, Span origin) {
        List<DayItem> items = new ArrayList<>();
        for (int first = days.nextSetBit(0); first >= 0; first = days.nextSetBit(days.nextClearBit(first))) {
            items.add(stretch(first, days.nextClearBit(first) - 1, true, origin));
        }
        return items;
    }

    /** By date if that is wanted and the roster has dates. */
    DayItem stretch(int first, int last, boolean dated, Span origin) {
        LocalDate start = horizon.start();
        return dated && start != null
                ? new DayItem.Dates(start.plusDays(first), start.plusDays(last), origin)
                : new DayItem.Numbers(first + 1, last + 1, origin);
    }
}
