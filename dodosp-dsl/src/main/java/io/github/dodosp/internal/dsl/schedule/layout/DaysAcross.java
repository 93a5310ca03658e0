package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Row;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the blocks of a rota whose days run across. Weeks or months may stand one under another. */
final class DaysAcross {
    static final int ROWS_SEARCHED = 100;
    private static final int COLUMNS_SEARCHED = 120;
    private static final int CONVINCING = 1 << 20;

    private final List<Strip> rows;
    private final Known known;

    DaysAcross(List<Row> rows, Known known) {
        this.rows = rows.stream().map(Strip::of).toList();
        this.known = known;
    }

    /** The row that is most like a header, or null if none names a day. */
    @Nullable
    DayRow header() {
        DayRow best = null;
        DayRow weekdays = null;
        long most = 0;
        for (Strip row : rows.subList(0, Math.min(rows.size(), ROWS_SEARCHED))) {
            if (isWorkers(row, best) || isWorkers(row, weekdays)) {
                break;
            }
            DayRow days = DayRow.of(row, COLUMNS_SEARCHED);
            // Of two rows with the same dates, the first is a title such as `From ... to ...`.
            if (score(days) > most
                    || (score(days) == most
                            && best != null
                            && best.size() == 2
                            && best.last() > best.first() + 1
                            && days.kind() == HeadingKind.DATE
                            && days.last() == days.first() + 1)) {
                most = score(days);
                best = days;
            }
            DayRow named = DayRow.of(row, HeadingKind.WEEKDAY, COLUMNS_SEARCHED);
            weekdays =
                    weekdays == null && named.isConvincing() && !isComment(row) && isUnbroken(named) ? named : weekdays;
        }
        DayRow header = weekdays == null || (best != null && heads(best, weekdays)) ? best : weekdays;
        return header == null
                ? null
                : DayRow.of(header.strip(), header.kind(), header.strip().width());
    }

    /** Whether a header has dates beyond doubt, or has a worker's marks next below it. */
    boolean isSure(DayRow header) {
        if (header.kind() == HeadingKind.DATE && header.distinct() > 2) {
            return true;
        }
        Strip own = header.strip();
        // The first row of a list can have a number, and a worker's marks below it.
        if ((namesWorker(own, header) && !Labels.isName(own.cell(0)))
                || (header.kind() == HeadingKind.NUMBER
                        && IntStream.range(0, header.first()).anyMatch(at -> HeadingKind.DATE.fits(own.cell(at))))) {
            return false;
        }
        return rows.stream()
                .skip(rows.indexOf(own) + 1L)
                .limit(ROWS_SEARCHED)
                .takeWhile(row -> header.positions().stream()
                        .map(row::cell)
                        .allMatch(cell -> known.isValue(cell) || HeaderWeekdays.isWeekday(cell)))
                .anyMatch(row -> isWorkers(row, header)
                        && header.positions().stream()
                                .anyMatch(at -> !row.cell(at).isEmpty()));
    }

    /** Most days win. Dates beat numbers, and any row beats a comment. */
    private static long score(DayRow days) {
        int count = days.distinct();
        if (count == 0 || (count > 1 && isComment(days.strip()))) {
            return count == 0 ? 0 : 7;
        }
        return 4L * count
                + (days.kind() == HeadingKind.DATE ? 2 : 0)
                + (count > 2 && days.isConvincing() ? CONVINCING : 0);
    }

    /** Codes such as `M` and `T` have others between them. */
    private static boolean isUnbroken(DayRow weekdays) {
        boolean letters = weekdays.texts().stream().allMatch(text -> text.length() == 1);
        return !letters || (weekdays.size() > 2 && weekdays.last() - weekdays.first() < weekdays.size() * 8 / 7 + 1);
    }

    /** Whether dates or numbers name the days that a row of weekdays stands by. */
    private boolean heads(DayRow days, DayRow weekdays) {
        boolean beside = Math.abs(rows.indexOf(days.strip()) - rows.indexOf(weekdays.strip())) <= 2;
        if (days.kind() != HeadingKind.NUMBER) {
            // A title has its first and last date, and not one for each weekday.
            return days.size() > 2
                    ? days.isConvincing() || days.size() * 2 > Math.min(weekdays.size(), 7)
                    : days.positions().equals(weekdays.positions());
        }
        // Under weekdays, a person's codes or hours are numbers too.
        List<Integer> numbers = days.texts().stream().map(HeadingKind::number).toList();
        long steps = IntStream.range(1, numbers.size())
                .filter(at -> Math.abs(numbers.get(at) - numbers.get(at - 1)) == 1 || numbers.get(at) == 1)
                .count();
        return days.isConvincing()
                && days.size() * 2 > Math.min(weekdays.size(), 7)
                && days.distinct() >= Math.min(days.size(), 18) / 3
                && (steps * 3 >= (days.distinct() - 1) * 2L)
                && (beside || days.strip().cell(0).isEmpty() || days.first() == 0 || days.size() > 4);
    }

