package io.github.dodosp.internal.dsl.table.requests;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.CellEdits;
import io.github.dodosp.internal.dsl.table.Counts;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.DayHeader;
import io.github.dodosp.internal.dsl.table.layout.MonthColumns;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.RowFilter;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.dsl.table.layout.WeekdayColumns;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The requests that a table gives for the days of a roster. Of other rows, only the day is checked. */
public final class RequestTable {
    static final String NO_ROWS =
            "has no row with a date, a weekday or a day's number, and a request after a `,`, a `;` or a tab";

    private static final int MOST_CLASHES_SHOWN = 5;

    /** A row and the days that it gives a request. Rows for the same weekdays share the array. */
    @SuppressWarnings("ArrayRecordComponent") // The shared array is the key by which such rows are found.
    private record Source(DataRow row, int[] days, Range range) {}

    private final TableLayout layout;
    private final TableInput input;
    private final DayColumn days;
    private final CountColumns columns;
    private final SortedMap<Integer, Bound> byDay = new TreeMap<>();
    private final Map<Integer, Source> firstSources = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();
    private int clashes;
    private boolean warnedOfParts;

    private RequestTable(TableLayout layout, DayColumn days, CountColumns columns, TableInput input) {
        this.layout = layout;
        this.days = days;
        this.columns = columns;
        this.input = input;
    }

    /** Returns null after reporting a fault. */
    public static @Nullable RequestTable read(TableInput input) {
        TableLayout layout = layout(input);
        NamedColumns named = NamedColumns.find(layout, input);
        DayColumn days = named == null ? null : DayColumn.find(layout, named, input);
        if (named == null || days == null) {
            return null;
        }
        input.log().use(days.column(), "day");
        MonthColumns months = days.kind() == DayColumn.Kind.NUMBERS
                ? MonthColumns.find(layout, named.others(), days.column(), input)
                : MonthColumns.NONE;
        WeekdayColumns weekdays = new WeekdayColumns(layout, named.others(), input);
        // Among dates, a row for a weekday is data too, so that it is not passed over as a title.
        List<DataRow> data = layout.data(
                days.column(),
                days::isDay,
                row -> row.filled(2) == 2 && Weekdays.of(row.text(days.column())) != null,
                input);
        if (data.isEmpty()) {
            input.refuse(NO_ROWS);
            return null;
        }
        CountColumns columns = CountColumns.find(layout, named, input);
        if (columns == null) {
            return null;
        }
        input.log().use(columns.min(), columns.min() == columns.max() ? "request" : "min");
        input.log().use(columns.max(), "max");
        List<DataRow> kept = new RowFilter(layout, named, input, false).keep(data);
        int[][] byRow = new RowDays(layout, days, input).read(data, kept, months, weekdays);
        if (byRow == null) {
            return null;
        }
        RequestTable table = new RequestTable(layout, days, columns, input);
        table.fill(kept, byRow);
        return input.problems().errors() == 0 ? table : null;
    }

    /** A table whose days run across is read on its side, with the labels in its first column for a header. */
    static TableLayout layout(TableInput input) {
        List<Row> rows = input.sheet().table().rows();
        DayHeader across = DayHeader.find(rows, cell -> false);
        TableLayout layout;
        if (across == null) {
            layout = TableLayout.of(DataRow.down(rows), input.options().headings(), cell -> false);
        } else {
            int top = across.weekdays() == null
                    ? across.index()
                    : Math.min(across.index(), rows.indexOf(across.weekdays()));
            List<DataRow> records = DataRow.across(rows.subList(top, rows.size()), across.index() - top);
            layout = records.get(0).cell(0).column() < across.columns().get(0)
                    ? TableLayout.headedByFirst(records)
                    : TableLayout.withoutHeader(records);
        }
        input.log().layout(layout, across != null);
        return layout;
    }

    public SortedMap<Integer, Bound> byDay() {
        return Collections.unmodifiableSortedMap(byDay);
    }

    /** Gives days wider ranges, in each row that they have. A weekday's row is widened for all its days. */
    public void widen(Map<Integer, Range> wanted, CellEdits edits) {
        for (Source source : sources) {
            Range old = source.range();
            int min = old.min();
            int max = old.max();
            for (int day : source.days()) {
                min = Math.min(min, wanted.getOrDefault(day, old).min());
                max = Math.max(max, wanted.getOrDefault(day, old).max());
            }
            Range range = new Range(min, max);
            BiConsumer<Integer, String> write =
                    (column, text) -> edits.put(input.sheet(), source.row().cell(column), text);
            if (columns.min() == columns.max() && !range.equals(old)) {
                write.accept(columns.min(), show(range));
            }
            if (columns.min() != columns.max() && min != old.min()) {
                write.accept(columns.min(), Integer.toString(min));
            }
            if (columns.min() != columns.max() && max != old.max()) {
                write.accept(columns.max(), range.hasMax() ? Integer.toString(max) : "");
            }
        }
    }

    private static String show(Range range) {
        return range.min() == range.max() ? "" + range.min() : range.min() + ".." + (range.hasMax() ? range.max() : "");
    }

