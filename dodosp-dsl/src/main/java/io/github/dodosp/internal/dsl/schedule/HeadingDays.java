package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.DateHeading;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Headings;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.NumberHeading;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the headings of a rota as days, all together, since together they show which month or order is meant. */
final class HeadingDays {
    private static final Set<String> WEEK_STARTS = CellWords.set("commencing starting beginning start c");

    private final Layout layout;
    private final Headings headings;
    private final List<Cell> cells;
    private final List<String> words;
    private final ExpectedDays period;
    private final Problems problems;

    HeadingDays(Layout layout, ExpectedDays period, Problems problems) {
        this.layout = layout;
        this.headings = new Headings(layout);
        this.cells = headings.cells();
        this.words = headings.weekdays();
        this.period = period;
        this.problems = problems;
    }

    /** One for each block, or null after reporting a fault. */
    @Nullable
    List<ScheduleHeader> read(boolean holdsNames) {
        HeaderDays days = days();
        if (days == null) {
            return null;
        }
        checkWeekdays(days);
        List<ScheduleHeader> headers = new ArrayList<>();
        for (Block block : layout.blocks()) {
            List<Integer> own =
                    headings.of(headers.size()).stream().map(days.days()::get).toList();
            boolean weekly = block.isWeekly()
                    && (CellWords.hasAny(block.heading(block.firstPosition() - 1), WEEK_STARTS) || areWeeks(own));
            if (weekly && Labels.isEnd(block.heading(block.firstPosition() - 1))) {
                own = own.stream().map(day -> day - 6).toList();
            }
            Strip ends = block.ends();
            Map<Integer, Integer> lengths =
                    ends != null ? spells(block, ends, own) : weekly ? weeks(block, own) : Map.of();
            headers.add(ScheduleHeader.of(block, days.form(), own, lengths, holdsNames, problems));
        }
        return problems.errors() > 0 ? null : headers;
    }

    private @Nullable HeaderDays days() {
        if (layout.kind() == HeadingKind.WEEKDAY) {
            return new WeekdayDays(layout, headings, period, problems).read();
        }
        List<NumberHeading> numbers = headings.numbers();
        if (!numbers.isEmpty()) {
            return new NumberedDays(cells, numbers, words, layout.titles(), period, problems).read();
        }
        HeaderDays.Form form = layout.kind() == HeadingKind.DATE ? HeaderDays.Form.DATES : HeaderDays.Form.DAY_NUMBERS;
        Function<int[], HeaderDays> reading =
                days -> new HeaderDays(form, Arrays.stream(days).boxed().toList());
        int[] days = new DayCells(cells, period.horizon(), problems)
                .read(List.of(
                        each -> span(each) <= each.length,
                        each -> reading.apply(each).wrongWeekday(words, period) < 0,
                        each -> span(each) <= 7 * each.length));
        return days == null ? null : reading.apply(days);
    }

    private static int span(int[] days) {
        IntSummaryStatistics ends = Arrays.stream(days).summaryStatistics();
        return ends.getMax() - ends.getMin() + 1;
    }

    private void checkWeekdays(HeaderDays days) {
        int wrong = days.form() == HeaderDays.Form.WEEKDAYS ? -1 : days.wrongWeekday(words, period);
        if (wrong >= 0) {
            Span at = headings.get(wrong).weekday().span();
            String message = Problems.quote(words.get(wrong)) + " is not the weekday of "
                    + cells.get(wrong).quoted() + told(days, wrong);
            if (layout.kind() == HeadingKind.NUMBER_WITH_WEEKDAY || days.form() == HeaderDays.Form.DAYS_OF_MONTH) {
                problems.error(Code.TABLE, at, message + "; correct the weekdays, or write the headings as dates");
            } else {
                problems.warning(Code.TABLE, at, message + "; the headings count, and the weekdays are ignored");
            }
        }
    }

    private String told(HeaderDays days, int index) {
        boolean counted = days.form() == HeaderDays.Form.DAY_NUMBERS;
        int day = days.days().get(index) + (counted && period.isEarlier() ? period.lastDay() - days.last() : 0);
        return ", which is " + Weekdays.name(period.horizon().weekday(day))
                + (period.isDated() ? " " + period.date(day) : "");
    }

    private static boolean areWeeks(List<Integer> days) {
        int first = Collections.min(days);
        Set<Integer> all = Set.copyOf(days);
        return all.size() * 2 < Collections.max(days) - first + 7
                && IntStream.iterate(first, day -> day <= Collections.max(all), day -> day + 7)
                                .filter(all::contains)
                                .count()
                        > (all.size() > 1 ? 1 : 0);
    }

    /** A row holds until its week ends, or a later row of that week takes over. */
    private static Map<Integer, Integer> weeks(Block block, List<Integer> days) {
        NavigableSet<Integer> starts = new TreeSet<>(days);
        Map<Integer, Integer> lengths = new HashMap<>();
        for (int index = 0; index < days.size(); index++) {
            int day = days.get(index);
            int next = Objects.requireNonNullElse(starts.higher(day), Integer.MAX_VALUE);
            lengths.put(block.positions().get(index), Math.min(next, day + 7 - (day - starts.first()) % 7) - day);
        }
        return lengths;
    }

    /** An end is the last day, unless it has a time or the rows hand over on it. */
    private Map<Integer, Integer> spells(Block block, Strip ends, List<Integer> days) {
        Map<Integer, Integer> apart = new LinkedHashMap<>();
        Set<Integer> starts = Set.copyOf(days);
        int handovers = 0;
        for (int index = 0; index < days.size() && !problems.hasGivenUp(); index++) {
            int at = block.positions().get(index);
            int between = ends.cell(at).isEmpty()
                    ? 0
                    : DateHeading.daysBetween(block.header().cell(at), ends.cell(at), period.date(days.get(index)));
            if (between < 0) {
                problems.error(
                        Code.TABLE,
                        ends.span(at),
                        "expected a date from " + block.header().place(at).quoted() + " to a year later, but found "
                                + ends.place(at).quoted());
            }
            apart.put(at, between);
            handovers += between > 0 && starts.contains(days.get(index) + between) ? 1 : 0;
        }
        boolean excluded = !apart.containsValue(0) && handovers * 2 >= starts.size();
        apart.replaceAll((at, between) -> {
            TimeOfDay from = TimeOfDay.of(block.header().cell(at));
            TimeOfDay to = TimeOfDay.of(ends.cell(at));
            boolean includesEnd = !excluded;
            if (from != null && to != null) {
                includesEnd = to.second() > from.second() + 2 * TimeOfDay.HOUR;
            }
            return Math.max(1, between + (includesEnd ? 1 : 0));
        });
        return apart;
    }
}
