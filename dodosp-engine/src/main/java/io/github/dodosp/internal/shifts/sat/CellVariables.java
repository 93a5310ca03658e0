package io.github.dodosp.internal.shifts.sat;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.sat.Formula;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** A variable for each value of each cell of one line, or of all the lines of a rotation. Exactly one of a cell's is true. */
final class CellVariables {
    final int days;
    final int length;
    final int values;
    final boolean wraps;
    private final Formula formula;
    private final int[] variables;
    private final Map<Long, int[]> bySet = new HashMap<>();

    CellVariables(Formula formula, Roster roster, int lines) {
        this.formula = formula;
        days = roster.days();
        length = lines * days;
        values = roster.shifts().values();
        wraps = roster.edges().wraps();
        variables = formula.newVariables(length * values);
        for (int cell = 0; cell < length; cell++) {
            formula.sum(Arrays.copyOfRange(variables, cell * values, (cell + 1) * values), 1, 1);
        }
    }

    /** Cells before the first and after the last are those that the edges lead to. */
    int is(int cell, int value) {
        return variables[Math.floorMod(cell, length) * values + value];
    }

    /** For each cell, a variable that is true exactly if it has one of these values. */
    int[] in(long set) {
        return bySet.computeIfAbsent(set & (1L << values) - 1, own -> {
            if (Long.bitCount(own) == 1) {
                return IntStream.range(0, length)
                        .map(cell -> is(cell, Long.numberOfTrailingZeros(own)))
                        .toArray();
            }
            int[] members = formula.newVariables(length);
            for (int cell = 0; cell < length; cell++) {
                for (int value = 0; value < values; value++) {
                    formula.clause(-is(cell, value), Kind.has(own, value) ? members[cell] : -members[cell]);
                }
                int at = cell;
                formula.clause(IntStream.concat(
                                IntStream.of(-members[cell]),
                                IntStream.range(0, values)
                                        .filter(value -> Kind.has(own, value))
                                        .map(value -> is(at, value)))
                        .toArray());
            }
            return members;
        });
    }

    int in(int cell, long set) {
        return in(set)[Math.floorMod(cell, length)];
    }
}
