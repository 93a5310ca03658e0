package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.layout.DataRow;
import java.util.stream.IntStream;

/**
 * The columns that give one spell of leave in each row. One that the table lacks is -1.
 *
 * @param back the first day back at work, which counts where there is no last day
 * @param length the number of calendar days, which counts where there is neither
 * @param named whether the spec gives these columns their roles
 * @param eve whether {@code first} is the last day at work, and so the day before the leave
 */
record SpellColumns(int first, int last, int back, int length, boolean named, boolean eve) {

    SpellColumns(int first, int last, int back, int length, boolean named) {
        this(first, last, back, length, named, false);
    }

    static SpellColumns oneDay(int column, boolean named) {
        return new SpellColumns(column, -1, -1, -1, named);
    }

    /** The column that ends the spell in a row, or -1 if it is one day or has only a length. */
    int end(DataRow row) {
        return !row.text(last).isEmpty() ? last : !row.text(back).isEmpty() ? back : -1;
    }

    boolean isOneDay() {
        return last < 0 && back < 0 && length < 0;
    }

    boolean isEmptyIn(DataRow row) {
        return row.text(first).isEmpty() && end(row) < 0;
    }

    IntStream columns() {
        return IntStream.of(first, last, back, length).filter(column -> column >= 0);
    }
}
