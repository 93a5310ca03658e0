package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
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

    private WrittenDate.@Nullable Order chosen;
    private @Nullable Consumer<String> told;

    public DayCells(List<Cell> cells, Horizon horizon, Problems problems) {
        this.cells = cells;
        this.horizon = horizon;
        this.problems = problems;
        written = new WrittenDate[cells.size()];
    }

    /** The number by which spreadsheets know a date. */
    static long serial(LocalDate date) {
        return date.toEpochDay() - SERIAL_ORIGIN.toEpochDay();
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
        return new DayCells(cells, horizon, problems).read(List.of(plausible));
    }

    /**
     * For a table whose statement can choose the order of day and month.
     *
     * @param order the one that it does choose, or null
     * @param listener is told how the days were read
     */
    public DayCells choosing(WrittenDate.@Nullable Order order, Consumer<String> listener) {
        chosen = order;
        told = listener;
        return this;
    }

    /** The same, with several tests of what makes sense. One that no reading passes is not applied. */
    public int @Nullable [] read(List<Predicate<int[]>> tests) {
        if (!eachIsADay()) {
            return null;
        }
        Map<WrittenDate.Order, int[]> readings = new EnumMap<>(WrittenDate.Order.class);
        Map<WrittenDate.Order, Cell> refuters = new EnumMap<>(WrittenDate.Order.class);
        for (WrittenDate.Order order : orders()) {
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
                    Code.TABLE,
                    monthFirst.span(),
                    "the dates do not agree: " + monthFirst.quoted() + " cannot have the day first, and "
                            + dayFirst.quoted() + " on line " + dayFirst.row().line() + " cannot have the month first");
            return null;
        }
        boolean inDoubt = readings.size() > 1 || !refuters.isEmpty() || chosen != null;
        for (Predicate<int[]> test : tests) {
            if (readings.size() > 1 && readings.values().stream().anyMatch(test)) {
                readings.values().removeIf(test.negate());
            }
        }
        WrittenDate.Order order = new DateOrders(cells, horizon, told != null, problems).choose(readings);
        if (order != null && told != null && !cells.isEmpty()) {
            boolean numbered =
                    written[0] == null && !isSerial(number(cells.get(0).text()));
            told.accept(numbered ? "the roster's day numbers" : inDoubt ? "dates, " + order.words() : "dates");
        }
        return order == null ? null : readings.get(order);
    }

    private List<WrittenDate.Order> orders() {
        return chosen == null ? List.of(WrittenDate.Order.values()) : List.of(chosen);
    }

    private boolean eachIsADay() {
        int errors = problems.errors();
        boolean dated = cells.stream().anyMatch(cell -> WrittenDate.of(cell.text()) != null);
        for (int index = 0; index < written.length && !problems.hasGivenUp(); index++) {
            Cell cell = cells.get(index);
            boolean repeated = index > 0
                    && cell.row().equals(cells.get(index - 1).row())
                    && cell.column() == cells.get(index - 1).column();
            written[index] = repeated ? written[index - 1] : WrittenDate.of(cell.text());
            if (repeated) {
                continue;
            }
            WrittenDate date = written[index];
            int at = index;
            if (date != null && horizon.start() == null) {
                problems.error(
                        Code.TABLE,
                        cell.span(),
                        "this table has dates and the roster has none; give the roster a first date, as in `days "
                                + horizon.days() + " from 2027-01-04`");
                return false;
            }
            if (date != null && !date.hasYear() && horizon.days() > 365) {
                problems.error(
                        Code.TABLE, cell.span(), cell.quoted() + " has no year, and the roster is longer than one");
                return false;
            }
            if (date == null && (number(cell.text()) < 1 || (dated && !isSerial(number(cell.text()))))) {
                problems.error(
                        Code.TABLE,
                        cell.span(),
                        "expected " + (dated ? "a date such as `2027-01-04`" : "a date, or a day's number from 1")
                                + ", but found " + (cell.text().isEmpty() ? "an empty cell" : cell.quoted()));
            } else if (orders().stream().allMatch(order -> day(at, order) == null)) {
                boolean named = date != null && date.weekday() != null;
                problems.error(
                        Code.TABLE,
                        cell.span(),
                        "there is no date " + cell.quoted() + (chosen == null ? "" : " with the " + chosen.words())
                                + (named ? ", or it is on another weekday" : ""));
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
