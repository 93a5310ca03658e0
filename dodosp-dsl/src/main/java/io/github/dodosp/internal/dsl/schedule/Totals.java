package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The totals that people keep beside and below a block. {@code update} does not own them, and so only warns. */
final class Totals {
    private static final Set<String> HEADINGS =
            CellWords.set("days shifts hours worked tage stunden jours heures dias horas");
    private static final Set<String> HOURS = CellWords.set("hours stunden heures horas");
    private static final int POSITIONS_SAMPLED = 200;

    private final ScheduleTable table;
    private final BlockReading block;
    private final ScheduleHeader header;
    private final Map<ScheduleRow, Strip> lanes;

    /** The days that a person's total counts. */
    private final IntPredicate counted;

    Totals(ScheduleTable table, BlockReading block) {
        this.table = table;
        this.block = block;
        header = block.header();
        lanes = block instanceof MarkGrid grid ? grid.lanes() : Map.of();
        counted = table.blocks().size() == 1 ? day -> true : header.positions()::containsKey;
    }

    /** The positions of figures that are headed as totals, or that count each person's days on. */
    List<Integer> positions() {
        return block instanceof MarkGrid grid
                ? grid.otherPositions().stream()
                        .limit(POSITIONS_SAMPLED)
                        .filter(this::isTotal)
                        .toList()
                : List.of();
    }

    private boolean isTotal(int at) {
        List<Map.Entry<ScheduleRow, Strip>> filled = lanes.entrySet().stream()
                .filter(lane -> !lane.getValue().cell(at).isEmpty())
                .toList();
        String heading = header.heading(at);
        return !filled.isEmpty()
                && filled.stream()
                        .allMatch(lane -> CellWords.isFigure(lane.getValue().cell(at)))
                && (CellWords.hasAny(heading, Labels.TOTAL_WORDS)
                        || CellWords.hasAny(heading, HEADINGS)
                        || table.reader().shift(heading) > 0
                        || filled.stream()
                                .allMatch(lane -> figure(lane.getValue(), at)
                                        == lane.getKey().sum(counted, value -> 1)));
    }

    /** Warns of each total that is as it was, though what it counts is not. A formula is left to the spreadsheet. */
    void warnOfStale(ScheduleTable edited, Problems problems) {
        Map<String, ScheduleRow> before = new HashMap<>();
        table.lines().forEach(line -> before.put(identity(line), line));
        for (int at : positions()) {
            if (edited.lines().stream().anyMatch(line -> isStale(before.get(identity(line)), line, at))) {
                warn(header.strip().span(at), header.strip().crossNoun(), problems);
            }
        }
        block.others().forEach((lane, kind) -> {
            if (kind == RowKind.TOTALS && isStale(lane, edited)) {
                warn(lane.span(0), lane.noun(), problems);
            }
        });
    }

    private static void warn(Span at, String noun, Problems problems) {
        problems.warning(
                Code.TABLE,
                at,
                "the totals in this " + noun + " are out of date: update changed the days that they count");
    }

    private static String identity(ScheduleRow line) {
        return line.worker() >= 0 ? "#" + line.worker() : " " + line.name();
    }

    private boolean isStale(@Nullable ScheduleRow old, ScheduleRow now, int at) {
        Strip lane = lanes.get(old);
        if (old == null || lane == null) {
            return old == null;
        }
        String heading = header.heading(at);
        Shifts shifts = table.reader().shifts();
        if (shifts.areDeclared() && CellWords.hasAny(heading, HOURS)) {
            return old.sum(counted, shifts::minutes) != now.sum(counted, shifts::minutes)
                    && !lane.cell(at).isEmpty()
                    && !lane.cell(at).startsWith("=");
        }
        int sum = now.sum(counted, weight(heading));
        return old.sum(counted, weight(heading)) != sum && figure(lane, at) >= 0 && figure(lane, at) != sum;
    }

    private boolean isStale(Strip lane, ScheduleTable edited) {
        IntUnaryOperator weight = weight(lane.cell(block.labelPosition()));
        return edited.headedDays().stream().filter(counted::test).anyMatch(day -> {
            Integer at = header.positions().get(day);
            int now = cover(edited, day, weight);
            return at == null || (figure(lane, at) >= 0 && figure(lane, at) != now && now != cover(table, day, weight));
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

    private static int figure(Strip lane, int at) {
        return DayCells.number(lane.cell(at));
    }
}
