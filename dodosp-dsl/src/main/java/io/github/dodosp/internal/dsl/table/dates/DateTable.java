package io.github.dodosp.internal.dsl.table.dates;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.MonthColumns;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.RowFilter;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.table.layout.WeekdayColumns;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A table with a day in each row, or with a first and a last day. */
public final class DateTable {

    private final TableLayout layout;
    private final NamedColumns named;
    private final TableInput input;
    private int first = -1;
    private int end = -1;
    private boolean endsBefore;

    private DateTable(TableLayout layout, NamedColumns named, TableInput input) {
        this.layout = layout;
        this.named = named;
        this.input = input;
    }

    /** The days of the roster that it names; none after reporting a fault. */
    public static BitSet read(TableInput input) {
        TableLayout layout = TableLayout.ofAnyWidth(
                DataRow.down(input.sheet().table().rows()), input.options().headings());
        input.log().layout(layout, false);
        if (layout.body().isEmpty()) {
            input.inSpec()
                    .warning(
                            Code.NO_EFFECT,
                            input.file().span(),
                            Problems.quote(input.file().text()) + " has no day in it");
            return new BitSet();
        }
        NamedColumns named = NamedColumns.find(layout, input);
        DateTable table = named == null ? null : new DateTable(layout, named, input);
        return table != null && table.findColumns() ? table.readRows() : new BitSet();
    }

    private boolean findColumns() {
        List<Integer> firsts = named.with(TableOptions.Role.DAY, TableOptions.Role.FIRST);
        List<Integer> ends = named.with(TableOptions.Role.LAST, TableOptions.Role.RETURN);
        if (firsts.size() > 1 || ends.size() > 1) {
            input.refuse(
                    "can have one column for the first day and one for the last; give each further one a statement of its own");
            return false;
        }
        List<Integer> found = named.with(TableOptions.Role.DAY).isEmpty() ? columnsOfDays() : List.of();
        if (ends.isEmpty()) {
            ends = found.stream()
                    .filter(column -> isEnd(layout.heading(column)))
                    .toList();
        }
        if (firsts.isEmpty()) {
            firsts = found.stream()
                    .filter(column -> !isEnd(layout.heading(column)))
                    .toList();
        }
        if (firsts.isEmpty()) {
            input.refuse("has no column of days; if it has, " + TableInput.write("column \"HEADING\""));
        } else if (firsts.size() > 1 || ends.size() > 1) {
            List<Integer> rivals = firsts.size() > 1 ? firsts : ends;
            input.refuse("is ambiguous: it has days in " + layout.list(rivals) + "; "
                    + (firsts.size() > 1
                            ? TableInput.write(
                                    "column " + layout.reference(rivals.get(0)),
                                    "column " + layout.reference(rivals.get(1)),
                                    layout.option(rivals.get(0), TableOptions.Role.FIRST) + " "
                                            + layout.option(rivals.get(1), TableOptions.Role.LAST))
                            : TableInput.write(
                                    layout.option(rivals.get(0), TableOptions.Role.LAST),
                                    layout.option(rivals.get(1), TableOptions.Role.LAST))));
        } else {
            first = firsts.get(0);
            end = ends.isEmpty() ? -1 : ends.get(0);
            endsBefore = named.with(TableOptions.Role.LAST).isEmpty()
                    && (!named.with(TableOptions.Role.RETURN).isEmpty() || isDayAfter(layout.heading(end)));
        }
        return first >= 0;
    }

    private static boolean isEnd(Heading heading) {
        return isDayAfter(heading) || (heading.has(HeadingWord.LAST) && !heading.has(HeadingWord.FIRST));
    }

    private static boolean isDayAfter(Heading heading) {
        return heading.has(HeadingWord.RETURN) || heading.says("dtend");
    }

    /** Those with dates, or else with numbers that a heading calls days, or that are all that the table has. */
    private List<Integer> columnsOfDays() {
        List<Integer> free = named.others().stream()
                .filter(column -> !layout.heading(column).has(HeadingWord.PAPERWORK))
                .toList();
        List<Integer> dates =
                free.stream().filter(column -> layout.profile(column).isDates()).toList();
        if (dates.isEmpty()) {
            dates = free.stream()
                    .filter(column -> layout.profile(column).hasDates())
                    .toList();
        }
        return !dates.isEmpty()
                ? dates
                : free.stream()
                        .filter(column -> layout.profile(column).hasNumbers())
                        .filter(column -> layout.heading(column)
                                        .isOnly(HeadingWord.DAY, HeadingWord.FIRST, HeadingWord.LAST)
                                || (column == 0 && layout.heading(0).text().isEmpty()))
                        .toList();
    }