    private static boolean isComment(Strip row) {
        return row.cell(0).startsWith("#") && row.cell(0).length() > 1;
    }

    private boolean isWorkers(Strip row, @Nullable DayRow days) {
        return days != null
                && namesWorker(row, days)
                && days.positions().stream().allMatch(at -> known.isValue(row.cell(at)))
                && (days.size() > 1 || !row.cell(days.first()).isEmpty());
    }

    private boolean namesWorker(Strip row, DayRow days) {
        return IntStream.range(0, Math.max(1, days.first())).anyMatch(at -> known.isWorker(row.cell(at)));
    }

    /** The blocks of the rota that has this header. */
    List<Block> blocks(DayRow best) {
        List<Integer> starts = new ArrayList<>();
        List<DayRow> headers = new ArrayList<>();
        int own = rows.indexOf(best.strip());
        starts.add(own);
        headers.add(best);
        for (int index = own - 1; index >= 0 && best.kind() != HeadingKind.WEEKDAY; index--) {
            DayRow earlier = likeHeader(rows.get(index), best);
            if (earlier != null
                    && starts.get(0) - index > 1
                    && earlier.leadsTo(headers.get(0))
                    && (isFull(earlier, best) || headsSameLanes(index, starts.get(0), best))) {
                starts.add(0, index);
                headers.add(0, earlier);
            }
        }
        DayRow widest = best;
        for (int index = own + 1; index < rows.size() - 1; index++) {
            DayRow later = likeHeader(rows.get(index), widest);
            if (later != null
                    && startsBlock(later, index, headers.get(headers.size() - 1), starts.get(starts.size() - 1))) {
                starts.add(index);
                headers.add(later);
                widest = later.size() > widest.size() ? later : widest;
            }
        }
        List<Block> blocks = new ArrayList<>();
        int top = 0;
        for (int at = 0; at < starts.size(); at++) {
            int end = at + 1 == starts.size()
                    ? rows.size()
                    : top(starts.get(at + 1), starts.get(at), headers.get(at + 1));
            Block block = block(headers.get(at), top, starts.get(at), end);
            blocks.addAll(
                    starts.size() == 1 && block.kind() == HeadingKind.NUMBER
                            ? MonthRows.split(block, known)
                            : WeekRows.split(withWeekend(block), this::namesPeriod));
            top = end;
        }
        return blocks;
    }

    /** One column can follow the weekdays for the whole weekend, unless it counts weekends. */
    private static Block withWeekend(Block block) {
        int at = block.lastPosition() + 1;
        if (!block.isRestOfWeek(at)
                || block.lanes().stream().map(lane -> lane.cell(at)).anyMatch(CellWords::isFigure)) {
            return block;
        }
        List<Integer> positions =
                Stream.concat(block.positions().stream(), Stream.of(at)).toList();
        return new Block(
                block.header(), block.kind(), positions, 1, null, null, block.above(), block.lanes(), null, null, null);
    }

    /** A short first week ends where the others do. A title's date does not. */
    private static boolean isFull(DayRow earlier, DayRow best) {
        return earlier.size() > 2 || earlier.last() == best.last();
    }

    /** Whether the label that is next below one row is soon below another too. */
    private boolean headsSameLanes(int one, int other, DayRow days) {
        String label = label(rows.get(one + 1), days);
        return !label.isBlank()
                && rows.subList(other + 1, Math.min(rows.size(), other + ROWS_SEARCHED)).stream()
                        .anyMatch(row -> label(row, days).equals(label));
    }

    /** The row's days if it has nothing else where the header has days, or null. */
    private @Nullable DayRow likeHeader(Strip row, DayRow header) {
        boolean any = false;
        for (int at : header.positions()) {
            if (at >= row.width()) {
                break;
            }
            String cell = row.cell(at);
            if (!cell.isEmpty() && !header.kind().fits(cell)) {
                // A short week can have its `Total` further left.
                if (any && header.strip().texts().contains(cell)) {
                    break;
                }
                return null;
            }
            any |= !cell.isEmpty();
        }
        if (!any || isComment(row) || namesWorker(row, header)) {
            return null;
        }
        DayRow days = DayRow.of(row, header.kind(), row.width());
        if (days.size() == 0 && header.first() == 0) {
            return new DayRow(row, header.kind(), List.of(0));
        }
        return days.size() > 0 && (days.size() == 1 || days.kind().progress(days.texts())) ? days : null;
    }

