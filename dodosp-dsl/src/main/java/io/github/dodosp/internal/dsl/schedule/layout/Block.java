package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.Weekdays;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some days of a rota under one header: all of it, or one of several weeks.
 *
 * @param header the row or column that names the days
 * @param positions those of its headings
 * @param parts the cells that each day has side by side, as for a start and an end
 * @param partLabels the lane that names the shift of each of these cells
 * @param weekdays a row or column beside the header that names the weekdays
 * @param above the rows between the block before it and its header
 * @param lanes the strips that run beside the header, each a person's, a shift's or something else
 * @param week the cell that says which week it is, where several blocks share one header of weekdays
 * @param ends the column with the last date of each row
 * @param month as in {@code March 2027}, where several blocks share one header of days of the month
 */
public record Block(
        Strip header,
        HeadingKind kind,
        List<Integer> positions,
        int parts,
        @Nullable Strip partLabels,
        @Nullable Strip weekdays,
        List<Strip> above,
        List<Strip> lanes,
        @Nullable Cell week,
        @Nullable Strip ends,
        @Nullable String month) {
    private static final int SAMPLED = 400;

    public boolean isDown() {
        return header.isColumn();
    }

    public int firstPosition() {
        return positions.get(0);
    }

    public int lastPosition() {
        return positions.get(positions.size() - 1) + parts - 1;
    }

    /** The text that says which day a position is. */
    String day(int at) {
        if (isRestOfWeek(at)) {
            return Weekdays.name(
                    Objects.requireNonNull(Weekdays.of(header.cell(at - 1))).plus(1));
        }
        return month == null ? header.cell(at) : HeadingKind.number(header.cell(at)) + " " + month;
    }

    /** Whether a heading such as `Sat/Sun`, or `Weekend` after `Thu`, stands for all days up to Sunday. */
    public boolean isRestOfWeek(int at) {
        if (kind != HeadingKind.WEEKDAY || isDown()) {
            return false;
        }
        DayOfWeek before = Weekdays.of(header.cell(at - 1));
        Set<DayOfWeek> days = Weekdays.allOf(header.cell(at));
        return (before == DayOfWeek.THURSDAY || before == DayOfWeek.FRIDAY)
                && days.size() > 1
                && (days.equals(EnumSet.range(before.plus(1), DayOfWeek.SUNDAY))
                        || header.cell(at).equalsIgnoreCase("weekend"));
    }

    /** A header of two rows can have a column's heading in either. */
    public String heading(int at) {
        return header.cell(at).isEmpty() && weekdays != null ? weekdays.cell(at) : header.cell(at);
    }

    /** What a lane says of the day at a position. A start and an end are one text, and so are parts that differ. */
    public String text(Strip lane, int at) {
        if (parts == 1) {
            return lane.cell(at);
        }
        ClockTimes times = ClockTimes.between(lane.cell(at), lane.cell(at + 1));
        return times != null
                ? times.text()
                : IntStream.range(at, at + parts)
                        .mapToObj(part -> partText(lane, part))
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .collect(Collectors.joining("/"));
    }

    /** Under a shift's label, a mark for on stands for that shift. */
    private String partText(Strip lane, int at) {
        Mark mark = partLabels == null ? null : Mark.usual(lane.cell(at));
        return partLabels != null && mark == Mark.ON ? partLabels.cell(at) : mark == Mark.OFF ? "" : lane.cell(at);
    }

    /** What a lane says of the first few hundred days, without the empty cells. */
    public List<String> sample(Strip lane) {
        return positions.stream()
                .limit(SAMPLED)
                .takeWhile(at -> at < lane.width())
                .map(at -> text(lane, at))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The positions before the days, where lanes have their labels; if the names come last, those after them. */
    public List<Integer> labelPositions() {
        boolean namesLast = !isDown()
                && IntStream.range(lastPosition() + 1, header.width()).anyMatch(at -> Labels.isName(header.cell(at)))
                && IntStream.range(0, firstPosition()).allMatch(at -> Labels.isNote(header.cell(at)));
        IntStream all = isDown() || (firstPosition() > 0 && !namesLast)
                ? IntStream.range(0, firstPosition())
                : IntStream.range(lastPosition() + 1, header.width());
        return all.filter(at -> !isWeekAt(at)).limit(SAMPLED).boxed().toList();
    }

    /** Whether its week is named in a row of its own, and not in a column. */
    public boolean isTitled() {
        return week != null && above.stream().anyMatch(row -> row.row(0).equals(week.row()));
    }

    /** Whether a lane only repeats the header. */
    public boolean repeatsHeader(Strip lane) {
        return lane.width() > positions.get(positions.size() - 1)
                && (positions.size() > 1 || lane.cell(0).equals(header.cell(0)))
                && positions.stream().allMatch(at -> lane.cell(at).equals(header.cell(at)));
    }

    /** The lanes that say something else than which day it is. */
    public List<Strip> body() {
        return lanes.stream()
                .filter(lane -> !lane.equals(weekdays)
                        && !lane.equals(ends)
                        && !lane.equals(partLabels)
                        && !repeatsHeader(lane))
                .toList();
    }

    /** Whether each of its rows is a week, as under `Week commencing`. */
    public boolean isWeekly() {
        return isDown() && kind == HeadingKind.DATE && ends == null && Labels.hasWeek(header.cell(firstPosition() - 1));
    }

    /** Whether a heading of its column of dates has a first and a last one. */
    public boolean hasRanges() {
        return isDown()
                && kind == HeadingKind.DATE
                && positions.stream().anyMatch(at -> DateRange.of(header.cell(at)) != null);
    }

    /** Whether a position is that of the column of weeks. */
    public boolean isWeekAt(int at) {
        return week != null && week.column() == at && !isTitled();
    }

    /**
     * Whether a position without a heading still belongs to the day of this index. A heading can be merged over several
     * rows or columns, of which a CSV file fills only the first.
     */
    public boolean goesOn(int index, int at) {
        if (isDown()) {
            return at < header.width()
                    && header.cell(at).isEmpty()
                    && header.row(at).line() == header.row(at - 1).span().endLine() + 1
                    && !Labels.isNote(header.row(at).cell(0))
                    && !Labels.isAside(header.row(at).cell(0));
        }
        return heading(at).isEmpty()
                && (index + 1 < positions.size()
                        ? at < positions.get(index + 1)
                        : index > 0 && at - positions.get(index) < positions.get(index) - positions.get(index - 1));
    }
}
