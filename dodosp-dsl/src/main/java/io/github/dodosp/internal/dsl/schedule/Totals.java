package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The totals that people keep beside and below a schedule. {@code update} does not own them, and so only warns. */
final class Totals {
    private static final Set<String> HEADINGS =
            CellWords.set("days shifts hours worked tage stunden jours heures dias horas");
    private static final Set<String> HOURS = CellWords.set("hours stunden heures horas");
    private static final int COLUMNS_SAMPLED = 200;

    private final ScheduleTable table;

    Totals(ScheduleTable table) {
        this.table = table;
    }

    /** The columns of figures that are headed as totals, or that count each row's days on. */
    List<Integer> columns() {
        return table.otherColumns().stream()
                .limit(COLUMNS_SAMPLED)
                .filter(this::isTotal)
                .toList();
    }

    private boolean isTotal(int column) {
        List<ScheduleRow> filled = table.lines().stream()
                .filter(line -> !line.row().cell(column).isEmpty())
                .toList();
        String heading = table.header().heading(column);
        return !filled.isEmpty()
                && filled.stream().allMatch(line -> RowKind.isFigure(line.row().cell(column)))
                && (CellWords.hasAny(heading, RowKind.TOTAL_WORDS)
                        || CellWords.hasAny(heading, HEADINGS)
                        || table.reader().shift(heading) > 0
                        || filled.stream().allMatch(line -> figure(line.row(), column) == line.daysOn()));
    }

    /** Warns of each total that is as it was, though what it counts is not. A formula is left to the spreadsheet. */
    void warnOfStale(ScheduleTable edited, Problems problems) {
        Map<String, ScheduleRow> before = new HashMap<>();
        table.lines().forEach(line -> before.put(identity(line), line));
        for (int column : columns()) {
            if (edited.lines().stream().anyMatch(line -> isStale(before.get(identity(line)), line, column))) {
                problems.warning(
                        Code.TABLE,
                        table.header().row().span(column),
                        "the totals in this column are out of date: update changed the days that they count");
            }
        }
        table.others().forEach((row, kind) -> {
            if (kind == RowKind.TOTALS && isStale(row, edited)) {
                problems.warning(
                        Code.TABLE,
                        row.span(0),
                        "the totals in this row are out of date: update changed the days that they count");
            }
        });
    }

    private static String identity(ScheduleRow line) {
        return line.worker() >= 0 ? "#" + line.worker() : " " + line.name();
    }

    private boolean isStale(@Nullable ScheduleRow old, ScheduleRow now, int column) {
        if (old == null) {
            return true;
        }
        String heading = table.header().heading(column);
        Shifts shifts = table.reader().shifts();
        if (shifts.areDeclared() && CellWords.hasAny(heading, HOURS)) {
            return old.sum(shifts::minutes) != now.sum(shifts::minutes)
                    && !old.row().cell(column).isEmpty()
                    && !old.row().cell(column).startsWith("=");
        }
        IntUnaryOperator weight = weight(heading);
        return old.sum(weight) != now.sum(weight)
                && figure(old.row(), column) >= 0
                && figure(old.row(), column) != now.sum(weight);
    }

    private boolean isStale(Row row, ScheduleTable edited) {
        IntUnaryOperator weight = weight(row.cell(table.nameColumn()));
        return edited.days().stream().anyMatch(day -> {
            Integer column = table.header().columns().get(day);
            int now = cover(edited, day, weight);
            return column == null
                    || (figure(row, column) >= 0 && figure(row, column) != now && now != cover(table, day, weight));
        });
    }

    /** What a total with this label counts of each value: one shift if it names one, and else any. */
    private IntUnaryOperator weight(String label) {
        int shift = table.reader().shift(label);
        return value -> (shift > 0 ? value == shift : value > Line.OFF) ? 1 : 0;
    }

    private static int cover(ScheduleTable table, int day, IntUnaryOperator weight) {
        return table.lines().stream()
                .mapToInt(line -> weight.applyAsInt(line.value(day)))
                .sum();
    }

    private static int figure(Row row, int column) {
        return DayCells.number(row.cell(column));
    }
}
