package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads a cell of a schedule as a {@linkplain Line value}, or as {@link History#LEAVE}. A shift's name wins over every
 * other mark, and a mark for on is {@link Line#SOME_SHIFT}.
 */
final class CellReader {
    /** The value of a cell that is neither a shift's name nor a mark. */
    static final int UNKNOWN = -2;

    private static final int SHIFTS_NAMED = 6;
    private static final int MOST_REMEMBERED = 1_000;

    private final Shifts shifts;
    private final List<String> names;

    /** Shifts' names are matched as workers' are. */
    private final RowOwnerIndex index;

    private final Map<String, Integer> remembered = new HashMap<>();

    CellReader(Shifts shifts) {
        this.shifts = shifts;
        names = shifts.declared().stream().map(Shift::name).toList();
        index = new RowOwnerIndex(names, names.size());
    }

    Shifts shifts() {
        return shifts;
    }

    int value(String cell) {
        int shift = shift(cell);
        if (shift > 0) {
            return shift;
        }
        Mark mark = Mark.of(cell);
        if (mark == null) {
            return UNKNOWN;
        }
        return switch (mark) {
            case ON -> Line.SOME_SHIFT;
            case OFF -> Line.OFF;
            case LEAVE -> History.LEAVE;
        };
    }

    boolean knows(String cell) {
        return value(cell) != UNKNOWN;
    }

    /** The value of the shift that a text names, or 0. */
    int shift(String text) {
        if (names.isEmpty()) {
            return 0;
        }
        Integer shift = remembered.get(text);
        if (shift == null) {
            shift = index.in(text) + 1;
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(text, shift);
            }
        }
        return shift;
    }

    /** A value in which "some shift" has become the only shift, if just one is declared. */
    int resolved(int value) {
        return value == Line.SOME_SHIFT && names.size() == 1 ? 1 : value;
    }

    /** As in "`Early`, `Late` or `Night`". There must be shifts. */
    String choices() {
        List<String> shown = new ArrayList<>(
                names.stream().limit(SHIFTS_NAMED).map(Problems::quote).toList());
        String last = names.size() > SHIFTS_NAMED ? "another" : shown.remove(shown.size() - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " or " + last;
    }

    /** The only shift whose name starts with this text, or null. */
    @Nullable
    String completion(String text) {
        String key = Spelling.key(text);
        List<String> longer = names.stream()
                .filter(name -> Spelling.key(name).startsWith(key))
                .toList();
        return longer.size() == 1 ? longer.get(0) : null;
    }

    /** What is wrong with a cell that it does not know. */
    String complaint(String cell) {
        if (names.isEmpty()) {
            return "expected `X` for on, `.` for off or `L` for leave, but found " + Problems.quote(cell);
        }
        String meant = completion(cell);
        meant = meant == null ? Spelling.nearest(cell, names) : meant;
        return "expected a shift (" + choices() + "), `.` for off or `leave`, but found " + Problems.quote(cell)
                + (meant != null
                        ? "; did you mean " + Problems.quote(meant) + "?"
                        : "; for a shift that the spec no longer has, write `" + (shift("X") > 0 ? "on" : "X") + "`");
    }
}
