package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a row that name days in the way that most of them do. Others head further columns, such as `Total`. */
record DayRow(Strip strip, HeadingKind kind, List<Integer> positions) {
    /** Dates, numbers or numbers with weekdays, among the row's first cells. */
    static DayRow of(Strip strip, int width) {
        return Stream.of(HeadingKind.DATE, HeadingKind.NUMBER, HeadingKind.NUMBER_WITH_WEEKDAY)
                .map(kind -> of(strip, kind, width))
                .reduce((one, other) -> other.size() > one.size() ? other : one)
                .orElseThrow();
    }

    /** The first cell heads the names, unless a later one does or the days go on from it. */
    static DayRow of(Strip strip, HeadingKind kind, int width) {
        int end = Math.min(width, strip.width());
        List<Integer> positions = new ArrayList<>();
        IntStream.range(1, end)
                .filter(at -> kind.fits(strip.cell(at)) && DateRange.of(strip.cell(at)) == null)
                .forEach(positions::add);
        if (kind.fits(strip.cell(0))
                && DateRange.of(strip.cell(0)) == null
                && ((positions.contains(1) && kind.follows(strip.cell(0), strip.cell(1)))
                        || IntStream.range(1, end).anyMatch(at -> Labels.isName(strip.cell(at))))) {
            positions.add(0, 0);
        }
        return new DayRow(strip, kind, positions);
    }

    int size() {
        return positions.size();
    }

    List<String> texts() {
        return positions.stream().map(strip::cell).toList();
    }

    int distinct() {
        return Set.copyOf(texts()).size();
    }

    int first() {
        return positions.get(0);
    }

    int last() {
        return positions.get(size() - 1);
    }

    /** Whether the cells are days beyond much doubt. */
    boolean isConvincing() {
        return (kind == HeadingKind.DATE && distinct() > 2)
                || (size() > 1 && !CellWords.hasAny(strip.cell(0), Labels.TOTAL_WORDS) && kind.progress(texts()));
    }

    boolean leadsTo(DayRow next) {
        return kind.follows(strip.cell(last()), next.strip.cell(next.first()));
    }
}
