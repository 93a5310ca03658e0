package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Counts;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row that heads a table's columns.
 *
 * @param index among the table's rows, or -1 if there is none
 */
record Header(int index, List<Heading> headings) {
    private static final int TOP_ROWS = 30;

    /** Titles such as "Week of, 2027-01-04" look like data. There are no more than this many. */
    private static final int MOST_DATED_TITLES = 3;

    private static final Pattern DATE_LIKE = Pattern.compile("\\d{1,4}\\p{Punct}\\w{1,9}\\p{Punct}\\d{1,5}\\w?");

    /** Of the rows near the top that are no data, takes the one with the most headings that mean something. */
    static Header find(List<DataRow> rows, Set<String> named, Predicate<String> isWorker) {
        List<DataRow> top = rows.subList(0, Math.min(rows.size(), TOP_ROWS));
        boolean dated = top.stream().anyMatch(row -> has(row, Header::isDate));
        Predicate<String> isValue = cell -> dated ? isDate(cell) : Counts.isMeant(cell);
        Header best = new Header(-1, List.of());
        int most = 0;
        int data = 0;
        boolean onlyTitles = true;
        for (int index = 0; index < top.size() && data <= MOST_DATED_TITLES; index++) {
            DataRow row = top.get(index);
            boolean namesDays = has(row, cell -> cell.equalsIgnoreCase("day") || cell.equalsIgnoreCase("date"));
            if (row.filled(2) < 2 && !row.text(0).isEmpty()) {
                continue;
            }
            Header header = new Header(index, headings(row, index == best.index + 1 ? best.headings : List.of()));
            int score = header.score(named);
            boolean hasValue = has(row, isValue) && !(namesDays && data == 0 && !dated);
            if (hasValue || (has(row, isWorker) && (score < 2 || best.index >= 0))) {
                data++;
                onlyTitles &= !has(row, isWorker) && !has(row, cell -> Counts.isMeant(cell) && !isDate(cell));
            } else if (data == 0
                    ? score >= most || most < 2
                    : (score > most && (score >= 2 || (onlyTitles && namesDays)))
                            || isBelowTitle(best, index, onlyTitles, row)) {
                best = header;
                most = score;
            }
        }
        return best;
    }

    private static boolean isBelowTitle(Header best, int index, boolean onlyTitles, DataRow row) {
        return best.index < 0 && index <= MOST_DATED_TITLES && onlyTitles && !has(row, cell -> cell.matches(".*\\d.*"));
    }

    /** Whether a row above the header is data all the same, as happens when a sheet is sorted together with its header. */
    static boolean isData(DataRow row, Predicate<String> isWorker) {
        long values = IntStream.range(0, Math.min(row.width(), TableLayout.MOST_COLUMNS))
                .mapToObj(row::text)
                .filter(cell -> isDate(cell) || Counts.isMeant(cell))
                .count();
        return has(row, isWorker)
                ? values > 0
                : values > 1
                        && has(row, cell -> Counts.isMeant(cell) && !isDate(cell))
                        && (isDate(row.text(0)) || Counts.isMeant(row.text(0)));
    }

    /** A header may have two rows, with some headings in the upper one. */
    static List<Heading> headings(DataRow row, List<Heading> above) {
        List<Heading> headings = new ArrayList<>();
        for (int column = 0;
                column < Math.min(Math.max(row.width(), above.size()), TableLayout.MOST_COLUMNS);
                column++) {
            boolean inherits = row.text(column).isEmpty() && column < above.size();
            headings.add(inherits ? above.get(column) : new Heading(row.text(column)));
        }
        return headings;
    }

    /** A heading that the spec names counts for more than any that is merely recognised. */
    private int score(Set<String> named) {
        return headings.stream()
                .mapToInt(heading -> named.contains(Spelling.key(heading.text()))
                        ? TableLayout.MOST_COLUMNS
                        : heading.isRecognised() ? 1 : 0)
                .sum();
    }

    /** Whether a cell is meant as a date, be it a wrong one. */
    static boolean isDate(String cell) {
        return WrittenDate.of(cell) != null || DATE_LIKE.matcher(cell).matches();
    }

    private static boolean has(DataRow row, Predicate<String> test) {
        return IntStream.range(0, Math.min(row.width(), TableLayout.MOST_COLUMNS))
                .mapToObj(row::text)
                .anyMatch(cell -> !cell.isEmpty() && test.test(cell));
    }
}
