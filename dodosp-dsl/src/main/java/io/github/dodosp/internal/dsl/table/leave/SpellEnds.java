package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.TimeOfDay;
import io.github.dodosp.internal.dsl.table.layout.DataRow;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.TableInput;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import io.github.dodosp.internal.source.Code;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Works out the first and last day of each spell from its dates, its times of day and their zone. */
final class SpellEnds {
    private static final int MORNING = 9 * TimeOfDay.HOUR;
    private static final int EVENING = 17 * TimeOfDay.HOUR;
    private static final int HALF_A_SHIFT = 5 * TimeOfDay.HOUR;

    /** A day of the roster and a second of it, or -1 where no time is given. */
    private record Moment(int day, int second, boolean utc) {}

    /** The days of leave, both included. */
    record Days(int first, int last) {}

    private final TableLayout layout;
    private final TableInput input;
    private final int startTime;
    private final int endTime;
    private final int allDay;
    private final int length;
    private final Set<String> warned = new HashSet<>();

    /** Whether some row shows that midnight is only how this table writes a date. */
    private final boolean datesAtMidnight;

    private final boolean hasOneDaySpell;
    private final boolean isCalendar;

    /** Whether the lengths show that each last date is the day after the leave. */
    private final boolean lengthsLeaveOutLast;

    SpellEnds(TableLayout layout, List<Integer> free, List<WrittenSpell> spells, TableInput input) {
        this.layout = layout;
        this.input = input;
        List<Integer> times = free.stream()
                .filter(column -> layout.profile(column).isTimes())
                .filter(column -> !layout.heading(column)
                        .has(HeadingWord.LENGTH, HeadingWord.HOURS, HeadingWord.PAPERWORK, HeadingWord.REQUESTED))
                .toList();
        SpellColumns columns = spells.isEmpty()
                ? SpellColumns.oneDay(-1, false)
                : spells.get(0).columns();
        startTime = timeOf(times, HeadingWord.FIRST, columns.first());
        endTime = timeOf(times, HeadingWord.LAST, columns.last());
        allDay = first(
                free,
                column -> layout.heading(column).text().matches("(?iu).*(all.?day|whole.?day|full.?day|ganzt).*"));
        length = first(
                free,
                column -> layout.heading(column).has(HeadingWord.LENGTH)
                        && !layout.heading(column).has(HeadingWord.HOURS, HeadingWord.EMPLOYMENT));
        input.log().use(startTime, "start time");
        input.log().use(endTime, "end time");
        input.log().use(endTime >= 0 ? allDay : -1, "all day");
        List<WrittenSpell> ranges =
                spells.stream().filter(WrittenSpell::hasLast).toList();
        List<WrittenSpell> atMidnight =
                ranges.stream().filter(spell -> end(spell).second() == 0).toList();
        hasOneDaySpell = ranges.stream().anyMatch(spell -> spell.end() == spell.first());
        isCalendar = layout.heading(allDay).says("event", "ereignis");
        boolean countsLast =
                length >= 0 && !atMidnight.isEmpty() && atMidnight.stream().allMatch(spell -> hasLength(spell, 0));
        lengthsLeaveOutLast = length >= 0
                && !ranges.isEmpty()
                && ranges.stream().allMatch(spell -> hasLength(spell, 1))
                && !ranges.stream().allMatch(spell -> hasLength(spell, 0));
        datesAtMidnight = (countsLast && !isAllDay(atMidnight.get(0).row()))
                || atMidnight.stream()
                        .anyMatch(spell -> end(spell).day() == start(spell).day());
    }

    private int timeOf(List<Integer> times, HeadingWord end, int date) {
        return first(
                times,
                column -> layout.heading(column).has(end)
                        || (date >= 0
                                && column == date + 1
                                && !layout.heading(column).has(HeadingWord.FIRST, HeadingWord.LAST)));
    }

