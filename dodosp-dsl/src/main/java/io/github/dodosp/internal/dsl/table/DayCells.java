package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Horizon;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a table that name days, all together, since together they show whether day or month is first. */
public final class DayCells {

    /** The day that spreadsheets number 0. */
    private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

    private static final int LAST_SERIAL = 80_000;
    private static final Pattern NUMBER =
            Pattern.compile("(?:day\\h*)?(\\d{1,9})(?:[.,]0{1,2})?", Pattern.CASE_INSENSITIVE);

    private final List<Cell> cells;
    private final Horizon horizon;
    private final Problems problems;
    private final @Nullable WrittenDate[] written;

    private DayCells(List<Cell> cells, Horizon horizon, Problems problems) {
        this.cells = cells;
        this.horizon = horizon;
        this.problems = problems;
        written = cells.stream().map(cell -> WrittenDate.of(cell.text())).toArray(WrittenDate[]::new);
    }

    /** The number in a cell such as {@code 3} or {@code day 3}, or -1. */
    public static int number(String cell) {
        Matcher matcher = NUMBER.matcher(cell);
        return cell.length() < 20 && matcher.matches() ? Integer.parseInt(matcher.group(1)) : -1;
    }

    /**
     * Returns each cell's day, counted from the horizon's first, or null after reporting a fault.
     *
     * @param plausible whether one reading of all the cells makes sense for this kind of table
     */
    public static int @Nullable [] read(
            List<Cell> cells, Horizon horizon, Predicate<int[]> plausible, Problems problems) {
        return new DayCells(cells, horizon, problems).read(plausible);
    }

    private int @Nullable [] read(Predicate<int[]> plausible) {
        if (!eachIsADay()) {
            return null;
        }
        Map<WrittenDate.Order, int[]> readings = new EnumMap<>(WrittenDate.Order.class);
        Map<WrittenDate.Order, Cell> refuters = new EnumMap<>(WrittenDate.Order.class);
        for (WrittenDate.Order order : WrittenDate.Order.values()) {
            int[] days = new int[written.length];
            for (int index = 0; index < days.length && !refuters.containsKey(order); index++) {
                Integer day = day(index, order);
                if (day == null) {
                    refuters.put(order, cells.get(index));
                } else {
                    days[index] = day;
                }
            }
            if (!refuters.containsKey(order)
                    && readings.values().stream().noneMatch(other -> Arrays.equals(other, days))) {
                readings.put(order, days);
            }
        }
        if (readings.isEmpty()) {
            Cell monthFirst = Objects.requireNonNull(refuters.get(WrittenDate.Order.DAY_FIRST));
            Cell dayFirst = Objects.requireNonNull(refuters.get(WrittenDate.Order.MONTH_FIRST));
            problems.error(
                    monthFirst.span(),
                    "the dates do not agree: " + monthFirst.quoted() + " cannot have the day first, and "
                            + dayFirst.quoted() + " on line " + dayFirst.row().line() + " cannot have the month first");
            return null;
        }
        if (readings.values().stream().anyMatch(plausible)) {
            readings.values().removeIf(plausible.negate());
        }
        return new DateOrders(cells, horizon, problems).choose(readings);
    }

    private boolean eachIsADay() {
        int errors = problems.errors();
        boolean dated = Arrays.stream(written).anyMatch(Objects::nonNull);
        for (int index = 0; index < written.length && !problems.hasGivenUp(); index++) {
            Cell cell = cells.get(index);
            if (index > 0 && cell.equals(cells.get(index - 1))) {
                continue;
            }
            WrittenDate date = written[index];
            int at = index;
            if (date != null && horizon.start() == null) {
                problems.error(
                        cell.span(),
                        "this table has dates and the roster has none; give the roster a first date, as in `days "
                                + horizon.days() + " from 2027-01-04`");
                return false;
            }
            if (date != null && !date.hasYear() && horizon.days() > 365) {
                problems.error(cell.span(), cell.quoted() + " has no year, and the roster is longer than one");
                return false;
            }
            if (date == null && (number(cell.text()) < 1 || (dated && !isSerial(number(cell.text()))))) {
                problems.error(
                        cell.span(),
                        "expected " + (dated ? "a date such as `2027-01-04`" : "a date, or a day's number from 1")
                                + ", but found " + (cell.text().isEmpty() ? "an empty cell" : cell.quoted()));
            } else if (Arrays.stream(WrittenDate.Order.values()).allMatch(order -> day(at, order) == null)) {
                boolean named = date != null && date.weekday() != null;
                problems.error(
                        cell.span(),
                        "there is no date " + cell.quoted() + (named ? ", or it is on another weekday" : ""));
            }
        }
        return problems.errors() == errors;
    }

    private boolean isSerial(int number) {
        return horizon.start() != null && number > Limits.DAYS && number <= LAST_SERIAL;
    }

    private @Nullable Integer day(int index, WrittenDate.Order order) {
        WrittenDate cell = written[index];
        int number = cell == null ? number(cells.get(index).text()) : 0;
        if (cell == null && !isSerial(number)) {
            return number - 1;
        }
        LocalDate start = Objects.requireNonNull(horizon.start());
        LocalDate date =
                cell == null ? SERIAL_ORIGIN.plusDays(number) : cell.read(order, start.plusDays(horizon.days() / 2));
        return date == null ? null : Integer.valueOf((int) (date.toEpochDay() - start.toEpochDay()));
    }
}