    private void fill(List<DataRow> rows, int[][] byRow) {
        List<Cell> cells = new ArrayList<>();
        for (int column : new TreeSet<>(List.of(columns.min(), columns.max())).tailSet(0)) {
            rows.forEach(row -> cells.add(row.cell(column)));
        }
        Counts counts = new Counts(cells, input.problems());
        IdentityHashMap<int[], Source> seen = new IdentityHashMap<>();
        IdentityHashMap<int[], String> weekdayNames = new IdentityHashMap<>();
        for (int index = 0; index < byRow.length && !input.problems().hasGivenUp(); index++) {
            DataRow row = rows.get(index);
            Range range = byRow[index].length > 0 && fitsHeader(row) ? range(row, counts) : null;
            if (range == null) {
                input.log().skip(row, byRow[index].length == 0 ? "outside the roster" : "no request");
                continue;
            }
            Source source = new Source(row, byRow[index], range);
            sources.add(source);
            Source earlier = source.days().length > 1 ? seen.putIfAbsent(source.days(), source) : null;
            if (earlier == null) {
                add(source);
            } else {
                compare(source.days()[0], earlier, source);
            }
            String named = days.kind() == DayColumn.Kind.DATES || days.kind() == DayColumn.Kind.NUMBERS
                    ? input.name(source.days()[0])
                    : weekdayNames.computeIfAbsent(source.days(), this::weekdays);
            input.log().take(countCell(row).row(), null, named, show(range));
        }
    }

    private String weekdays(int[] named) {
        return Arrays.stream(named, 0, Math.min(7, named.length))
                .mapToObj(day -> Weekdays.name(input.horizon().weekday(day))
                        .substring(0, 3)
                        .toLowerCase(Locale.ROOT))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private Cell countCell(DataRow row) {
        return row.cell(columns.min() >= 0 ? columns.min() : columns.max());
    }

    /** A comma in a number without quotes makes two cells of it, and the first alone would pass for the request. */
    private boolean fitsHeader(DataRow row) {
        DataRow header = layout.header();
        int last = Math.max(columns.min(), columns.max());
        if (header == null
                || row.text(header.width()).isEmpty()
                || !row.text(last + 1).matches("\\d+")) {
            return true;
        }
        input.problems()
                .error(
                        Code.TABLE,
                        row.cell(header.width()).span(),
                        "this row has more cells than the header; put quotes round any cell that has a `"
                                + input.sheet().table().separator() + "` in it");
        return false;
    }

    /** Null for a row that leaves the request open, and after reporting a fault. */
    private @Nullable Range range(DataRow row, Counts counts) {
        boolean hasMin = !row.text(columns.min()).isEmpty();
        boolean hasMax = !row.text(columns.max()).isEmpty();
        if (!hasMin && !hasMax) {
            return null;
        }
        if (columns.min() == columns.max()) {
            return counts.range(row.cell(columns.min()));
        }
        int min = hasMin ? counts.count(row.cell(columns.min())) : 0;
        int max = hasMax ? counts.count(row.cell(columns.max())) : Range.NO_MAX;
        if (max >= 0 && max < min) {
            input.problems()
                    .error(
                            Code.TABLE,
                            row.cell(columns.min()).span(),
                            "the minimum, " + min + ", is above the maximum, " + max);
        }
        return min < 0 || max < min ? null : new Range(min, max);
    }

    private void add(Source source) {
        Bound bound = new Bound(
                source.range(), countCell(source.row()).row().rule(input.sheet().file()));
        Source compared = null;
        for (int day : source.days()) {
            Source earlier = firstSources.putIfAbsent(day, source);
            if (earlier == null) {
                byDay.put(day, bound);
            } else if (compared == null || !earlier.row().equals(compared.row())) {
                compared = earlier;
                compare(day, earlier, source);
            }
        }
    }

    /** Two rows for one day must agree. If they are for two shifts or wards, even that is likely to be a misreading. */
    private void compare(int day, Source earlier, Source later) {
        boolean agree = earlier.range().equals(later.range());
        if (agree ? warnedOfParts : ++clashes > MOST_CLASHES_SHOWN) {
            return;
        }
        int part = layout.columns().stream()
                .filter(column ->
                        !input.log().isUsed(column) && layout.profile(column).isText())
                .filter(column -> !layout.heading(column).says("note", "notes", "comment", "comments", "id"))
                .filter(column -> !earlier.row().text(column).isEmpty()
                        && !later.row().text(column).isEmpty()
                        && !earlier.row()
                                .text(column)
                                .equalsIgnoreCase(later.row().text(column)))
                .findFirst()
                .orElse(-1);
        String advice = part < 0
                ? ""
                : ". The rows differ in " + layout.name(part) + "; add them up, or "
                        + TableInput.write("where " + layout.reference(part) + " is "
                                + TableInput.inQuotes(earlier.row().text(part)));
        Cell cell = later.row().cell(days.column());
        String first = "the first is on line "
                + earlier.row().cell(days.column()).span().line();
        if (!agree) {
            input.problems()
                    .error(
                            Code.DUPLICATE,
                            cell.span(),
                            input.name(day) + " is given twice, with different values; " + first
                                    + (clashes == MOST_CLASHES_SHOWN ? "; further such days are not shown" : "")
                                    + advice);
        } else if (part >= 0) {
            warnedOfParts = true;
            input.problems()
                    .warning(
                            Code.DUPLICATE,
                            cell.span(),
                            input.name(day) + " is given twice, and counts once; " + first + advice);
        }
    }
}
