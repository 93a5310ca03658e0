package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.source.SourceRef;
import java.util.BitSet;

/**
 * One worker's leave on some days in a row. They count from the roster's first, and may reach outside it.
 *
 * @param source the row that gives it
 */
public record Spell(int worker, int first, int last, SourceRef source) {

    static final String TOO_MANY = "is above the limit of " + Limits.show(Limits.ROWS) + " spells of leave";

    boolean hasAnyOf(BitSet days) {
        int day = days.nextSetBit(Math.max(0, first));
        return day >= 0 && day <= last;
    }
}
