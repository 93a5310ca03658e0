package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Strength;
import java.util.ArrayList;
import java.util.List;

/** Bounds on the length of runs, as clauses. */
final class RunConstraints {

    private final Penalties penalties;
    private final CellLiterals cells;
    private final boolean wraps;
    private final Condition.RunLength runs;
    private final Strength strength;

    RunConstraints(
            Penalties penalties, CellLiterals cells, boolean wraps, Condition.RunLength runs, Strength strength) {
        this.penalties = penalties;
        this.cells = cells;
        this.wraps = wraps;
        this.runs = runs;
        this.strength = strength;
    }

    void post() {
        int min = runs.range().min();
        int carried = wraps ? 0 : runs.start().length();
        if (carried > 0 && carried < min) {
            penalties.forbid(List.of(member(0).not()), strength, strength.cost(min - carried, 0));
        }
        for (int cell = 0; cell < cells.length(); cell++) {
            if (cell > 0 || wraps) {
                minimum(cell, min);
            } else if (!runs.start().open()) {
                minimum(0, min - carried);
            }
            if (runs.range().hasMax() && !runs.uncounted().contains(cell)) {
                maximum(cell);
            }
        }
    }

    /** A hard minimum makes a start imply each day that must follow. A preferred one charges for each shorter run. */
    private void minimum(int first, int min) {
        int longest = Math.min(min - 1, wraps ? cells.length() - 1 : cells.length() - first - (runs.openEnd() ? 1 : 0));
        for (int length = 1; length <= longest; length++) {
            List<Literal> tooShort = new ArrayList<>(List.of(member(first - 1).not(), member(first)));
            for (int cell = first + 1; !strength.hard() && cell < first + length; cell++) {
                tooShort.add(member(cell));
            }
            tooShort.add(member(first + length).not());
            penalties.forbid(tooShort, strength, strength.cost(min - length, 0));
        }
    }

    /** Forbids, or charges one day for, the shortest stretch that ends here and is too long. */
    private void maximum(int last) {
        List<Literal> stretch = new ArrayList<>();
        long counted = 0;
        int earliest = wraps ? last - cells.length() + 1 : 0;
        for (int cell = last; cell >= earliest && counted <= runs.range().max(); cell--) {
            stretch.add(member(cell));
            counted += runs.uncounted().contains(Math.floorMod(cell, cells.length())) ? 0 : 1;
        }
        // Cells that wrap and are all members make a run without end, which is over any maximum.
        if (wraps || counted + runs.start().counted() > runs.range().max()) {
            penalties.forbid(stretch, strength, strength.over());
        }
    }

    private Literal member(int cell) {
        return wraps || (cell >= 0 && cell < cells.length()) ? cells.in(cell, runs.values()) : penalties.never;
    }
}
