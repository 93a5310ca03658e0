package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.model.rule.Window;
import java.util.List;

/** A count that is too large for the graph, and is kept beside it. Its windows are in cells of the whole line or rotation. */
final class SideCount {
    final Amounts amounts;
    final List<Window> windows;
    final int unit;
    final Strength strength;

    SideCount(Amounts amounts, List<Window> windows, int unit, Strength strength) {
        this.amounts = amounts;
        this.windows = windows;
        this.unit = unit;
        this.strength = strength;
    }

    /** What a window with this sum costs, or for a hard count the steps by which it is out of its range. */
    long miss(Window window, long sum) {
        return miss(window.min() - sum, sum - window.max());
    }

    long miss(long under, long over) {
        if (under <= 0 && over <= 0) {
            return 0;
        }
        int size = strength.hard() ? amounts.step : unit;
        long unitsUnder = (Math.max(0, under) + size - 1) / size;
        long unitsOver = (Math.max(0, over) + size - 1) / size;
        return strength.hard() ? unitsUnder + unitsOver : strength.cost(unitsUnder, unitsOver);
    }
}
