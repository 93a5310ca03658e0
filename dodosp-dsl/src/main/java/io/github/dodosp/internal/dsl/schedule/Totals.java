package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The totals that people keep beside and below a schedule. {@code update} does not own them, and so only warns. */
final class Totals {
    private static final Set<String> HEADINGS =
            CellWords.set("days shifts hours worked tage stunden jours heures dias horas");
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
                        || filled.stream().allMatch(line -> figure(line.row(), column) == line.daysOn()));
    }

    /** Warns of each total that is as it was, though what it counts is not. A formula is left to the spreadsheet. */
    void warnOfStale(ScheduleTable edited, Problems problems) {
        Map<String, ScheduleRow> before = new HashMap<>();
        table.lines().forEach(line -> before.put(identity(line), line));
        for (int column : columns()) {
            if (edited.lines().stream().anyMatch(line -> isStale(before.get(identity(line)), line, column))) {
                problems.warning(
                        table.header().row().span(column),
                        "the totals in this column are out of date: update changed the days that they count");
            }
        }
        Map<Integer, Long> old = onDuty(table);
        Map<Integer, Long> now = onDuty(edited);
        table.others().forEach((row, kind) -> {
            if (kind == RowKind.TOTALS && now.entrySet().stream().anyMatch(day -> isStale(row, day, old))) {
                problems.warning(
                        row.span(0), "the totals in this row are out of date: update changed the days that they count");
            }
        });
    }

    private static String identity(ScheduleRow line) {
        return line.worker() >= 0 ? "#" + line.worker() : " " + line.name();
    }

    private static boolean isStale(@Nullable ScheduleRow old, ScheduleRow now, int column) {
        return old == null
                || (old.daysOn() != now.daysOn()
                        && figure(old.row(), column) >= 0
                        && figure(old.row(), column) != now.daysOn());
    }

    private boolean isStale(Row row, Map.Entry<Integer, Long> now, Map<Integer, Long> old) {
        Integer column = table.header().columns().get(now.getKey());
        return column == null
                || (!now.getValue().equals(old.get(now.getKey()))
                        && figure(row, column) >= 0
                        && figure(row, column) != now.getValue());
    }

    private static Map<Integer, Long> onDuty(ScheduleTable table) {
        Map<Integer, Long> counts = new HashMap<>();
        if (table.others().containsValue(RowKind.TOTALS)) {
            table.header()
                    .columns()
                    .forEach((day, column) -> counts.put(
                            day,
                            table.lines().stream()
                                    .filter(line -> line.markAt(column) == Mark.ON)
                                    .count()));
        }
        return counts;
    }

    private static int figure(Row row, int column) {
        return DayCells.number(row.cell(column));
    }
}