    private static int first(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).findFirst().orElse(-1);
    }

    /** The columns that a repair empties when it writes whole days into a row. */
    IntStream timeColumns() {
        return IntStream.of(startTime, endTime).filter(column -> column >= 0);
    }

    private boolean hasLength(WrittenSpell spell, int leftOut) {
        return Lengths.counts(
                Lengths.amount(spell.row().text(length)),
                start(spell).day(),
                end(spell).day() - leftOut,
                input.horizon());
    }

    private boolean isAllDay(DataRow row) {
        return row.text(allDay).matches("(?i)true|yes|y|1|x|wahr|ja|vrai|oui");
    }

    private Moment start(WrittenSpell spell) {
        return moment(
                spell.first(),
                spell.row().text(spell.columns().first()),
                spell.row().text(startTime));
    }

    private Moment end(WrittenSpell spell) {
        return moment(spell.end(), spell.endCell().text(), spell.row().text(endTime));
    }

    private Moment moment(int day, String date, String timeCell) {
        TimeOfDay time = TimeOfDay.of(timeCell.isEmpty() ? date : timeCell);
        LocalDate written = input.horizon().date(day).orElse(null);
        if (time == null || written == null) {
            return new Moment(day, time == null ? -1 : time.second(), false);
        }
        ZoneId zone = input.options().zone();
        if (time.endsDay() && (zone == null || time.offset() == null)) {
            return new Moment(day, time.second(), false);
        }
        LocalDateTime local = time.in(zone, written);
        return new Moment(
                day + (int) (local.toLocalDate().toEpochDay() - written.toEpochDay()),
                local.toLocalTime().toSecondOfDay(),
                zone == null && time.isUtc());
    }

    /** The spell must not end before it starts. */
    Days of(WrittenSpell spell) {
        Moment start = start(spell);
        boolean ends = spell.columns().end(spell.row()) >= 0;
        Moment end = ends ? end(spell) : start;
        Days days = new Days(start.day(), Math.max(start.day(), end.day()));
        boolean matters = end.day() >= -1 && start.day() <= input.horizon().days();
        // Midnight in most zones falls at these hours of UTC.
        if (matters
                && ((start.utc() && start.second() >= 13 * TimeOfDay.HOUR)
                        || (ends && end.utc() && end.second() > 0 && end.second() <= 11 * TimeOfDay.HOUR))) {
            warn("zone", spell.row().cell(spell.columns().first()), TableInput.UTC_WARNING);
            return days;
        }
        if (!ends || end.day() == start.day()) {
            warnOfShortDay(
                    spell,
                    start,
                    ends ? end : moment(spell.first(), "", spell.row().text(endTime)),
                    days);
            return days;
        }
        Days before = new Days(start.day(), end.day() - 1);
        if (!spell.hasLast()) {
            // Someone who is back only in the afternoon is not there for that day's work.
            return end.second() >= 12 * TimeOfDay.HOUR ? days : before;
        }
        if (end.second() == 0
                && (start.second() > 0 || !(datesAtMidnight || spell.columns().named()))) {
            if (start.second() > 0 || isAllDay(spell.row()) || lengthsLeaveOutLast) {
                return before;
            }
            boolean explicit =
                    !spell.row().text(endTime).isEmpty() || input.options().zone() != null;
            warnOfLastDay(spell, end, explicit, "ends at midnight, at the start of " + input.name(end.day()));
            return explicit ? before : days;
        }
        if (end.second() < 0
                && isAllDay(spell.row())
                && isCalendar
                && !hasOneDaySpell
                && !spell.columns().named()) {
            warnOfLastDay(
                    spell,
                    end,
                    false,
                    "is an all-day event, which calendars end on the day after it, here " + input.name(end.day()));
        }
        if (lengthsLeaveOutLast && !spell.columns().named()) {
            warnOfLastDay(
                    spell,
                    end,
                    false,
                    "is a day shorter by " + layout.name(length) + " than up to " + input.name(end.day()));
        }
        if (start.second() != end.second()
                && (start.second() >= EVENING || (end.second() > 0 && end.second() <= MORNING))) {
            warnOfPart(spell, days);
        }
        return days;
    }

    private void warnOfLastDay(WrittenSpell spell, Moment end, boolean leftOut, String cause) {
        if (input.isInside(end.day())) {
            int last = spell.columns().last();
            warn(
                    "last",
                    spell.endCell(),
                    "this leave " + cause + ", and that day is " + (leftOut ? "not " : "")
                            + "taken as leave; " + TableInput.write(layout.option(last, TableOptions.Role.LAST))
                            + " if such days are leave, or `" + layout.option(last, TableOptions.Role.RETURN)
                            + "` if they are not");
        }
    }

    private void warnOfShortDay(WrittenSpell spell, Moment start, Moment end, Days days) {
        if (start.second() >= 0
                && end.second() > start.second()
                && end.second() - start.second() < HALF_A_SHIFT
                && !isAllDay(spell.row())) {
            warnOfPart(spell, days);
        }
    }

    private void warnOfPart(WrittenSpell spell, Days days) {
        if (days.last() >= 0
                && days.first() < input.horizon().days()
                && !spell.columns().named()) {
            warn(
                    "part",
                    spell.endCell(),
                    "this leave covers only part of a day, and is taken as all of "
                            + input.name(days.first(), days.last()) + "; so is any like it");
        }
    }

    private void warn(String kind, Cell cell, String message) {
        if (warned.add(kind)) {
            input.problems().warning(Code.TABLE, cell.span(), message);
        }
    }
}
