package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that give days and requests. Where there is a choice, the spec must make it. */
final class RequestColumns {

    /** The columns for each end of the requests, or -1. They are the same for a column of ranges. */
    record Choice(Layout layout, int min, int max) {}

    private static final int TOP_ROWS = 10;
    private static final Set<String> DAY = Set.of("day", "date");
    private static final Set<String> MIN = Set.of("min", "minimum");
    private static final Set<String> MAX = Set.of("max", "maximum");

    private final Statement.RequestsFrom statement;
    private final Problems inSpec;
    private final Problems inTable;

    RequestColumns(Statement.RequestsFrom statement, Problems inSpec, Problems inTable) {
        this.statement = statement;
        this.inSpec = inSpec;
        this.inTable = inTable;
    }

    /** Returns null after reporting a fault. */
    @Nullable
    Choice find(Table table) {
        List<Row> rows = belowTitles(table.rows());
        int[] dates = Layout.census(rows, cell -> WrittenDate.of(cell) != null);
        int[] numbers = Layout.census(rows, cell -> DayCells.number(cell) >= 0);
        int dateColumn = Layout.fullest(dates);
        boolean dated = dateColumn >= 0;
        int column = dated ? dateColumn : numberColumn(table, numbers);
        Predicate<String> isDay = cell -> dated ? WrittenDate.of(cell) != null : DayCells.number(cell) >= 0;
        Layout layout = column < 0 ? null : Layout.of(table, column, isDay, row -> false, inTable);
        if (layout == null || layout.data().isEmpty()) {
            return refuse(
                    table.rows().isEmpty()
                            ? "is empty"
                            : "has no row with a date or a day's number, and a request after a `,`, a `;` or a tab");
        }
        List<Integer> others = new ArrayList<>();
        for (int other = 0; other < dates.length; other++) {
            if (other != column && dated && 2 * dates[other] > layout.data().size()) {
                if (!layout.isHeaded(column, DAY) && differ(layout, other)) {
                    return refuse("has dates in more than one column: " + layout.list(List.of(column, other))
                            + "; give each day a row, and put its date first, under the heading `date`");
                }
            } else if (other != column) {
                others.add(other);
            }
        }
        Name named = statement.column();
        return named == null ? unnamed(layout, others) : named(layout, others, named);
    }

    /** A date in a title says nothing about the columns. Titles are known by a header after them that names days. */
    private static List<Row> belowTitles(List<Row> rows) {
        for (int index = 0; index < Math.min(rows.size() - 1, TOP_ROWS); index++) {
            Row row = rows.get(index);
            if (IntStream.range(0, row.width()).anyMatch(column -> DAY.contains(Spelling.key(row.cell(column))))) {
                return rows.subList(index + 1, rows.size());
            }
        }
        return rows;
    }

    private static int numberColumn(Table table, int[] numbers) {
        for (Row row : table.rows().subList(0, Math.min(table.rows().size(), TOP_ROWS))) {
            for (int column = 0; column < numbers.length; column++) {
                if (numbers[column] > 0 && DAY.contains(Spelling.key(row.cell(column)))) {
                    return column;
                }
            }
        }
        // Otherwise numbers further right would be taken for days where the first column has weekdays or bad dates.
        return numbers.length > 0 && numbers[0] > 0 ? 0 : -1;
    }

    private static boolean differ(Layout layout, int column) {
        return layout.data().stream()
                .anyMatch(row -> !Objects.equals(
                        WrittenDate.of(row.cell(column)), WrittenDate.of(row.cell(layout.dayColumn()))));
    }

    private @Nullable Choice named(Layout layout, List<Integer> others, Name name) {
        String key = Spelling.key(name.text());
        List<Integer> headed = others.stream()
                .filter(column -> !layout.heading(column).isEmpty())
                .toList();
        List<Integer> found = headed.stream()
                .filter(column -> Spelling.key(layout.heading(column)).equals(key))
                .toList();
        if (found.size() == 1) {
            return single(layout, found.get(0));
        }
        String nearest = Spelling.nearest(
                name.text(), headed.stream().map(layout::heading).toList());
        String file = Problems.quote(statement.file().text());
        String message = found.size() > 1
                ? file + " has " + found.size() + " columns headed " + Problems.quote(name.text())
                : file + " has no column " + Problems.quote(name.text()) + "; "
                        + (nearest != null
                                ? "did you mean " + Problems.quote(nearest) + "?"
                                : headed.isEmpty() ? "it has no header" : "it has " + layout.list(headed));
        inSpec.error(name.span(), message);
        return null;
    }

    private @Nullable Choice unnamed(Layout layout, List<Integer> others) {
        List<Integer> mins =
                others.stream().filter(column -> layout.isHeaded(column, MIN)).toList();
        List<Integer> maxes =
                others.stream().filter(column -> layout.isHeaded(column, MAX)).toList();
        if (mins.size() == 1 && maxes.size() == 1 && !mins.equals(maxes)) {
            return new Choice(
                    layout,
                    statement.end() == Statement.End.MAX ? -1 : mins.get(0),
                    statement.end() == Statement.End.MIN ? -1 : maxes.get(0));
        }
        int[] counts = Layout.census(layout.data(), Counts::isMeant);
        int[] filled = Layout.census(layout.data(), cell -> !cell.isEmpty());
        List<Integer> numeric = others.stream()
                .filter(column -> column < counts.length && counts[column] > 0)
                .toList();
        List<Integer> choices = !numeric.isEmpty()
                ? withoutRowNumbers(layout, numeric)
                : others.stream()
                        .filter(column -> column < filled.length && filled[column] > 0)
                        .limit(1)
                        .toList();
        if (choices.size() == 1) {
            return single(layout, choices.get(0));
        }
        if (choices.isEmpty()) {
            return refuse("has no column of requests");
        }
        String first = choices.stream()
                .map(layout::heading)
                .filter(heading -> !heading.isEmpty())
                .findFirst()
                .orElse(null);
        boolean unheaded =
                choices.stream().anyMatch(column -> layout.heading(column).isEmpty());
        return refuse("has numbers in more than one column: " + layout.list(choices) + "; "
                + (first == null
                        ? "add a header such as `date,min,max`"
                        : "choose one, as in " + Problems.quote("column \"" + first + "\""))
                + (unheaded ? ", and put quotes round any number that has a comma in it" : ""));
    }

    /** Some programs number the rows in a first column without a heading. */
    private static List<Integer> withoutRowNumbers(Layout layout, List<Integer> numeric) {
        boolean numbered = numeric.size() > 1
                && numeric.get(0) == 0
                && layout.header() != null
                && layout.heading(0).isEmpty();
        return numbered ? numeric.subList(1, numeric.size()) : numeric;
    }

    private Choice single(Layout layout, int column) {
        boolean min = layout.isHeaded(column, MIN);
        boolean max = layout.isHeaded(column, MAX);
        Statement.End end = statement.end() != Statement.End.BOTH || min == max
                ? statement.end()
                : min ? Statement.End.MIN : Statement.End.MAX;
        return new Choice(layout, end == Statement.End.MAX ? -1 : column, end == Statement.End.MIN ? -1 : column);
    }

    private @Nullable Choice refuse(String cause) {
        inSpec.error(statement.file().span(), Problems.quote(statement.file().text()) + " " + cause);
        return null;
    }
}
