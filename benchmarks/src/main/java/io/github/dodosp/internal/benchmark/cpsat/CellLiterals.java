package io.github.dodosp.internal.benchmark.cpsat;

import com.google.ortools.sat.Literal;
import io.github.dodosp.internal.model.basic.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A Boolean for each cell and each value that it may have, of which exactly one is true. A cell with two values has a
 * single Boolean. The cells are one worker's days, or all the lines of a rotation one after another; an index outside
 * them comes round again.
 */
final class CellLiterals {

    private record Key(int cell, long values) {}

    private final Penalties penalties;
    private final long[] allowed;
    private final Literal[][] literals;
    private final Map<Key, Literal> unions = new HashMap<>();

    CellLiterals(Penalties penalties, long[] allowed, int values) {
        this.penalties = penalties;
        this.allowed = allowed.clone();
        literals = new Literal[allowed.length][values];
        for (int cell = 0; cell < allowed.length; cell++) {
            int choices = Long.bitCount(allowed[cell]);
            List<Literal> made = new ArrayList<>();
            Arrays.fill(literals[cell], penalties.never);
            // Downwards, so that the single Boolean of an on/off cell means "on".
            for (int value = values - 1; value >= 0; value--) {
                if (Kind.has(allowed[cell], value)) {
                    literals[cell][value] = choices == 1
                            ? penalties.always
                            : choices == 2 && !made.isEmpty() ? made.get(0).not() : penalties.model.newBoolVar("");
                    made.add(literals[cell][value]);
                }
            }
            if (choices == 0 || choices > 2) {
                penalties.model.addExactlyOne(made);
            }
        }
    }

    int length() {
        return allowed.length;
    }

    /** Literals of which one is true if the cell has one of these values, and none otherwise. */
    List<Literal> terms(int index, long values) {
        int cell = Math.floorMod(index, length());
        long inside = allowed[cell] & values;
        long outside = allowed[cell] & ~values;
        if (inside != 0 && Long.bitCount(outside) < 2) {
            return List.of(outside == 0 ? penalties.always : literals[cell][Long.numberOfTrailingZeros(outside)].not());
        }
        List<Literal> terms = new ArrayList<>();
        for (long rest = inside; rest != 0; rest &= rest - 1) {
            terms.add(literals[cell][Long.numberOfTrailingZeros(rest)]);
        }
        return terms;
    }

    /** A literal that is true exactly if the cell has one of these values. */
    Literal in(int index, long values) {
        List<Literal> terms = terms(index, values);
        if (terms.size() < 2) {
            return terms.isEmpty() ? penalties.never : terms.get(0);
        }
        int cell = Math.floorMod(index, length());
        return unions.computeIfAbsent(new Key(cell, values & allowed[cell]), key -> {
            Literal union = penalties.model.newBoolVar("");
            terms.add(union.not());
            penalties.model.addExactlyOne(terms);
            return union;
        });
    }

    int value(int cell, Predicate<Literal> solution) {
        for (int value = 0; value < literals[cell].length; value++) {
            if (Kind.has(allowed[cell], value) && solution.test(literals[cell][value])) {
                return value;
            }
        }
        throw new IllegalStateException("CP-SAT left a cell without a value");
    }
}
