package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Months;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Splits a year's planner, which has the days of the month across and one or more rows for each month. */
final class MonthRows {
    private static final int SHORTEST_MONTH = 28;

    private MonthRows() {}

    /** A block for each month, or the block itself if it is no such planner. */
    static List<Block> split(Block block, Known known) {
        List<Integer> numbers = block.positions().stream()
                .map(at -> HeadingKind.number(block.header().cell(at)))
                .toList();
        if (block.weekdays() != null
                || numbers.size() < SHORTEST_MONTH
                || IntStream.range(0, numbers.size()).anyMatch(at -> numbers.get(at) != at + 1)) {
            return List.of(block);
        }
        return IntStream.range(0, block.firstPosition())
                .filter(column -> !Labels.isOfPeople(block.heading(column)) && !Labels.isStart(block.heading(column)))
                .mapToObj(column -> split(block, column, known))
                .filter(months -> months.size() > 1 && namesPeople(months, known))
                .findFirst()
                .orElse(List.of(block));
    }

    /** None unless the column has months that follow each other, and no row of work stands outside them. */
    private static List<Block> split(Block block, int column, Known known) {
        List<String> titles = new ArrayList<>();
        block.above().forEach(row -> titles.addAll(row.texts()));
        IntStream.range(0, block.firstPosition()).mapToObj(block::heading).forEach(titles::add);
        int year = Titles.of(titles).years().stream().min(Integer::compare).orElse(0);
        List<Block> months = new ArrayList<>();
        int previous = 0;
        for (Strip lane : block.lanes()) {
            String label = lane.cell(column);
            int month = month(label);
            if (month > 0 && known.isWorker(label)) {
                return List.of();
            }
            if (month > 0 && month != previous) {
                if (previous > 0 && month != previous % 12 + 1) {
                    return List.of();
                }
                year = Titles.of(List.of(label)).years().stream()
                        .findFirst()
                        .orElse(year > 0 && month < previous ? year + 1 : year);
                months.add(ofMonth(block, lane, column, Month.of(month), year, months.isEmpty()));
                previous = month;
            }
            if (!months.isEmpty()) {
                months.get(months.size() - 1).lanes().add(lane);
            } else if (!block.sample(lane).isEmpty()) {
                return List.of();
            }
        }
        return months;
    }

    /** `April` and `May` with marks beside them are people, unless other names stand there too. */
    private static boolean namesPeople(List<Block> months, Known known) {
        Block first = months.get(0);
        return first.lanes().stream()
                .anyMatch(lane -> first.labelPositions().stream()
                                .anyMatch(at -> Labels.isOfPeople(first.heading(at)) || known.isWorker(lane.cell(at)))
                        || first.sample(lane).stream()
                                .anyMatch(cell -> known.isWorker(cell)
                                        || (cell.length() > 1 && !known.isValue(cell) && !Labels.isShiftLike(cell))));
    }

    /** From 1, or 0 if the label is more than a month and its year. */
    private static int month(String label) {
        List<String> words = CellWords.of(label);
        return words.size() == 1 || (words.size() == 2 && words.get(1).matches("\\d\\d|\\d{4}"))
                ? Months.month(words.get(0))
                : 0;
    }

    /** Without a year, February has a 29th if its first row says anything of it. */
    private static Block ofMonth(Block block, Strip lane, int column, Month month, int year, boolean isFirst) {
        List<Integer> all = block.positions();
        boolean leap = year > 0
                ? Year.isLeap(year)
                : all.size() > SHORTEST_MONTH && !Labels.isNobody(lane.cell(all.get(SHORTEST_MONTH)));
        return new Block(
                block.header(),
                HeadingKind.DATE,
                all.subList(0, Math.min(all.size(), month.length(leap))),
                block.parts(),
                block.partLabels(),
                null,
                isFirst ? block.above() : List.of(),
                new ArrayList<>(),
                lane.place(column),
                null,
                month.name() + (year > 0 ? " " + year : ""));
    }
}
