package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Edit;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Range;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The requests that a table gives for the days of a horizon. Rows for other days are not held to anything but a date. */
public final class RequestTable {

    private static final int MOST_CLASHES_SHOWN = 5;

    private final Sheet sheet;
    private final RequestColumns.Choice columns;
    private final SortedMap<Integer, Bound> byDay = new TreeMap<>();
    private final Map<Integer, List<Row>> rows = new HashMap<>();
    private final Set<Integer> clashes = new HashSet<>();

    private RequestTable(Sheet sheet, RequestColumns.Choice columns) {
        this.sheet = sheet;
        this.columns = columns;
    }

    /** Returns null after reporting a fault. */
    public static @Nullable RequestTable read(
            Statement.RequestsFrom statement, Sheet sheet, Horizon horizon, Problems inSpec) {
        RequestColumns.Choice columns = new RequestColumns(statement, inSpec, sheet.problems()).find(sheet.table());
        if (columns == null) {
            return null;
        }
        Layout layout = columns.layout();
        int[] days = DayCells.read(
                layout.cells(layout.dayColumn()), horizon, reading -> isUnbroken(reading, horizon), sheet.problems());
        if (days == null) {
            return null;
        }
        RequestTable table = new RequestTable(sheet, columns);
        table.fill(days, horizon);
        return sheet.problems().errors() == 0 ? table : null;
    }

    /** Whether a reading gives every day of the horizon. */
    private static boolean isUnbroken(int[] days, Horizon horizon) {
        return Arrays.stream(days)
                        .filter(day -> day >= 0 && day < horizon.days())
                        .distinct()
                        .count()
                == horizon.days();
    }

    public SortedMap<Integer, Bound> byDay() {
        return Collections.unmodifiableSortedMap(byDay);
    }

    /** The edits that give a day of this table a wider range, in each row that it has. */
    public List<Edit> widen(int day, Range range) {
        Range old = Objects.requireNonNull(byDay.get(day)).range();
        Map<Integer, String> cells = new HashMap<>();
        if (columns.min() == columns.max()) {
            cells.put(
                    columns.min(),
                    range.min() == range.max()
                            ? "" + range.min()
                            : range.min() + ".." + (range.hasMax() ? range.max() : ""));
        } else {
            if (range.min() != old.min()) {
                cells.put(columns.min(), Integer.toString(range.min()));
            }
            if (range.max() != old.max()) {
                cells.put(columns.max(), range.hasMax() ? Integer.toString(range.max()) : "");
            }
        }
        return rows.getOrDefault(day, List.of()).stream()
                .map(row ->
                        sheet.replace(row, List.of(row.with(cells, sheet.table().separator()))))
                .toList();
    }

    private void fill(int[] days, Horizon horizon) {
        Layout layout = columns.layout();
        List<Cell> cells = new ArrayList<>(layout.cells(columns.min()));
        cells.addAll(columns.max() == columns.min() ? List.of() : layout.cells(columns.max()));
        Counts counts = new Counts(cells, sheet.problems());
        for (int index = 0; index < days.length && !sheet.problems().hasGivenUp(); index++) {
            Row row = layout.data().get(index);
            Range range =
                    days[index] >= 0 && days[index] < horizon.days() && fitsHeader(row) ? range(row, counts) : null;
            if (range != null) {
                add(days[index], row, range, horizon);
            }
        }
    }

    /** A comma in a number without quotes makes two cells of it, and the first alone would pass for the request. */
    private boolean fitsHeader(Row row) {
        Row header = columns.layout().header();
        int last = Math.max(columns.min(), columns.max());
        if (header == null
                || row.width() <= header.width()
                || row.cell(header.width()).isEmpty()
                || !row.cell(last + 1).matches("\\d+")) {
            return true;
        }
        sheet.problems()
                .error(
                        row.span(header.width()),
                        "this row has more cells than the header; put quotes round any cell that has a `"
                                + sheet.table().separator() + "` in it");
        return false;
    }

    /** Null for a row that leaves the request open, and after reporting a fault. */
    private @Nullable Range range(Row row, Counts counts) {
        Cell least = new Cell(row, columns.min());
        Cell most = new Cell(row, columns.max());
        if (least.text().isEmpty() && most.text().isEmpty()) {
            return null;
        }
        if (columns.min() == columns.max()) {
            return counts.range(least);
        }
        int min = least.text().isEmpty() ? 0 : counts.count(least);
        int max = most.text().isEmpty() ? Range.NO_MAX : counts.count(most);
        if (max >= 0 && max < min) {
            sheet.problems().error(least.span(), "the minimum, " + min + ", is above the maximum, " + max);
        }
        return min < 0 || max < min ? null : new Range(min, max);
    }

    private void add(int day, Row row, Range range, Horizon horizon) {
        rows.computeIfAbsent(day, first -> new ArrayList<>()).add(row);
        Bound earlier = byDay.get(day);
        if (earlier == null) {
            byDay.put(day, new Bound(range, row.rule(sheet.file())));
        } else if (!earlier.range().equals(range) && clashes.add(day) && clashes.size() <= MOST_CLASHES_SHOWN) {
            String name = horizon.date(day).map(LocalDate::toString).orElse("day " + (day + 1));
            sheet.problems()
                    .error(
                            row.span(columns.layout().dayColumn()),
                            name + " is given twice, with different values; the first is on line "
                                    + earlier.rule().line()
                                    + (clashes.size() == MOST_CLASHES_SHOWN
                                            ? "; further such days are not shown"
                                            : ""));
        }
    }
}
