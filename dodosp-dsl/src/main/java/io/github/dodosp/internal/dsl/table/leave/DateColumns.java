package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import io.github.dodosp.internal.dsl.table.layout.ColumnProfile;
import io.github.dodosp.internal.dsl.table.layout.DayReader;
import io.github.dodosp.internal.dsl.table.layout.Heading;
import io.github.dodosp.internal.dsl.table.layout.HeadingWord;
import io.github.dodosp.internal.dsl.table.layout.NamedColumns;
import io.github.dodosp.internal.dsl.table.layout.TableLayout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The columns of a table of leave that hold days, sorted by what their headings say. */
final class DateColumns {

    /** What a column of days is, by its heading. */
    enum Kind {
        FIRST,
        LAST,
        RETURN,
        /** A day of leave, or nobody knows what. */
        OTHER,
        REQUESTED,
        PAPERWORK
    }

    private final TableLayout layout;

    private final boolean dated;
    private final List<Integer> free;
    private final Map<Kind, List<Integer>> byKind = new EnumMap<>(Kind.class);

    /** @param free the columns that are still without a use */
    DateColumns(TableLayout layout, NamedColumns named, List<Integer> free) {
        this.layout = layout;
        this.free = free;
        List<Integer> given = named.with(TableOptions.Role.FIRST, TableOptions.Role.DAY);
        // Spreadsheets' serial numbers may stand beside a written date of the request.
        dated = (given.isEmpty() ? free : given)
                        .stream()
                                .anyMatch(column -> layout.profile(column).hasDates()
                                        && (!given.isEmpty() || !isAside(kind(column))))
                || (given.isEmpty()
                        && free.stream().noneMatch(column -> hasDayNumbers(column) && kind(column) == Kind.FIRST)
                        && free.stream()
                                .anyMatch(column -> layout.profile(column).hasDates()));
        for (int column : free) {
            if (hasDays(column) || isBareStart(column) || isBareEnd(column) || isSpare(column)) {
                byKind.computeIfAbsent(kind(column), first -> new ArrayList<>()).add(column);
            }
        }
    }

    private static boolean isAside(Kind kind) {
        return kind == Kind.REQUESTED || kind == Kind.PAPERWORK;
    }

    boolean isDay(String cell) {
        return dated ? WrittenDate.of(cell) != null : DayReader.isNumber(cell) || WrittenDate.of(cell) != null;
    }

    List<Integer> free() {
        return free;
    }

    boolean hasDays(int column) {
        ColumnProfile profile = layout.profile(column);
        Heading heading = layout.heading(column);
        if (!dated) {
            return hasDayNumbers(column);
        }
        boolean aside =
                (heading.isOnly(HeadingWord.IDENTIFIER, HeadingWord.PERSON, HeadingWord.REQUESTED, HeadingWord.LEAVE)
                                && heading.has(HeadingWord.IDENTIFIER))
                        || heading.isOnly(HeadingWord.MONTH, HeadingWord.YEAR)
                        || (heading.has(HeadingWord.WEEK)
                                && heading.isOnly(HeadingWord.WEEK, HeadingWord.FIRST, HeadingWord.LAST));
        return profile.hasDates() && !aside && (profile.isDates() || !heading.has(HeadingWord.DESCRIPTION));
    }

    private boolean hasDayNumbers(int column) {
        Heading heading = layout.heading(column);
        return layout.profile(column).hasNumbers()
                && (heading.has(HeadingWord.FIRST, HeadingWord.LAST, HeadingWord.RETURN)
                        || (heading.has(HeadingWord.DAY) && !heading.has(HeadingWord.WEEK))
                        || !heading.has(
                                HeadingWord.LENGTH,
                                HeadingWord.HOURS,
                                HeadingWord.IDENTIFIER,
                                HeadingWord.DESCRIPTION,
                                HeadingWord.WEEK,
                                HeadingWord.WEEKDAY,
                                HeadingWord.MONTH,
                                HeadingWord.YEAR,
                                HeadingWord.STATUS));
    }

    /** A column headed just "From" starts the spell if no other has days, so that each bad date in it is reported. */
    private boolean isBareStart(int column) {
        Heading heading = layout.heading(column);
        return heading.has(HeadingWord.FIRST)
                && heading.isOnly(HeadingWord.FIRST, HeadingWord.DAY, HeadingWord.LEAVE)
                && !layout.profile(column).isEmpty()
                && free.stream().noneMatch(other -> hasDays(other) && kind(other) != Kind.LAST);
    }

    /** A second spell that nobody has used yet. */
    private boolean isSpare(int column) {
        Heading heading = layout.heading(column);
        return layout.profile(column).isEmpty()
                && heading.has(HeadingWord.FIRST, HeadingWord.RETURN, HeadingWord.LEAVE)
                && free.stream().anyMatch(other -> layout.heading(other).isLike(heading) && hasDays(other));
    }

    /** A column headed just "To" ends the spell even if nothing in it is a date, so that a word in it is not passed over. */
    private boolean isBareEnd(int column) {
        Heading heading = layout.heading(column);
        ColumnProfile profile = layout.profile(column);
        return heading.has(HeadingWord.LAST)
                && heading.isOnly(HeadingWord.LAST, HeadingWord.DAY, HeadingWord.LEAVE)
                && !profile.isTimes()
                && !profile.isWeekdays()
                && free.stream()
                        .noneMatch(other -> other != column
                                && hasDays(other)
                                && kind(other) == Kind.LAST
                                && !layout.heading(other).isLike(heading));
    }

    Kind kind(int column) {
        Heading heading = layout.heading(column);
        // A form's export times the filling in of the form as "Start time" and "Completion time".
        boolean ofForm = heading.isOnly(HeadingWord.FIRST, HeadingWord.TIME)
                && heading.has(HeadingWord.TIME)
                && layout.heading(column + 1).says("completion");
        if (ofForm
                || heading.has(HeadingWord.PAPERWORK, HeadingWord.EMPLOYMENT, HeadingWord.STATUS, HeadingWord.CANCELLED)
                || (heading.has(HeadingWord.YEAR) && heading.has(HeadingWord.FIRST, HeadingWord.LAST))) {
            return Kind.PAPERWORK;
        }
        // iCalendar's DTEND is the day after an event.
        if (heading.has(HeadingWord.RETURN) || heading.says("dtend")) {
            return Kind.RETURN;
        }
        if (heading.has(HeadingWord.FIRST) != heading.has(HeadingWord.LAST) && !heading.says("worked", "working")) {
            return heading.has(HeadingWord.FIRST) ? Kind.FIRST : Kind.LAST;
        }
        return heading.has(HeadingWord.REQUESTED) && !heading.says("off") ? Kind.REQUESTED : Kind.OTHER;
    }

    List<Integer> of(Kind kind) {
        return byKind.getOrDefault(kind, List.of());
    }
}
