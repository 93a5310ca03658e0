package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.HeaderWeekdays;
import io.github.dodosp.internal.dsl.schedule.layout.Headings;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Decides which days are meant by headings that are weekdays alone: those of a date beside them, or else the roster's. */
final class WeekdayDays {
    private final Layout layout;
    private final Headings headings;
    private final ExpectedDays period;
    private final Problems problems;

    WeekdayDays(Layout layout, Headings headings, ExpectedDays period, Problems problems) {
        this.layout = layout;
        this.headings = headings;
        this.period = period;
        this.problems = problems;
    }

    /** Returns null after reporting a fault. */
    @Nullable
    HeaderDays read() {
        List<String> words = headings.weekdays();
        HeaderWeekdays.Sequence all = HeaderWeekdays.sequence(words);
        if (all == null) {
            problems.error(
                    Code.TABLE, headings.get(0).cell().span(), "these headings are not the weekdays of one language");
            return null;
        }
        Map<Integer, Integer> anchors = anchors(all);
        if (anchors == null) {
            return null;
        }
        List<Integer> days = new ArrayList<>(all.offsets());
        int shift = 0;
        for (int block = 0; block < layout.blocks().size(); block++) {
            int first = Collections.min(headings.of(block));
            Integer anchor = anchors.get(block);
            shift = anchor == null
                    ? shift + 7 * weeksSkipped(block)
                    : anchor - all.offsets().get(first);
            for (int index : headings.of(block)) {
                days.set(index, all.offsets().get(index) + shift);
            }
        }
        Integer start = anchors.isEmpty() ? start(all.first(), Collections.max(days)) : Integer.valueOf(0);
        return start == null
                ? null
                : new HeaderDays(
                        HeaderDays.Form.WEEKDAYS,
                        days.stream().map(day -> day + start).toList());
    }

    /** Between weeks 3 and 5 lies one that the rota leaves out. */
    private int weeksSkipped(int block) {
        int before = block == 0 ? -1 : number(layout.blocks().get(block - 1));
        return before < 0 ? 0 : Math.max(0, number(layout.blocks().get(block)) - before - 1);
    }

    private static int number(Block block) {
        String digits = block.week() == null ? "" : block.week().text().replaceAll("\\D", "");
        return digits.isEmpty() || digits.length() > 2 ? -1 : Integer.parseInt(digits);
    }

    /** The first day of each block that has a date; none unless the first has. Null after reporting a fault. */
    private @Nullable Map<Integer, Integer> anchors(HeaderWeekdays.Sequence all) {
        Map<Integer, Headings.WeekDate> dates = new TreeMap<>();
        for (int block = 0; block < layout.blocks().size() && period.isDated(); block++) {
            Headings.WeekDate date = Headings.weekDate(layout.blocks().get(block), weekday(all, block));
            if (date != null && (block == 0 || !dates.isEmpty())) {
                dates.put(block, date);
            }
        }
        if (dates.isEmpty()) {
            return Map.of();
        }
        List<Integer> blocks = List.copyOf(dates.keySet());
        List<Headings.WeekDate> written = List.copyOf(dates.values());
        int[] days = new DayCells(written.stream().map(Headings.WeekDate::cell).toList(), period.horizon(), problems)
                .read(List.of(
                        each -> Arrays.stream(each).allMatch(day -> (day - each[0]) % 7 == 0),
                        each -> written.get(0).isEnd() || period.horizon().weekday(each[0]) == all.first()));
        if (days == null) {
            return null;
        }
        Map<Integer, Integer> anchors = new HashMap<>();
        for (int at = 0; at < days.length; at++) {
            anchors.put(
                    blocks.get(at),
                    days[at]
                            + written.get(at)
                                    .daysToStart(period.horizon().weekday(days[at]), weekday(all, blocks.get(at))));
        }
        return anchors;
    }

    private DayOfWeek weekday(HeaderWeekdays.Sequence all, int block) {
        return all.first().plus(all.offsets().get(Collections.min(headings.of(block))));
    }

    /** The day of the first heading where no date gives it, or null after reporting that there are two. */
    private @Nullable Integer start(DayOfWeek first, int last) {
        int ahead = Math.floorMod(first.getValue() - period.horizon().weekday(0).getValue(), 7);
        if (period.isEarlier()) {
            return ahead + 7 * Math.floorDiv(period.lastDay() - last - ahead, 7);
        }
        if (IntStream.range(0, ahead).allMatch(period.isIdle())) {
            return ahead;
        }
        Cell cell = headings.get(0).cell();
        String start =
                "the roster starts on a " + Weekdays.name(period.horizon().weekday(0));
        problems.error(
                Code.TABLE,
                cell.span(),
                period.isDated()
                        ? start + ", so " + cell.quoted() + " can be " + period.date(ahead - 7) + " or "
                                + period.date(ahead)
                                + "; write the headings as dates, or a title such as `Week commencing "
                                + period.date(ahead - 7) + "`"
                        : start + ", as it has no dates, and this schedule starts with " + cell.quoted()
                                + "; give the roster its first date, as in `days "
                                + period.horizon().days() + " from "
                                + LocalDate.of(2027, 1, 4).plusDays(ahead) + "`");
        return null;
    }
}
