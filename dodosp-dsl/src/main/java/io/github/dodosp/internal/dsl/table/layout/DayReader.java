package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table that name days: dates, the roster's day numbers, or days of the month. */
public final class DayReader {
    private final TableInput input;
    private final Horizon horizon;
    private final Heading heading;
    private final List<Cell> cells;
    private final Predicate<int[]> plausible;
    private final Predicate<int[]> fitsWeekdays;

    /**
     * @param heading of the column, or of the first of several
     * @param plausible whether one reading of all the cells makes sense for this kind of table
     * @param fitsWeekdays whether a reading agrees with the weekdays that other cells name
     */
    public DayReader(
            TableInput input,
            Heading heading,
            List<Cell> cells,
            Predicate<int[]> plausible,
            Predicate<int[]> fitsWeekdays) {
        this.input = input;
        this.horizon = input.horizon();
        this.heading = heading;
        this.cells = cells;
        this.plausible = plausible;
        this.fitsWeekdays = fitsWeekdays.and(this::fitsOwnWeekdays);
    }

    /** Whether a cell could name a day in a table that has no dates. */
    public static boolean isNumber(String cell) {
        return DayCells.number(cell) >= 0 || DaysOfMonth.number(cell) > 0;
    }

    /** The valid dates in rows that are left out, which still show whether the day or the month is first. */
    public static List<Cell> evidence(List<DataRow> all, List<DataRow> kept, int... columns) {
        List<Cell> cells = new ArrayList<>();
        Iterator<DataRow> each = kept.iterator();
        DataRow next = each.hasNext() ? each.next() : null;
        for (DataRow row : all) {
            if (row.equals(next)) {
                next = each.hasNext() ? each.next() : null;
                continue;
            }
            for (int column : columns) {
                WrittenDate date = WrittenDate.of(row.text(column));
                if (date != null && date.showsOrder()) {
                    cells.add(row.cell(column));
                }
            }
        }
        return cells;
    }

    /** Each cell's day, counted from the roster's first, or null after reporting a fault. */
    public int @Nullable [] read() {
        TableOptions.Dates chosen = input.options().dates();
        int[] numbers = new int[cells.size()];
        boolean small = !cells.isEmpty();
        for (int index = 0; small && index < numbers.length; index++) {
            numbers[index] = DaysOfMonth.number(cells.get(index).text());
            small = numbers[index] > 0;
        }
        boolean marked = small && cells.stream().anyMatch(cell -> DayCells.number(cell.text()) < 0);
        if (chosen == TableOptions.Dates.DAY_OF_MONTH
                || (small
                        && chosen == null
                        && (marked || (heading.has(HeadingWord.MONTH) && heading.has(HeadingWord.DAY))))) {
            return daysOfMonth(small ? numbers : null);
        }
        if (small && chosen == null && horizon.start() != null) {
            return eitherNumbers(numbers);
        }
        return new DayCells(cells, horizon, input.problems())
                .choosing(order(chosen), input.log()::dates)
                .read(List.of(fitsWeekdays, plausible));
    }

    private static WrittenDate.@Nullable Order order(TableOptions.@Nullable Dates chosen) {
        return chosen == null
                ? null
                : switch (chosen) {
                    case DAY_FIRST -> WrittenDate.Order.DAY_FIRST;
                    case MONTH_FIRST -> WrittenDate.Order.MONTH_FIRST;
                    case YEAR_FIRST -> WrittenDate.Order.YEAR_FIRST;
                    case DAY_NUMBER, DAY_OF_MONTH, WEEKDAY_FROM_MONDAY, WEEKDAY_FROM_SUNDAY -> null;
                };
    }

    private boolean fitsOwnWeekdays(int[] days) {
        return IntStream.range(0, days.length).allMatch(index -> {
            DayOfWeek named = DaysOfMonth.weekday(cells.get(index).text());
            return named == null || !input.isInside(days[index]) || named == horizon.weekday(days[index]);
        });
    }

    private int @Nullable [] daysOfMonth(int @Nullable [] numbers) {
        if (cells.isEmpty()) {
            return new int[0];
        }
        if (numbers == null) {
            Cell wrong = cells.stream()
                    .filter(cell -> DaysOfMonth.number(cell.text()) < 0)
                    .findFirst()
                    .orElseThrow();
            return fail(wrong, "expected a day of the month, from 1 to 31, but found " + wrong.quoted());
        }
        if (horizon.start() == null) {
            return fail(
                    cells.get(0),
                    "these are days of the month, and the roster has no dates; give it a first date, as in `days "
                            + horizon.days() + " from 2027-01-04`");
        }
        List<int[]> placements = DaysOfMonth.placements(numbers, horizon);
        List<int[]> fitting = placements.stream().filter(fitsWeekdays).toList();
        List<int[]> left = fitting.isEmpty() ? placements : fitting;
        if (left.size() != 1) {
            return fail(cells.get(0), "the table does not show which month these days are in; write whole dates");
        }
        if (!fitsOwnWeekdays(left.get(0))) {
            return fail(
                    cells.get(0), "these days of the month fall on other weekdays in the roster; write whole dates");
        }
        input.log().dates("days of the month");
        return left.get(0);
    }

    /** Numbers up to 31 count the roster's days, unless the table shows that they may be days of the month. */
    private int @Nullable [] eitherNumbers(int[] numbers) {
        int[] counted = Arrays.stream(numbers).map(number -> number - 1).toArray();
        List<int[]> placements = DaysOfMonth.placements(numbers, horizon);
        int[] dated = placements.stream().filter(fitsWeekdays).findFirst().orElse(null);
        boolean contradicted = !fitsWeekdays.test(counted);
        boolean fromOne = numbers[0] == 1;
        long inside = dated == null ? 0 : DaysOfMonth.inside(dated, horizon);
        if (dated != null && inside > 0 && !DaysOfMonth.agreeInside(counted, dated, horizon)) {
            boolean fills =
                    Arrays.stream(dated).filter(input::isInside).distinct().count() == horizon.days();
            boolean inOrder = IntStream.range(1, dated.length).allMatch(at -> dated[at] >= dated[at - 1]);
            boolean wraps = inOrder && IntStream.range(1, numbers.length).anyMatch(at -> numbers[at] < numbers[at - 1]);
            boolean fitsBetter = inside > DaysOfMonth.inside(counted, horizon);
            if (!fromOne && (contradicted || (fills && (wraps || fitsBetter)))) {
                return daysOfMonth(numbers);
            }
            if (contradicted || (!fromOne && (wraps || fitsBetter)) || heading.says("date", "datum", "fecha")) {
                return ambiguous(counted, dated);
            }
        }
        input.log().dates("the roster's day numbers");
        return counted;
    }

    private int @Nullable [] ambiguous(int[] counted, int[] dated) {
        int at = IntStream.range(0, counted.length)
                .filter(index -> counted[index] != dated[index] && input.isInside(dated[index]))
                .findFirst()
                .orElse(0);
        return fail(
                cells.get(at),
                "these numbers are ambiguous: " + cells.get(at).quoted() + " can be that day of the roster, "
                        + input.name(counted[at]) + ", or that day of the month, " + input.name(dated[at]) + "; "
                        + TableInput.write("dates by day number", "dates by day of month"));
    }

    private int @Nullable [] fail(Cell cell, String message) {
        input.problems().error(Code.TABLE, cell.span(), message);
        return null;
    }
}
