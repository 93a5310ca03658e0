package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table with a day in each row, parted into its header and its data. Titles above them and notes below are left out.
 *
 * @param dayColumn the first column that names days
 */
record Layout(@Nullable Row header, List<Row> data, int dayColumn) {

    /** Columns further right are not looked at. */
    static final int MOST_COLUMNS = 1_000;

    private static final Pattern DATE_LIKE = Pattern.compile("\\d{1,4}\\p{Punct}\\w{1,9}\\p{Punct}\\d{1,5}\\w?");

    /**
     * Takes the rows from the first to the last that has a day. Any row among them is data, so that a fault in it shows.
     *
     * @param isData whether a row without a day is data all the same
     */
    static Layout of(Table table, int dayColumn, Predicate<String> isDay, Predicate<Row> isData, Problems problems) {
        List<Row> rows = table.rows();
        Predicate<Row> counts = row -> isData.test(row)
                || (row.filled(2) == 2
                        && (isDay.test(row.cell(dayColumn))
                                || DATE_LIKE.matcher(row.cell(dayColumn)).matches()));
        int first = 0;
        while (first < rows.size() && (!counts.test(rows.get(first)) || isTitle(rows, first, counts))) {
            first++;
        }
        int end = rows.size();
        while (end > first
                && !counts.test(rows.get(end - 1))
                && !isDay.test(rows.get(end - 1).cell(dayColumn))) {
            end--;
        }
        if (end < rows.size() && rows.subList(end, rows.size()).stream().anyMatch(row -> row.filled(2) == 2)) {
            problems.warning(rows.get(end).span(0), "the table is taken to end before this row, which names no day");
        }
        int top = first;
        while (top > 0 && isDay.test(rows.get(top - 1).cell(dayColumn))) {
            top--;
        }
        Row header = top > 0 && isHeader(rows.get(top - 1)) ? rows.get(top - 1) : null;
        List<Row> data = rows.subList(first, end).stream()
                .filter(row -> counts.test(row) || !(row.cell(0).startsWith("#") || repeats(row, header, dayColumn)))
                .toList();
        return new Layout(header, data, dayColumn);
    }

    /** A first row such as "Week of, 2027-01-04" has a day, and is known by the header that follows it. */
    private static boolean isTitle(List<Row> rows, int index, Predicate<Row> counts) {
        if (index > 2 || index + 2 >= rows.size() || counts.test(rows.get(index + 1))) {
            return false;
        }
        Row next = rows.get(index + 1);
        return next.filled(2) == 2
                && next.rule("").text().chars().noneMatch(Character::isDigit)
                && IntStream.range(0, rows.get(index).width())
                        .noneMatch(column -> Counts.isMeant(rows.get(index).cell(column))
                                && WrittenDate.of(rows.get(index).cell(column)) == null);
    }

    private static boolean isHeader(Row row) {
        return row.filled(2) == 2 || row.cell(0).isEmpty();
    }

    private static boolean repeats(Row row, @Nullable Row header, int column) {
        return header != null && !row.cell(column).isEmpty() && row.cell(column).equals(header.cell(column));
    }

    /** For each column, how many of its cells pass the test. */
    static int[] census(List<Row> rows, Predicate<String> test) {
        int[] counts = new int
                [Math.min(MOST_COLUMNS, rows.stream().mapToInt(Row::width).max().orElse(0))];
        for (Row row : rows) {
            for (int column = 0; column < Math.min(counts.length, row.width()); column++) {
                counts[column] += test.test(row.cell(column)) ? 1 : 0;
            }
        }
        return counts;
    }

    /** The first of the columns with the highest count, or -1 if all are 0. */
    static int fullest(int[] counts) {
        int best = -1;
        for (int column = 0; column < counts.length; column++) {
            best = counts[column] > (best < 0 ? 0 : counts[best]) ? column : best;
        }
        return best;
    }

    String heading(int column) {
        return header == null ? "" : header.cell(column).replace('\n', ' ');
    }

    /** Whether the heading has one of these words, which are in lower case. */
    boolean isHeaded(int column, Set<String> words) {
        return Arrays.stream(Spelling.key(heading(column)).split("[^\\p{L}]+", -1))
                .anyMatch(words::contains);
    }

    List<Cell> cells(int column) {
        return data.stream().map(row -> new Cell(row, column)).toList();
    }

    /** The columns as a message lists them. */
    String list(List<Integer> columns) {
        List<String> names = columns.stream()
                .limit(20)
                .map(column -> heading(column).isEmpty() ? "column " + (column + 1) : Problems.quote(heading(column)))
                .toList();
        return String.join(", ", names)
                + (columns.size() > names.size() ? " and " + (columns.size() - names.size()) + " more" : "");
    }
}
