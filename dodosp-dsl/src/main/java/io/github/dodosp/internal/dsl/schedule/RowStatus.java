package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.schedule.layout.NameLanes;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The columns of a list that can say that a row is no work, such as `Status`, `Pay code` or `Sick`. */
final class RowStatus {
    private static final Set<String> HEADINGS =
            CellWords.set("status state type code paycode category absence attendance activity abwesenheit");
    private static final Set<String> CANCELLED =
            CellWords.set("cancelled canceled rejected declined deleted withdrawn storniert abgesagt annule");

    /** These can be the sort of day on which somebody works. */
    private static final Set<String> HOLIDAYS = CellWords.set("holiday holidays hol bh ph ferie");

    private static final Pattern NONE = Pattern.compile("0+(?:[.,:]0+)?|(?i:no?|false)");

    /** What a cell of such a column says of its row. */
    private enum Said {
        WORK,
        ABSENCE,
        CANCELLED,
        DOUBT
    }

    private final List<Strip> columns;
    private final BitSet absences = new BitSet();
    private final BitSet voids = new BitSet();
    private final Map<Integer, Cell> cancelled = new TreeMap<>();
    private final Map<Integer, Cell> doubtful = new TreeMap<>();

    RowStatus(Block block, NameLanes lanes) {
        int label = lanes.label();
        List<Strip> others = block.body().stream()
                .filter(lane -> block.isDown()
                        && !lanes.names().containsKey(lane)
                        && !lane.equals(lanes.shifts())
                        && !lane.cell(label).startsWith("#"))
                .toList();
        columns = others.stream()
                .filter(lane -> CellWords.hasAny(lane.cell(label), HEADINGS) || isLeave(lane.cell(label)))
                .toList();
        columns.forEach(column -> read(column, label, block.firstPosition()));
        others.stream()
                .filter(lane -> lanes.names().size() == 1
                        && Labels.isOfWork(lane.cell(label))
                        && !block.sample(lane).stream().allMatch(NONE.asMatchPredicate()))
                .forEach(lane -> {
                    Map<String, Boolean> isNone = new HashMap<>();
                    IntStream.range(block.firstPosition(), lane.width())
                            .filter(at -> isNone.computeIfAbsent(lane.cell(at), NONE.asMatchPredicate()::test))
                            .forEach(voids::set);
                });
    }

    private void read(Strip column, int label, int first) {
        boolean isOfLeave = isLeave(column.cell(label));
        Map<String, Said> byText = new HashMap<>();
        for (int at = first; at < column.width(); at++) {
            switch (byText.computeIfAbsent(column.cell(at), cell -> said(cell, isOfLeave))) {
                case ABSENCE -> absences.set(at);
                case CANCELLED -> cancelled.put(at, column.place(at));
                case DOUBT -> doubtful.put(at, column.place(at));
                case WORK -> {}
            }
        }
    }

    private static Said said(String cell, boolean isOfLeave) {
        Mark mark = Mark.usual(cell);
        if (isLeave(cell) || (isOfLeave && mark == Mark.ON)) {
            return Said.ABSENCE;
        }
        if (CellWords.hasAny(cell, CANCELLED)) {
            return Said.CANCELLED;
        }
        return (mark == Mark.OFF || mark == Mark.LEAVE) && cell.length() > 2 && !cell.matches("(?i)false|n/a|non|nein")
                ? Said.DOUBT
                : Said.WORK;
    }

    private static boolean isLeave(String text) {
        return text.length() > 1
                && (text.matches("(?i)no[- ]show")
                        || (Mark.usual(text) == Mark.LEAVE && !CellWords.hasAny(text, HOLIDAYS)));
    }

    boolean has(Strip column) {
        return columns.contains(column);
    }

    /** Whether a row has no hours, or says `No` under `Working`. */
    boolean isVoid(int at) {
        return at >= 0 && voids.get(at);
    }

    boolean isAbsence(int at) {
        return at >= 0 && absences.get(at);
    }

    /** Reports the first row of work that may be none. An export can keep the shifts that were called off. */
    void reportDoubts(IntPredicate isWork, Problems problems) {
        first(cancelled, isWork)
                .ifPresent(cell -> problems.error(
                        Code.TABLE,
                        cell.span(),
                        "this row says " + cell.quoted()
                                + ", so it may be work or not; take such rows out, or start them with `#`"));
        first(doubtful, isWork)
                .ifPresent(
                        cell -> problems.warning(
                                Code.TABLE,
                                cell.span(),
                                "this row says " + cell.quoted()
                                        + ", and is taken for work; if it is none, write `Leave`, and else start the column's heading with `#`"));
    }

    private static Optional<Cell> first(Map<Integer, Cell> cells, IntPredicate test) {
        return cells.entrySet().stream()
                .filter(row -> test.test(row.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
