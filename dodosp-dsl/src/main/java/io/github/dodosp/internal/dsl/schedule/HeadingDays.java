package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.HeadingKind;
import io.github.dodosp.internal.dsl.schedule.layout.Headings;
import io.github.dodosp.internal.dsl.schedule.layout.Layout;
import io.github.dodosp.internal.dsl.schedule.layout.NumberHeading;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the headings of a rota as days, all together, since together they show which month or order is meant. */
final class HeadingDays {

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
            RowLengths rows = new RowLengths(block, own, holdsNames, period, problems);
            headers.add(ScheduleHeader.of(block, days.form(), rows.starts(), rows.lengths(), holdsNames, problems));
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
}