    private boolean startsBlock(DayRow days, int index, DayRow before, int start) {
        Strip row = days.strip();
        if (days.texts().equals(before.texts())) {
            // The same header over other people is no other week.
            return days.kind() != HeadingKind.DATE
                    && (days.kind() == HeadingKind.WEEKDAY || days.size() >= 28)
                    && hasSameLanes(days, index, start);
        }
        if (days.size() > 2) {
            return days.kind() == HeadingKind.NUMBER
                    ? before.leadsTo(days) && days.distinct() > 2 && !isTotals(days, before)
                    : days.kind() != HeadingKind.WEEKDAY
                            || days.texts().get(0).length() > 1
                            || isLabelledLike(days, before);
        }
        DayRow next = likeHeader(rows.get(index + 1), before);
        boolean isTitle = next != null && next.size() > 2 && next.texts().contains(row.cell(days.first()));
        return !isTitle
                && before.leadsTo(days)
                && days.first() <= before.first()
                && (days.kind() == HeadingKind.DATE
                        ? !isTitle(rows.get(index + 1), before)
                        : isLabelledLike(days, before))
                && !isTotals(days, before);
    }

    private static boolean isTitle(Strip row, DayRow before) {
        return DayRow.of(row, HeadingKind.WEEKDAY, row.width()).size() >= Math.max(3, before.size());
    }

    /** Totals can happen to count on from the last day, but not one by one. */
    private static boolean isTotals(DayRow days, DayRow before) {
        int first = HeadingKind.number(days.strip().cell(days.first()));
        int last = HeadingKind.number(before.strip().cell(before.last()));
        return days.kind() == HeadingKind.NUMBER
                && (CellWords.hasAny(days.strip().cell(0), Labels.TOTAL_WORDS)
                        || first == last - 1
                        || (days.size() == 2 && HeadingKind.number(days.texts().get(1)) != first + 1));
    }

    private static boolean isLabelledLike(DayRow days, DayRow before) {
        String label = days.strip().cell(0);
        return days.first() == 0 || label.equals(before.strip().cell(0)) || Labels.hasWeek(label);
    }

    private boolean hasSameLanes(DayRow days, int index, int start) {
        Set<String> earlier = new HashSet<>();
        rows.subList(start + 1, index).forEach(row -> earlier.add(label(row, days)));
        for (Strip row : rows.subList(index + 1, rows.size())) {
            if (likeHeader(row, days) != null) {
                break;
            }
            String label = label(row, days);
            if (days.first() == 0 || (!label.isBlank() && !Labels.isNote(label) && earlier.contains(label))) {
                return true;
            }
        }
        return false;
    }

    private static String label(Strip row, DayRow days) {
        return Spelling.key(IntStream.range(0, days.first()).mapToObj(row::cell).collect(Collectors.joining(" ")));
    }

    /** The first of the titles and weekdays that stand over a later header. */
    private int top(int header, int previous, DayRow days) {
        int top = header;
        while (top - 1 > previous + 1
                && (namesWeekdays(rows.get(top - 1), days) || namesPeriod(rows.get(top - 1), days))) {
            top--;
        }
        return top;
    }

    private boolean namesPeriod(Strip row, DayRow days) {
        List<String> texts = row.texts().stream().distinct().toList();
        String text = String.join(" ", texts);
        return texts.size() <= 2
                && !namesWorker(row, days)
                && !CellWords.hasAny(text, Labels.TOTAL_WORDS)
                && (Labels.hasWeek(texts.get(0))
                        || (texts.size() == 1
                                && (Titles.dateIn(text) != null
                                        || !Titles.of(texts).months().isEmpty())));
    }

    private boolean namesWeekdays(Strip row, DayRow days) {
        List<String> cells = days.positions().stream().map(row::cell).toList();
        return days.kind() != HeadingKind.WEEKDAY
                && !namesWorker(row, days)
                && (Labels.mayHeadWeekdays(row.cell(0), cells) || Labels.isName(row.cell(0)) || days.first() == 0)
                && HeaderWeekdays.areWeekdays(cells)
                && !cells.stream().allMatch(cell -> Mark.plain(cell) != null);
    }

    private Block block(DayRow days, int top, int start, int end) {
        List<Strip> lanes = rows.subList(start + 1, end);
        int parts = DayParts.count(days, lanes);
        boolean repeats = parts > 1 && days.size() > 1 && days.positions().get(1) == days.first() + 1;
        List<Integer> positions = IntStream.range(0, days.size())
                .filter(at -> !repeats || at % parts == 0)
                .mapToObj(days.positions()::get)
                .toList();
        DayRow firsts = new DayRow(days.strip(), days.kind(), positions);
        Strip weekdays = IntStream.of(start - 1, start + 1, start - 2, start + 2)
                .filter(near -> near >= top && near < end)
                .mapToObj(rows::get)
                .filter(near -> namesWeekdays(near, firsts))
                .findFirst()
                .orElse(null);
        return new Block(
                days.strip(),
                days.kind(),
                positions,
                parts,
                DayParts.labels(positions, parts, lanes),
                weekdays,
                rows.subList(top, start),
                lanes,
                null,
                null,
                null);
    }
}
