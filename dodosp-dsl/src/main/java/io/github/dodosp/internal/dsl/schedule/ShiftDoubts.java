package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reports the cells of a committed schedule that leave in doubt which shift a worker has. */
public final class ShiftDoubts {
    private final ScheduleTable table;
    private final Roster roster;

    private record Place(ScheduleRow line, int day) {}

    /** The first cell that passes a test, and how many do. */
    private record Found(Place first, int count) {}

    public ShiftDoubts(ScheduleTable table, Roster roster) {
        this.table = table;
        this.roster = roster;
    }

    /** An error at the first cell that only says "on", where there are several shifts. */
    public void askWhichShift(Problems problems, boolean isCommitted) {
        Found found = find(place -> place.line().written(place.day()) == Line.SOME_SHIFT);
        if (found != null) {
            Place first = found.first();
            problems.error(
                    Code.UNKNOWN_SHIFT,
                    cell(first).span(),
                    "which shift does " + Problems.quote(first.line().name()) + " have on "
                            + HeadingStyle.plain(roster.horizon(), first.day()) + "? "
                            + (table.listsOnlyWork()
                                    ? "The schedule"
                                    : cell(first).quoted()) + " does not say" + others(found) + ". Write "
                            + table.reader().choices()
                            + (isCommitted ? ", or run update, which chooses the shifts" : ""));
        }
    }

    /** The page shows `Late` as `L`, and somebody who copies that into the file has given the worker a day off. */
    public void warnOfLeaveForShift(Problems problems) {
        String shift = table.predatesShifts() ? null : table.reader().completion("L");
        Found found = shift == null
                ? null
                : find(place -> place.line().written(place.day()) == History.LEAVE
                        && cell(place).text().equalsIgnoreCase("L")
                        && !roster.staff()
                                .cohortOf(place.line().worker())
                                .rules()
                                .leave()
                                .contains(place.day()));
        if (shift != null && found != null) {
            problems.warning(
                    Code.TABLE,
                    cell(found.first()).span(),
                    Problems.quote(cell(found.first()).text()) + " is read as leave, which "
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
        Set<Integer> days = table.headedDays().subSet(0, roster.days());
        Place first = null;
        int count = 0;
        for (ScheduleRow line : table.lines()) {
            if (line.worker() < 0) {
                continue;
            }
            for (int day : days) {
                Place place = new Place(line, day);
                if (test.test(place)) {
                    first = first == null ? place : first;
                    count++;
                }
            }
        }
        return first == null ? null : new Found(first, count);
    }

    private Cell cell(Place place) {
        return table.place(place.line(), place.day());
    }
}
