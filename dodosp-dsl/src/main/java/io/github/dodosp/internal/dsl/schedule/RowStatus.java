package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
import io.github.dodosp.internal.dsl.schedule.layout.NameLanes;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** The columns of a list that can say that a row is no work, such as `Status`, `Pay code` or `Sick`. */
final class RowStatus {
    private static final Set<String> HEADINGS =
            CellWords.set("status state type code paycode category absence attendance activity abwesenheit");
    private static final Set<String> CANCELLED =
            CellWords.set("cancelled canceled rejected declined deleted withdrawn storniert abgesagt annule");

    /** These can be the sort of day on which somebody works. */
    private static final Set<String> HOLIDAYS = CellWords.set("holiday holidays hol bh ph ferie");

    private static final Pattern NONE = Pattern.compile("0+(?:[.,:]0+)?|(?i:no?|false)");

    private final int label;
    private final List<Strip> columns;
    private final List<Strip> amounts;

    RowStatus(Block block, NameLanes lanes) {
        label = lanes.label();
        amounts = block.body().stream()
                .filter(lane -> block.isDown()
                        && lanes.names().size() == 1
                        && Labels.isOfWork(lane.cell(label))
                        && !lane.equals(lanes.shifts())
                        && !lanes.names().containsKey(lane)
                        && block.sample(lane).stream()
                                .anyMatch(cell -> !NONE.matcher(cell).matches()))
                .toList();
        columns = block.body().stream()
                .filter(lane -> block.isDown()
                        && !lanes.names().containsKey(lane)
                        && !lane.cell(label).startsWith("#"))
                .filter(lane -> CellWords.hasAny(lane.cell(label), HEADINGS) || isLeave(lane.cell(label)))
                .filter(lane -> !lane.equals(lanes.shifts()))
                .toList();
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
        for (Strip column : amounts) {
            if (NONE.matcher(column.cell(at)).matches()) {
                return true;
            }
        }
        return false;
    }

    boolean isAbsence(int at) {
        for (Strip column : columns) {
            String cell = column.cell(at);
            if (isLeave(cell) || (Mark.usual(cell) == Mark.ON && isLeave(column.cell(label)))) {
                return true;
            }
        }
        return false;
    }

    /** Reports the first of these rows of work that may be none. An export can keep the shifts that were called off. */
    void reportDoubts(Collection<Integer> rows, IntPredicate isWork, Problems problems) {
        for (Strip column : columns) {
            first(rows, at -> CellWords.hasAny(column.cell(at), CANCELLED) && isWork.test(at))
                    .ifPresent(at -> problems.error(
                            Code.TABLE,
                            column.span(at),
                            "this row says " + column.place(at).quoted()
                                    + ", so it may be work or not; take such rows out, or start them with `#`"));
            first(rows, at -> column.cell(at).length() > 2 && isDayOff(column.cell(at)) && isWork.test(at))
                    .ifPresent(
                            at -> problems.warning(
                                    Code.TABLE,
                                    column.span(at),
                                    "this row says " + column.place(at).quoted()
                                            + ", and is taken for work; if it is none, write `Leave`, and else start the column's heading with `#`"));
        }
    }

    private static boolean isDayOff(String cell) {
        Mark mark = Mark.usual(cell);
        return (mark == Mark.OFF || mark == Mark.LEAVE) && !cell.matches("(?i)false|n/a|non|nein");
    }

    private static Optional<Integer> first(Collection<Integer> rows, IntPredicate test) {
        return rows.stream().filter(test::test).findFirst();
    }
}
