package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.SourceRef;
import java.util.BitSet;

/** One person's row of a schedule. */
public final class ScheduleRow {
    private final Row row;
    private final String name;
    private final Renames.Match match;
    private final ScheduleHeader header;

    /** By column. */
    private final BitSet on = new BitSet();

    private final BitSet leave = new BitSet();

    /** Reports the cells that are no marks. */
    ScheduleRow(Row row, String name, Renames.Match match, ScheduleHeader header, Problems problems) {
        this.row = row;
        this.name = name;
        this.match = match;
        this.header = header;
        for (int column = header.nextColumn(0, row); column >= 0; column = header.nextColumn(column + 1, row)) {
            Mark mark = Mark.of(row.cell(column));
            if (mark == Mark.ON) {
                on.set(column);
            } else if (mark == Mark.LEAVE) {
                leave.set(column);
            } else if (mark == null && !problems.hasGivenUp()) {
                problems.error(
                        row.span(column),
                        "expected `X` for on, `.` for off or `L` for leave, but found "
                                + Problems.quote(row.cell(column)));
            }
        }
    }

    Row row() {
        return row;
    }

    /** As the row spells it. */
    public String name() {
        return name;
    }

    /** The worker whose row it is taken to be, or -1. */
    public int worker() {
        return match.likeness() == Likeness.DOUBTFUL ? -1 : match.worker();
    }

    /** The worker whose name is most like the row's, or -1. */
    public int likest() {
        return match.worker();
    }

    /** Of its name and that of {@link #likest}. */
    public Likeness likeness() {
        return match.likeness();
    }

    public SourceRef rule(String file) {
        return row.rule(file);
    }

    /** A day that the schedule lacks is off. */
    public Mark mark(int day) {
        Integer column = header.columns().get(day);
        return column == null ? Mark.OFF : markAt(column);
    }

    /** A day as a value of a {@link Line}. */
    public int value(int day) {
        return mark(day) == Mark.ON ? Line.SOME_SHIFT : Line.OFF;
    }

    Mark markAt(int column) {
        return on.get(column) ? Mark.ON : leave.get(column) ? Mark.LEAVE : Mark.OFF;
    }

    /** Its days on among the first so many. */
    public DaySet on(int days) {
        BitSet within = new BitSet();
        for (int column = on.nextSetBit(0); column >= 0; column = on.nextSetBit(column + 1)) {
            int day = header.day(column);
            if (day >= 0 && day < days) {
                within.set(day);
            }
        }
        return DaySet.copyOf(within);
    }

    int daysOn() {
        return on.cardinality();
    }

    boolean marksLeave() {
        return !leave.isEmpty();
    }
}
