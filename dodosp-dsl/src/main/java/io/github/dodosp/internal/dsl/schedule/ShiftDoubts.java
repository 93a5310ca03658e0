package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reports the cells of a committed schedule that leave in doubt which shift a worker has. */
public final class ShiftDoubts {
    private final ScheduleTable table;
    private final Roster roster;

    private record Place(ScheduleRow line, int day, int column) {
        String text() {
            return line.row().cell(column);
        }

        Span span() {
            return line.row().span(column);
        }
    }

    /** The first cell that passes a test, and how many do. */
    private record Found(Place first, int count) {}

    public ShiftDoubts(ScheduleTable table, Roster roster) {
        this.table = table;
        this.roster = roster;
    }

    /** An error at the first cell that only says "on", where there are several shifts. */
    public void askWhichShift(Problems problems) {
        Found found = find(place -> place.line().writtenAt(place.column()) == Line.SOME_SHIFT);
        if (found != null) {
            Place first = found.first();
            problems.error(
                    Code.UNKNOWN_SHIFT,
                    first.span(),
                    "which shift does " + Problems.quote(first.line().name()) + " have on "
                            + HeadingStyle.plain(roster.horizon(), first.day()) + "? "
                            + Problems.quote(first.text()) + " does not say" + others(found) + ". Write "
                            + table.reader().choices() + ", or run update, which chooses the shifts");
        }
    }

    /** The page shows `Late` as `L`, and somebody who copies that into the file has given the worker a day off. */
    public void warnOfLeaveForShift(Problems problems) {
        String shift = table.predatesShifts() ? null : table.reader().completion("L");
        Found found = shift == null
                ? null
                : find(place -> place.line().writtenAt(place.column()) == History.LEAVE
                        && place.text().length() == 1
                        && !roster.staff()
                                .cohortOf(place.line().worker())
                                .rules()
                                .leave()
                                .contains(place.day()));
        if (shift != null && found != null) {
            problems.warning(
                    Code.TABLE,
                    found.first().span(),
                    Problems.quote(found.first().text()) + " is read as leave, which "
                            + Problems.quote(found.first().line().name()) + " does not have on this day"
                            + others(found) + "; for the shift, write " + Problems.quote(shift));
        }
    }

    private static String others(Found found) {
        return found.count() == 1 ? "" : " (" + Limits.show(found.count()) + " cells are like this)";
    }

    /** Among the workers' cells within the roster. */
    private @Nullable Found find(Predicate<Place> test) {
        if (roster.shifts().values() == 2) {
            return null;
        }
        Map<Integer, Integer> columns = table.header().columns().subMap(0, roster.days());
        Place first = null;
        int count = 0;
        for (ScheduleRow line : table.lines()) {
            if (line.worker() < 0) {
                continue;
            }
            for (Map.Entry<Integer, Integer> day : columns.entrySet()) {
                Place place = new Place(line, day.getKey(), day.getValue());
                if (test.test(place)) {
                    first = first == null ? place : first;
                    count++;
                }
            }
        }
        return first == null ? null : new Found(first, count);
    }
}
