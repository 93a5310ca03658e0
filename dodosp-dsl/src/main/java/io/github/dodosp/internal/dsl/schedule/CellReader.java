package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.ClockTimes;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import io.github.dodosp.internal.dsl.schedule.layout.Legend;
import io.github.dodosp.internal.dsl.schedule.layout.Mark;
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
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final Legend legend;
    private final List<String> names;

    /** Longer cells are notes or lists of names. */
    private final int longest;

    /** Shifts' names are matched as workers' are. */
    private final RowOwnerIndex index;

    private final Map<String, Integer> remembered = new HashMap<>();

    CellReader(Shifts shifts, Legend legend) {
        this.shifts = shifts;
        this.legend = legend;
        names = shifts.declared().stream().map(Shift::name).toList();
        index = new RowOwnerIndex(names, names.size());
        longest = 100 + 2 * names.stream().mapToInt(String::length).max().orElse(0);
    }

    Shifts shifts() {
        return shifts;
    }

    Legend legend() {
        return legend;
    }

    int value(String cell) {
        if (cell.length() > longest) {
            return UNKNOWN;
        }
        Integer value = remembered.get(cell);
        if (value == null) {
            value = read(CellWords.onOneLine(cell));
            if (remembered.size() < MOST_REMEMBERED) {
                remembered.put(cell, value);
            }
        }
        return value;
    }

    private int read(String cell) {
        int shift = shift(cell);
        if (shift > 0) {
            return shift;
        }
        Mark mark = legend.mark(cell);
        if (mark == null) {
            boolean isWork = Labels.isShiftLike(Objects.requireNonNullElse(legend.meaning(cell), cell));
            return names.isEmpty() && isWork ? Line.SOME_SHIFT : UNKNOWN;
        }
        // `O` could as well be short for the shift `On call`.
        if (Mark.plain(cell) == null
                && legend.meaning(cell) == null
                && names.stream().anyMatch(name -> Spelling.key(name).startsWith(Spelling.key(cell)))) {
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

    /** Whether a cell is a shift's name or a mark that can be nothing else. `Holiday` can be a note too. */
    boolean isPlain(String cell) {
        return Mark.plain(cell) != null || index.in(cell) >= 0;
    }

    boolean isNameOf(int shift, String cell) {
        return index.in(cell) + 1 == shift;
    }

    /** The value of the shift that a text names, or gives by its times or by the sheet's key, or 0. */
    int shift(String text) {
        if (names.isEmpty() || text.isEmpty()) {
            return 0;
        }
        String meaning = legend.meaning(text);
        int own = index.in(text) + 1;
        return own > 0 ? own : described(meaning == null ? text : meaning);
    }

    private int described(String text) {
        String name = Labels.shiftIn(text);
        int named = Stream.of(name, name.replaceFirst("(?i) shift$", ""), name + " shift")
                .mapToInt(index::in)
                .filter(shift -> shift >= 0)
                .findFirst()
                .orElse(-1);
        ClockTimes times = ClockTimes.in(text);
        if (named >= 0 || times == null) {
            return named + 1;
        }
        int[] timed = IntStream.rangeClosed(1, names.size())
                .filter(value -> times.equals(
                        shifts.of(value).hasTimes()
                                ? ClockTimes.of(shifts.of(value))
                                : timesAlone(names.get(value - 1))))
                .toArray();
        return timed.length == 1 ? timed[0] : 0;
    }

    private static @Nullable ClockTimes timesAlone(String name) {
        return ClockTimes.without(name).isEmpty() ? ClockTimes.in(name) : null;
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
            return "expected `X` for on, `.` for off or `L` for leave, but found " + Problems.quote(cell)
                    + keyFor(cell);
        }
        String meant = completion(cell);
        meant = meant == null ? Spelling.nearest(cell, names) : meant;
        return "expected a shift (" + choices() + "), `.` for off or `leave`, but found " + Problems.quote(cell)
                + (meant != null
                        ? "; did you mean " + Problems.quote(meant) + "?"
                                + (completion(cell) == null
                                        ? ""
                                        : " A line `Key: " + cell + " = " + meant + "` in the sheet says so")
                        : "; for a shift that the spec no longer has, write `" + (shift("X") > 0 ? "on" : "X") + "`"
                                + keyFor(cell));
    }

    private static String keyFor(String cell) {
        return cell.matches("[\\p{L}/]{1,4}")
                ? ". A line in the sheet such as `Key: Z = off` can say what a code means"
                : "";
    }
}
