package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Cell;
import io.github.dodosp.internal.dsl.table.DayCells;
import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.dsl.table.WrittenDate;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headings of all blocks of a rota in their order, each once however many rows of a list have it. */
public final class Headings {
    /**
     * The heading of one day.
     *
     * @param cell read as {@link DayCells} or {@link NumberHeading} takes it
     * @param weekday the word for it, in the heading or beside it; it reads as empty where there is none
     */
    public record Heading(Cell cell, Cell weekday) {}

    private final Layout layout;
    private final List<Heading> all = new ArrayList<>();
    private final List<List<Integer>> byBlock = new ArrayList<>();

    public Headings(Layout layout) {
        this.layout = layout;
        Map<String, Integer> seen = new HashMap<>();
        for (Block block : layout.blocks()) {
            boolean once = block.kind() == HeadingKind.DATE || isSortedByName(block);
            List<Integer> indexes = new ArrayList<>();
            String previous = "";
            for (int at : block.positions()) {
                String key = block.day(at)
                        + '\n'
                        + (block.weekdays() == null ? "" : block.weekdays().cell(at));
                if (!(once ? seen.containsKey(key) : block.isDown() && key.equals(previous))) {
                    seen.put(key, all.size());
                    all.add(heading(block, at));
                }
                indexes.add(Objects.requireNonNull(seen.get(key)));
                previous = key;
            }
            byBlock.add(indexes);
        }
        if (layout.kind() != HeadingKind.DATE && isSortedByName(layout.first())) {
            sort();
        }
    }

    /** In such a list the days start again with each name. */
    private static boolean isSortedByName(Block block) {
        return block.isDown()
                && block.lanes().stream()
                        .filter(lane -> Labels.isOfPeople(lane.cell(block.firstPosition() - 1)))
                        .limit(1)
                        .map(block::sample)
                        .anyMatch(names -> {
                            int distinct = Set.copyOf(names).size();
                            return distinct > 1
                                    && distinct < names.size()
                                    && HeadingKind.withoutRepeats(names).size() == distinct
                                    && !isInOrder(block);
                        });
    }

    private static boolean isInOrder(Block block) {
        List<String> days = HeadingKind.withoutRepeats(block.sample(block.header()));
        HeaderWeekdays.Sequence weekdays = HeaderWeekdays.sequence(days);
        return weekdays == null ? block.kind().progress(days) : weekdays.span() <= 7;
    }

    private void sort() {
        List<Heading> unsorted = List.copyOf(all);
        all.sort(Comparator.comparingInt(heading -> {
            DayOfWeek weekday = Weekdays.of(heading.cell().text());
            return weekday == null ? HeadingKind.number(heading.cell().text()) : weekday.getValue();
        }));
        int[] places = unsorted.stream().mapToInt(all::indexOf).toArray();
        byBlock.forEach(indexes -> indexes.replaceAll(index -> places[index]));
    }

    private static Heading heading(Block block, int at) {
        Cell cell = block.month() == null && !block.isRestOfWeek(at)
                ? block.header().place(at)
                : block.header().place(at).readAs(block.day(at));
        DateHeading date = block.kind() == HeadingKind.DATE ? DateHeading.of(cell.text()) : null;
        NumberHeading number = date == null ? NumberHeading.of(cell.text()) : null;
        String own = date != null ? date.weekday() : number != null ? number.weekday() : "";
        Cell weekday = block.kind() == HeadingKind.WEEKDAY
                ? cell
                : own.isEmpty() && block.weekdays() != null ? block.weekdays().place(at) : cell.readAs(own);
        return new Heading(
                date == null ? cell : cell.readAs(date.text()),
                HeaderWeekdays.isWeekday(weekday.text()) ? weekday : weekday.readAs(""));
    }

    public List<Cell> cells() {
        return all.stream().map(Heading::cell).toList();
    }

    public Heading get(int index) {
        return all.get(index);
    }

    /** A word for each heading, which is empty where its weekday is not named. */
    public List<String> weekdays() {
        return all.stream().map(heading -> heading.weekday().text()).toList();
    }

    /** For each position of a block, the index of its heading. */
    public List<Integer> of(int block) {
        return byBlock.get(block);
    }

    /** Empty unless every heading can be a day of the month. */
    public List<NumberHeading> numbers() {
        List<NumberHeading> numbers = layout.kind() == HeadingKind.DATE
                ? List.of()
                : all.stream()
                        .flatMap(heading -> Stream.ofNullable(
                                NumberHeading.of(heading.cell().text())))
                        .toList();
        return numbers.size() == all.size() ? numbers : List.of();
    }

    /**
     * A date that says which week a block of weekdays is.
     *
     * @param isEnd whether it is the week's last day, as in `Week ending`
     */
    public record WeekDate(Cell cell, boolean isEnd) {
        /** The days from this date, which is on {@code own}, to the first heading of its week. */
        public int daysToStart(DayOfWeek own, DayOfWeek first) {
            int earliest = isEnd ? -6 : -2;
            return earliest + Math.floorMod(first.getValue() - own.getValue() - earliest, 7);
        }
    }

    /** The date in a block's week cell, title or corner, or null. A title's must be of a week, or on the first weekday. */
    public static @Nullable WeekDate weekDate(Block block, DayOfWeek first) {
        Cell week = block.week();
        if (week != null) {
            String date = Titles.dateIn(week.text());
            return date == null
                    ? null
                    : new WeekDate(
                            week.readAs(date),
                            endsWeek(week.text()) || endsWeek(block.header().cell(week.column())));
        }
        List<Strip> rows = new ArrayList<>(block.above());
        if (!block.isDown()) {
            rows.add(block.header());
        }
        Collections.reverse(rows);
        for (Strip row : rows) {
            String whole = String.join(" ", row.texts());
            for (int at = 0; at < row.width() && !Labels.isAside(whole); at++) {
                String date = CellWords.isFigure(row.cell(at)) ? null : Titles.dateIn(row.cell(at));
                if (date != null && (Labels.hasWeek(whole) || mayBeOn(date, first))) {
                    return new WeekDate(row.place(at).readAs(date), endsWeek(whole));
                }
            }
        }
        return null;
    }

    private static boolean endsWeek(String text) {
        return CellWords.of(text).contains("ending") || CellWords.bare(text).contains("w/e");
    }

    private static boolean mayBeOn(String text, DayOfWeek weekday) {
        DateHeading date = DateHeading.of(text);
        return date != null
                && (!date.hasYear()
                        || Stream.of(WrittenDate.Order.values())
                                .flatMap(order -> Stream.ofNullable(date.read(order, LocalDate.of(2030, 1, 1))))
                                .anyMatch(each -> each.getDayOfWeek() == weekday));
    }
}
