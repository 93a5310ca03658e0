package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Under one header of weekdays, a column or a row of its own can say which week each row is of. */
final class WeekRows {

    private WeekRows() {}

    /** The block itself if its rows name no weeks. */
    static List<Block> split(Block block, BiPredicate<Strip, DayRow> namesPeriod) {
        if (block.kind() != HeadingKind.WEEKDAY) {
            return List.of(block);
        }
        DayRow days = new DayRow(block.header(), block.kind(), block.positions());
        int column = IntStream.range(0, block.firstPosition())
                .filter(at -> isOfWeeks(block, at))
                .boxed()
                .max(Comparator.comparing(
                        at -> block.lanes().stream().anyMatch(lane -> Titles.dateIn(lane.cell(at)) != null)))
                .orElse(-1);
        Map<String, Block> weeks = new LinkedHashMap<>();
        List<Strip> before = new ArrayList<>();
        List<Strip> lanes = before;
        for (Strip lane : block.lanes()) {
            boolean title = column < 0
                    && block.sample(lane).isEmpty()
                    && namesPeriod.test(lane, days)
                    && namesWeek(lane.cell(0));
            if (title || (column >= 0 && namesWeek(lane.cell(column)))) {
                Cell week = lane.place(Math.max(0, column));
                List<Strip> above = Stream.concat(
                                weeks.isEmpty() ? block.above().stream() : Stream.empty(),
                                title ? Stream.of(lane) : Stream.empty())
                        .toList();
                lanes = weeks.computeIfAbsent(week.text(), text -> ofWeek(block, week, above))
                        .lanes();
            }
            if (!title) {
                lanes.add(lane);
            }
        }
        weeks.values().removeIf(week -> week.lanes().isEmpty());
        if (weeks.isEmpty()
                || before.stream().anyMatch(lane -> !block.sample(lane).isEmpty() && !Labels.isNote(lane.cell(0)))) {
            return List.of(block);
        }
        return List.copyOf(weeks.values());
    }

    private static Block ofWeek(Block block, Cell week, List<Strip> above) {
        return new Block(
                block.header(),
                block.kind(),
                block.positions(),
                block.parts(),
                block.partLabels(),
                null,
                above,
                new ArrayList<>(),
                week,
                null,
                null);
    }

    private static boolean isOfWeeks(Block block, int column) {
        String heading = block.header().cell(column);
        List<String> cells = block.lanes().stream()
                .filter(lane -> !block.sample(lane).isEmpty())
                .map(lane -> lane.cell(column))
                .filter(cell -> !cell.isEmpty() && (!Labels.isNote(cell) || Labels.hasWeek(cell)))
                .toList();
        boolean headed = Labels.hasWeek(heading) && !CellWords.of(heading).contains("hours");
        return !cells.isEmpty()
                && cells.stream()
                        .allMatch(cell -> namesWeek(cell)
                                && (headed
                                        || Labels.hasWeek(cell)
                                        || (!CellWords.isFigure(cell)
                                                && (heading.isEmpty() || Labels.isDate(heading))
                                                && column == 0)));
    }

    private static boolean namesWeek(String cell) {
        return Titles.dateIn(cell) != null
                || CellWords.isFigure(cell)
                || (Labels.hasWeek(cell) && cell.chars().anyMatch(Character::isDigit));
    }
}
