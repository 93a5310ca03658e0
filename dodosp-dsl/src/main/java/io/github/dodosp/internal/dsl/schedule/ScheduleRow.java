package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/** One person's row of a schedule. */
public final class ScheduleRow {
    private final Row row;
    private final String name;
    private final Renames.Match match;
    private final ScheduleHeader header;
    private final CellReader reader;

    /** By column, as {@link CellReader} gives them. */
    private final byte[] cells;

    /** A bit for each value on that it has. */
    private long values;

    private boolean marksLeave;

    /** Reports the cells that are no marks. */
    ScheduleRow(
            Row row, String name, Renames.Match match, ScheduleHeader header, CellReader reader, Problems problems) {
        this.row = row;
        this.name = name;
        this.match = match;
        this.header = header;
        this.reader = reader;
        cells = new byte[row.width()];
        for (int column = header.nextColumn(0, row); column >= 0; column = header.nextColumn(column + 1, row)) {
            int value = reader.value(row.cell(column));
            if (value != CellReader.UNKNOWN) {
                cells[column] = (byte) value;
                values |= value > Line.OFF ? 1L << value : 0;
                marksLeave |= value == History.LEAVE;
            } else if (!problems.hasGivenUp()) {
                problems.error(Code.BAD_VALUE, row.span(column), reader.complaint(row.cell(column)));
            }
        }
    }

    /** Takes the cells that were read as this shift for leave. */
    void readAsLeave(int shift) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] == shift) {
                cells[column] = History.LEAVE;
                marksLeave = true;
            }
        }
        values &= ~(1L << shift);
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

    /**
     * A day as a value of a {@link Line}, or {@link History#LEAVE}. A day that the schedule lacks is off. A mark for on is
     * {@link Line#SOME_SHIFT}, unless exactly one shift is declared.
     */
    public int value(int day) {
        return reader.resolved(written(day));
    }

    /** The same with every mark for on as {@link Line#SOME_SHIFT}. */
    int written(int day) {
        Integer column = header.columns().get(day);
        return column == null ? Line.OFF : writtenAt(column);
    }

    int writtenAt(int column) {
        return column < cells.length ? cells[column] : Line.OFF;
    }

    /** Its first so many days. */
    public Line line(int days) {
        BitSet on = new BitSet();
        for (int column = 0; column < cells.length; column++) {
            int day = cells[column] > Line.OFF ? header.day(column) : -1;
            if (day >= 0 && day < days) {
                on.set(day);
            }
        }
        return reader.shifts().values() == 2
                ? Line.of(DaySet.copyOf(on))
                : Line.of(on.length(), day -> on.get(day) ? value(day) : Line.OFF);
    }

    /** The sum over its days on, in and outside the roster, of a weight for each value. */
    int sum(IntUnaryOperator weight) {
        int sum = 0;
        for (byte cell : cells) {
            sum += cell > Line.OFF ? weight.applyAsInt(reader.resolved(cell)) : 0;
        }
        return sum;
    }

    int daysOn() {
        return sum(value -> 1);
    }

    /** A bit for each shift that it names, and for {@link Line#SOME_SHIFT} if it has a mark for on. */
    long values() {
        return values;
    }

    boolean marksLeave() {
        return marksLeave;
    }
}
