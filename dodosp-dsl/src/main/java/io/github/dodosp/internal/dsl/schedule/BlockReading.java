package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import java.util.Map;

/** What was read from one block of a schedule. */
sealed interface BlockReading permits MarkGrid, NameGrid {
    ScheduleHeader header();

    /** The position at which its lanes have their names or labels, or -1. */
    int labelPosition();

    /** The strips that have nobody's days: the header, weekdays, totals and notes. */
    Map<Strip, RowKind> others();
}