    private BitSet readRows() {
        input.log().use(first, end < 0 ? "day" : "first");
        input.log().use(end, endsBefore ? "return" : "last");
        MonthColumns months = MonthColumns.find(layout, named.others(), first, input);
        WeekdayColumns weekdays = new WeekdayColumns(layout, named.others(), input);
        boolean dated = layout.profile(first).hasDates();
        Predicate<String> isDay = cell -> WrittenDate.of(cell) != null || (!dated && DayReader.isNumber(cell));
        // A line that starts with a digit is meant as a day, wherever it stands.
        List<DataRow> data = layout.data(
                first,
                isDay,
                row -> isDay.test(row.text(first)) || row.text(first).matches("\\d+[-/.].*"),
                input);
        List<DataRow> rows = new RowFilter(layout, named, input, false).keep(data);
        List<Cell> cells = new ArrayList<>();
        for (DataRow row : rows) {
            cells.add(months.whole(row, first));
            cells.add(months.whole(row, row.text(end).isEmpty() ? first : end));
        }
        cells.addAll(DayReader.evidence(data, rows, first, end));
        Predicate<int[]> forwards =
                days -> IntStream.range(0, rows.size()).allMatch(at -> days[2 * at] <= days[2 * at + 1]);
        Predicate<int[]> fitWeekdays = days -> IntStream.range(0, rows.size())
                .allMatch(at -> weekdays.agree(rows.get(at), days[2 * at], days[2 * at + 1]));
        int[] days = new DayReader(input, layout.heading(first), cells, forwards, fitWeekdays).read();
        BitSet all = new BitSet();
        for (int at = 0; days != null && at < rows.size() && !input.problems().hasGivenUp(); at++) {
            if (take(rows.get(at), days[2 * at], days[2 * at + 1], all)) {
                weekdays.warnIfContradicted(rows.get(at), days[2 * at], days[2 * at + 1]);
            }
        }
        LocalDate start = input.horizon().start();
        if (days != null
                && start != null
                && all.isEmpty()
                && Arrays.stream(days).noneMatch(day -> start.plusDays(day).getYear() == start.getYear())) {
            TableInput.warnOfOtherYears(input.file(), start, input.inSpec());
        }
        if (end < 0
                && all.cardinality() == input.horizon().days()
                && all.cardinality() >= 7
                && input.options().filters().isEmpty()) {
            input.inSpec()
                    .warning(
                            Code.TABLE,
                            input.file().span(),
                            Problems.quote(input.file().text())
                                    + " lists every day of the roster; if a column says which of them count, choose those with `where`");
        }
        return all;
    }

    /** Adds a row's days, and tells whether any is in the roster. */
    private boolean take(DataRow row, int written, int writtenEnd, BitSet all) {
        boolean hasEnd = !row.text(end).isEmpty();
        int from = inZone(row.cell(first), written);
        int to = hasEnd ? inZone(row.cell(end), writtenEnd) : from;
        if (to < from) {
            input.problems()
                    .error(
                            Code.TABLE,
                            row.cell(end).span(),
                            "these days end before they start: " + row.cell(end).quoted() + " is before "
                                    + row.cell(first).quoted());
            return false;
        }
        int last = endsBefore && to > from ? to - 1 : to;
        TimeOfDay time = TimeOfDay.of(row.text(end));
        if (to > from
                && input.isInside(to)
                && time != null
                && time.second() == 0
                && !endsBefore
                && named.with(TableOptions.Role.LAST).isEmpty()) {
            input.problems()
                    .warning(
                            Code.TABLE,
                            row.cell(end).span(),
                            "these days end at midnight, at the start of " + input.name(to) + ", and that day counts; "
                                    + TableInput.write(layout.option(end, TableOptions.Role.LAST))
                                    + " if such days do, or `" + layout.option(end, TableOptions.Role.RETURN)
                                    + "` if they do not");
        }
        if (last < 0 || from >= input.horizon().days()) {
            input.log().skip(row, "outside the roster");
            return false;
        }
        all.set(Math.max(0, from), Math.min(input.horizon().days(), last + 1));
        input.log().take(row.row(), null, input.name(from, last), null);
        return true;
    }

    private int inZone(Cell cell, int day) {
        TimeOfDay time = TimeOfDay.of(cell.text());
        LocalDate date = input.horizon().date(day).orElse(null);
        if (time == null || date == null || time.offset() == null) {
            return day;
        }
        if (input.options().zone() == null
                && time.isUtc()
                && time.second() >= 13 * TimeOfDay.HOUR
                && !time.endsDay()
                && (input.isInside(day) || day == -1)) {
            input.problems().warning(Code.TABLE, cell.span(), TableInput.UTC_WARNING);
        }
        return day + (int) (time.in(input.options().zone(), date).toLocalDate().toEpochDay() - date.toEpochDay());
    }
}
