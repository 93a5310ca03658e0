package io.github.dodosp.internal.dsl.table.layout;

import io.github.dodosp.internal.dsl.table.Counts;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;

/** What sorts of cell a column has. It goes by the first few hundred that are not empty, so that no table takes long. */
public final class ColumnProfile {
    private static final int SAMPLED = 300;

    private int filled;
    private int dates;
    private int numbers;
    private int times;
    private int weekdays;
    private int counts;

    void add(String cell) {
        if (cell.isEmpty() || filled == SAMPLED) {
            return;
        }
        filled++;
        dates += WrittenDate.of(cell) != null ? 1 : 0;
        numbers += DayCells.number(cell) >= 0 || DaysOfMonth.number(cell) > 0 ? 1 : 0;
        times += TimeOfDay.isAlone(cell) ? 1 : 0;
        weekdays += Weekdays.allOf(cell).isEmpty() ? 0 : 1;
        counts += Counts.isMeant(cell) ? 1 : 0;
    }

    boolean isFull() {
        return filled == SAMPLED;
    }

    public boolean isEmpty() {
        return filled == 0;
    }

    public boolean hasDates() {
        return dates > 0;
    }

    /** Whether it has a whole number that could be a day. */
    public boolean hasNumbers() {
        return numbers > 0;
    }

    /** Whether it has a number or a range that could be a request. */
    public boolean hasCounts() {
        return counts > 0;
    }

    public boolean isDates() {
        return 2 * dates > filled;
    }

    public boolean isTimes() {
        return 2 * times > filled;
    }

    public boolean isWeekdays() {
        return 2 * weekdays > filled;
    }

    /** Whether it is mostly words, and no days, times or numbers. */
    public boolean isText() {
        return 2 * (dates + times + weekdays + counts) < filled;
    }
}
