package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.layout.DataRow;

/**
 * A spell of leave by the dates in its cells, before any time of day is looked at.
 *
 * @param end the day in the column that ends it, or the first if there is none
 */
record WrittenSpell(DataRow row, SpellColumns columns, int first, int end) {

    /** Whether {@link #end} is the last day by its heading, and not the day back at work or the only day. */
    boolean hasLast() {
        return !row.text(columns.last()).isEmpty();
    }

    Cell endCell() {
        return row.cell(columns.end(row) < 0 ? columns.first() : columns.end(row));
    }
}
