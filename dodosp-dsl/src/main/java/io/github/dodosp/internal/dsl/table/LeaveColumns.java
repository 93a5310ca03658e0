package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.syntax.Span;
import io.github.dodosp.internal.dsl.text.Problems;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of leave.
 *
 * @param last -1 where each row is one day
 */
record LeaveColumns(Layout layout, int worker, int last) {

    private static final Set<String> WORKER = Set.of("worker", "name", "employee", "person", "who", "staff", "nurse");
    private static final Set<String> FIRST = Set.of("first", "from", "start", "starts", "begin", "begins");
    private static final Set<String> LAST = Set.of("last", "to", "end", "ends", "until", "till", "through");
    private static final Set<String> LENGTH = Set.of("days", "length", "duration", "hours", "count");

    /** Returns null if there is no row of leave, or after reporting a fault. */
    static @Nullable LeaveColumns find(Sheet sheet, Predicate<String> isWorker) {
        List<Row> rows = sheet.table().rows();
        int[] dates = Layout.census(rows, cell -> WrittenDate.of(cell) != null);
        int known = Layout.fullest(Layout.census(rows, isWorker));
        Predicate<Row> hasWorker = row -> isWorker.test(row.cell(known));
        List<Row> sure = known < 0 ? rows : rows.stream().filter(hasWorker).toList();
        boolean dated = Layout.fullest(Layout.census(sure, cell -> WrittenDate.of(cell) != null)) >= 0;
        Predicate<String> isDay = cell -> dated ? WrittenDate.of(cell) != null : DayCells.number(cell) >= 0;
        int[] counts = dated && known < 0 ? dates : Layout.census(sure, isDay);
        List<Integer> days = IntStream.range(0, counts.length)
                .filter(column -> column != known && counts[column] > 0)
                .boxed()
                .toList();
        if (days.isEmpty()) {
            boolean endsInHeader = rows.isEmpty()
                    || rows.get(rows.size() - 1).rule("").text().chars().noneMatch(Character::isDigit);
            if (known >= 0
                    || !endsInHeader
                    || rows.stream().filter(row -> row.filled(2) == 2).count() > 1) {
                Row row = known >= 0 ? sure.get(0) : rows.get(rows.size() - 1);
                sheet.problems()
                        .error(
                                row.span(0),
                                "expected a worker, a first day and a last day, with a `,`, a `;` or a tab between them");
            }
            return null;
        }
        return choose(
                Layout.of(sheet.table(), days.get(0), isDay, hasWorker, sheet.problems()),
                known,
                days,
                sheet.problems());
    }

    private static @Nullable LeaveColumns choose(Layout layout, int known, List<Integer> days, Problems problems) {
        if (layout.data().isEmpty()) {
            return null;
        }
        int width = Math.min(
                Layout.MOST_COLUMNS,
                layout.data().stream().mapToInt(Row::width).max().orElseThrow());
        int first = headed(layout, days.stream(), FIRST).orElse(days.get(0));
        Optional<Integer> headedLast = headed(
                        layout, IntStream.range(0, width).boxed().filter(column -> column != first), LAST)
                .filter(column -> days.contains(column) || column == first + 1);
        Span top = (layout.header() == null ? layout.data().get(0) : layout.header()).span(0);
        if (days.size() > 2 && (headedLast.isEmpty() || !layout.isHeaded(first, FIRST))) {
            problems.error(
                    top,
                    "more than two columns have days: " + layout.list(days) + "; head two of them `first` and `last`");
            return null;
        }
        int last = headedLast.orElse(
                days.stream().filter(column -> column > first).findFirst().orElse(-1));
        // Only a heading can show that the cell after the first day is a note.
        Predicate<Cell> meant =
                cell -> cell.text().matches(layout.heading(first + 1).isEmpty() ? ".+" : "\\d.*");
        if (last < 0 && first + 1 != known && layout.cells(first + 1).stream().anyMatch(meant)) {
            last = first + 1;
        }
        if (last >= 0 && headedLast.isEmpty() && layout.isHeaded(last, LENGTH)) {
            problems.error(
                    top,
                    layout.list(List.of(last)) + " looks like a length; a table of leave needs the last day instead");
            return null;
        }
        int worker = known >= 0
                ? known
                : headed(layout, IntStream.range(0, width).boxed(), WORKER)
                        .orElse(first == 0 ? Math.max(first, last) + 1 : 0);
        return new LeaveColumns(new Layout(layout.header(), layout.data(), first), worker, last);
    }

    private static Optional<Integer> headed(Layout layout, Stream<Integer> columns, Set<String> words) {
        return columns.filter(column -> layout.isHeaded(column, words)).findFirst();
    }
}
