package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.CellWords;
import io.github.dodosp.internal.dsl.schedule.layout.HeaderWeekdays;
import io.github.dodosp.internal.dsl.schedule.layout.Labels;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a row or a column of a schedule is, where it names none of the spec's workers. */
enum RowKind {
    /** Somebody's days on and off. */
    PERSON,
    /** The header, or a copy of it. */
    HEADER,
    WEEKDAYS,
    /** The labels of the cells that each day has side by side, such as `In` and `Out`. */
    PARTS,
    /** The number on duty, or on one shift. */
    TOTALS,
    /** A column of a list that follows from the day, the name or the shift, as a staff number or the hours do. */
    DERIVED,
    /** Text or figures that belong to the days which they stand under. */
    NOTES,
    /** A title, a comment or other text that belongs to no day. */
    TEXT;

    private static final Set<String> ALSO_NAMES = CellWords.set("min max");

    /** Spanish has L and X among its weekdays, so a row of nothing but marks is none. */
    static boolean areWeekdays(List<String> cells, CellReader reader) {
        return cells.stream().allMatch(cell -> cell.isEmpty() || HeaderWeekdays.isWeekday(cell))
                && cells.stream().filter(cell -> !cell.isEmpty()).count() * 2 > cells.size()
                && cells.stream().anyMatch(cell -> !reader.isPlain(cell));
    }

    /** Whether a row of notes has letters such as `Y` or `N` for cells, as a row of unknown marks would. */
    static boolean couldBeAPersons(String label, List<String> cells) {
        return cells.stream()
                        .allMatch(cell -> cell.isEmpty() || (cell.length() <= 2 && Character.isLetter(cell.charAt(0))))
                && cells.stream().anyMatch(cell -> !cell.isEmpty())
                && !label.isEmpty()
                && !Labels.isVacancy(label)
                && !CellWords.hasAny(label, Labels.NOTE_WORDS);
    }

    /**
     * For a row below the header.
     *
     * @param cells those under the days
     * @param digits whether the workers' rows have digits for marks
     */
    static RowKind of(String label, List<String> cells, boolean digits, Predicate<String> isMark, CellReader reader) {
        int filled = 0;
        boolean marks = true;
        boolean figures = true;
        boolean anyMark = false;
        String previous = "";
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
            if (!cell.isEmpty() && !cell.equals(previous)) {
                boolean mark = isMark.test(cell);
                boolean figure = CellWords.isFigure(cell);
                marks &= mark;
                figures &= figure;
                anyMark |= mark && (digits || !figure);
                previous = cell;
            }
        }
        if (filled == 0 || Labels.isVacancy(label)) {
            return NOTES;
        }
        if (!marks && areWeekdays(cells, reader)) {
            return WEEKDAYS;
        }
        List<String> words = CellWords.of(label);
        boolean noted = !Collections.disjoint(Labels.NOTE_WORDS, words);
        if (figures
                && !noted
                && (label.isEmpty() || reader.shift(label) > 0 || !Collections.disjoint(Labels.TOTAL_WORDS, words))) {
            return TOTALS;
        }
        if (figures && !(marks && digits)) {
            return NOTES;
        }
        // A key to the marks has one of them for a label.
        if (!label.isEmpty() && reader.knows(label) && (filled == 1 || (filled <= 3 && !marks))) {
            return NOTES;
        }
        // Over marks, `Holiday` is a label and `Mary Holiday` a name. `Max` is a name unless it is one figure
        // throughout.
        boolean name = !Labels.NOTE_WORDS.containsAll(words)
                || (CellWords.hasAny(label, ALSO_NAMES)
                        && !(figures && Set.copyOf(cells).size() == 1));
        if (noted && !(marks && name)) {
            return NOTES;
        }
        return anyMark ? PERSON : NOTES;
    }
}
