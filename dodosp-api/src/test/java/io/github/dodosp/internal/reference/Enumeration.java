package io.github.dodosp.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tries every schedule of a tiny roster: line by line, or day by day for a rotation. */
final class Enumeration {
    /** A line that meets its worker's hard rules, with what the worker's own preferred rules and wishes cost. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and lies in the loops of brute force.
    record CostedLine(int[] cells, long cost) {}

    private final Setting setting;
    private final ReferenceJudge judge;
    private final int[][] cells;
    private long least = Price.BROKEN;
    private int @Nullable [][] cheapest;

    Enumeration(Setting setting, ReferenceJudge judge, int workers) {
        this.setting = setting;
        this.judge = judge;
        cells = new int[workers][setting.days()];
    }

    /** @param known for each day, the value that a hard rule fixes, or -1 */
    List<CostedLine> lines(int worker, int[] known) {
        List<CostedLine> lines = new ArrayList<>();
        everyFilling(known, line -> {
            long cost = judge.lineCost(worker, line);
            if (cost < Price.BROKEN) {
                lines.add(new CostedLine(line.clone(), cost));
            }
        });
        lines.sort(Comparator.comparingLong(CostedLine::cost));
        return lines;
    }

    /** The ways to give every worker a value on one day that break no hard request. */
    List<int[]> columns(int day) {
        int[] free = new int[cells.length];
        Arrays.fill(free, -1);
        List<int[]> columns = new ArrayList<>();
        everyFilling(free, column -> {
            put(day, column);
            if (judge.dayCost(cells, cells.length, day) < Price.BROKEN) {
                columns.add(column.clone());
            }
        });
        return columns;
    }

    private void everyFilling(int[] known, Consumer<int[]> visit) {
        fill(known, known.clone(), 0, visit);
    }

    private void fill(int[] known, int[] values, int index, Consumer<int[]> visit) {
        if (index == values.length) {
            visit.accept(values);
            return;
        }
        for (int value = 0; value < setting.values(); value++) {
            if (known[index] < 0 || known[index] == value) {
                values[index] = value;
                fill(known, values, index + 1, visit);
            }
        }
    }

    private void put(int day, int[] column) {
        for (int worker = 0; worker < cells.length; worker++) {
            cells[worker][day] = column[worker];
        }
    }

    /** A valid schedule of the least cost, if there is one. */
    Optional<int[][]> cheapest(IntFunction<List<CostedLine>> linesOfWorker) {
        if (setting.rotates()) {
            byDay(IntStream.range(0, setting.days()).mapToObj(this::columns).toList(), 0);
        } else {
            byWorker(IntStream.range(0, cells.length).mapToObj(linesOfWorker).toList(), 0, 0);
        }
        return Optional.ofNullable(cheapest);
    }

    /** The same among those in which one cell has a value. */
    Optional<int[][]> cheapestWith(IntFunction<List<CostedLine>> linesOfWorker, int worker, int day, int value) {
        if (!setting.rotates()) {
            return cheapest(each -> linesOfWorker.apply(each).stream()
                    .filter(line -> each != worker || line.cells()[day] == value)
                    .toList());
        }
        byDay(
                IntStream.range(0, setting.days())
                        .mapToObj(each -> columns(each).stream()
                                .filter(column -> each != day || column[worker] == value)
                                .toList())
                        .toList(),
                0);
        return Optional.ofNullable(cheapest);
    }

    private void byWorker(List<List<CostedLine>> lines, int worker, long own) {
        long cost = own + judge.sharedCost(cells, worker);
        if (worker == cells.length) {
            offer(cost);
            return;
        }
        for (CostedLine line : lines.get(worker)) {
            if (cost + line.cost() < least) {
                cells[worker] = line.cells();
                byWorker(lines, worker + 1, own + line.cost());
            }
        }
    }

    private void byDay(List<List<int[]>> columns, int day) {
        if (day == setting.days()) {
            offer(judge.cost(cells));
            return;
        }
        for (int[] column : columns.get(day)) {
            if (least > 0) {
                put(day, column);
                byDay(columns, day + 1);
            }
        }
    }

    private void offer(long cost) {
        if (cost < least) {
            least = cost;
            cheapest = Arrays.stream(cells).map(int[]::clone).toArray(int[][]::new);
        }
    }
}
