package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** One person's days in a schedule, wherever its layout has them. */
public final class ScheduleRow {
    private final String name;
    private final Cell place;
    private final Function<String, SourceRef> rule;
    private final CellReader reader;

    /** The days that the file has, in order. All rows share them. */
    private final int[] days;

    private Renames.Match match;

    /** For the first so many of those days, as {@link CellReader} gives them. */
    private byte[] cells = new byte[0];

    /** A bit for each value on that it has. */
    private long values;

    private boolean marksLeave;

    /** @param rule from the name of the file to what a certificate cites */
    ScheduleRow(
            String name,
            Cell place,
            Function<String, SourceRef> rule,
            Renames.Match match,
            int[] days,
            CellReader reader) {
        this.name = name;
        this.place = place;
        this.rule = rule;
        this.match = match;
        this.days = days;
        this.reader = reader;
    }

    /** Returns the bytes by which it grew. */
    int set(int day, int value) {
        int index = Arrays.binarySearch(days, day);
        int length = cells.length;
        if (index >= length) {
            cells = Arrays.copyOf(cells, Math.min(days.length, 2 * index + 8));
        }
        cells[index] = (byte) value;
        values |= value > Line.OFF ? 1L << value : 0;
        marksLeave |= value == History.LEAVE;
        return cells.length - length;
    }

    void rematch(Renames.Match other) {
        match = other;
    }

    /** Takes the cells that were read as this shift for leave. */
    void readAsLeave(int shift) {
        for (int index = 0; index < cells.length; index++) {
            if (cells[index] == shift) {
                cells[index] = History.LEAVE;
                marksLeave = true;
            }
        }
        values &= ~(1L << shift);
    }

    /** As the file first spells it. */
    public String name() {
        return name;
    }

    /** Where it does. */
    Cell place() {
        return place;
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
        return rule.apply(file);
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
        int index = Arrays.binarySearch(days, day);
        return index >= 0 && index < cells.length ? cells[index] : Line.OFF;
    }

    /** Its first so many days. */
    public Line line(int count) {
        BitSet on = new BitSet();
        for (int index = 0; index < cells.length; index++) {
            if (cells[index] > Line.OFF && days[index] >= 0 && days[index] < count) {
                on.set(days[index]);
            }
        }
        return reader.shifts().values() == 2
                ? Line.of(DaySet.copyOf(on))
                : Line.of(on.length(), day -> on.get(day) ? value(day) : Line.OFF);
    }

    /** The sum over some of its days on, in or outside the roster, of a weight for each value. */
    int sum(IntPredicate counted, IntUnaryOperator weight) {
        int sum = 0;
        for (int index = 0; index < cells.length; index++) {
            sum += cells[index] > Line.OFF && counted.test(days[index])
                    ? weight.applyAsInt(reader.resolved(cells[index]))
                    : 0;
        }
        return sum;
    }

    /** A bit for each shift that it names, and for {@link Line#SOME_SHIFT} if it has a mark for on. */
    long values() {
        return values;
    }

    boolean marksLeave() {
        return marksLeave;
    }
}
