package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the column of a schedule that names the workers. A heading decides, and content only where none does. */
final class NameColumn {
    private static final Set<String> NAME_WORDS =
            CellWords.set("worker workers name names employee employees staff person"
                    + " people nurse doctor member colleague who mitarbeiter mitarbeiterin nom salarie employe nombre empleado"
                    + " nome dipendente naam medewerker funcionario");
    private static final Set<String> FILLERS = CellWords.set("full team of s");

    /** Headings of a column that names somebody else. */
    private static final Set<String> COLLEAGUES = CellWords.set(
            "stand standin standby cover covers covered backup deputy"
                    + " substitute sub relief replacement replaces replaced buddy partner mentor manager supervisor lead approver"
                    + " approved by with for swap swapped vertretung vertreter remplacant suplente sostituto vervanger");

    private static final int ROWS_SAMPLED = 2_000;
    private static final int COLUMNS_SAMPLED = 200;

    private final ScheduleHeader header;
    private final List<Row> rows;
    private final RowOwnerIndex workers;

    /** @param rows those below the header */
    NameColumn(ScheduleHeader header, List<Row> rows, RowOwnerIndex workers) {
        this.header = header;
        this.rows = rows.subList(0, Math.min(rows.size(), ROWS_SAMPLED));
        this.workers = workers;
    }

    static boolean isNameHeading(String heading) {
        List<String> words = CellWords.of(heading);
        return words.stream().anyMatch(NAME_WORDS::contains)
                && words.stream().allMatch(word -> NAME_WORDS.contains(word) || FILLERS.contains(word));
    }

    /** Returns -1 after reporting that two columns could be meant. */
    int find(Problems problems) {
        List<Integer> others = IntStream.range(0, header.row().width())
                .filter(column -> !header.dayByColumn().containsKey(column))
                .limit(COLUMNS_SAMPLED)
                .boxed()
                .toList();
        int firstDay = header.firstColumn();
        List<Integer> headed = where(others, column -> isNameHeading(header.heading(column)));
        List<Integer> left =
                where(others, column -> column < firstDay && !CellWords.hasAny(header.heading(column), COLLEAGUES));
        List<Integer> found = where(headed, column -> named(column) > 0);
        if (found.isEmpty()) {
            // Where the spec lists staff numbers or initials, the column headed `Name` has none of its workers.
            found = where(left, column -> named(column) > 0 && (headed.isEmpty() || namesEachRowOnce(column)));
        }
        if (found.isEmpty()) {
            return Stream.of(headed, left, others)
                    .flatMap(List::stream)
                    .findFirst()
                    .orElse(0);
        }
        found = narrowed(found, column -> CellWords.bare(header.heading(column)).equals("worker"));
        found = narrowed(found, column -> column < firstDay);
        found = narrowed(found, this::namesEachRowOnce);
        int first = found.get(0);
        for (int other : found) {
            if (rows.stream().anyMatch(row -> disagree(row.cell(first), row.cell(other)))) {
                problems.error(
                        Code.TABLE,
                        header.row().span(other),
                        "the workers can be in " + shown(first) + " or in " + shown(other)
                                + "; give the right one the heading `worker`, and the other a different one");
                return -1;
            }
        }
        return Collections.max(found, Comparator.comparingLong(this::named));
    }

    private boolean disagree(String one, String other) {
        return workers.in(one) >= 0 && workers.in(other) >= 0 && workers.in(one) != workers.in(other);
    }

    private long named(int column) {
        return rows.stream().filter(row -> workers.in(row.cell(column)) >= 0).count();
    }

    private boolean namesEachRowOnce(int column) {
        List<String> names = rows.stream()
                .filter(row -> !row.cell(0).startsWith("#")
                        && IntStream.range(0, header.firstColumn()).anyMatch(at -> workers.in(row.cell(at)) >= 0))
                .map(row -> Spelling.key(row.cell(column)))
                .toList();
        return !names.contains("") && new HashSet<>(names).size() == names.size();
    }

    private String shown(int column) {
        return header.heading(column).isEmpty() ? "column " + (column + 1) : Problems.quote(header.heading(column));
    }

    private static List<Integer> where(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }

    private static List<Integer> narrowed(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> passing = columns.size() > 1 ? where(columns, test) : columns;
        return passing.isEmpty() ? columns : passing;
    }
}
