package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.source.Code;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a table's dates are valid both day first and month first, chooses the order that fits the roster's days. */
final class DateOrders {

    private final List<Cell> cells;
    private final Horizon horizon;
    private final boolean choosable;
    private final Problems problems;

    /** @param choosable whether the spec can say which reading is meant */
    DateOrders(List<Cell> cells, Horizon horizon, boolean choosable, Problems problems) {
        this.cells = cells;
        this.horizon = horizon;
        this.choosable = choosable;
        this.problems = problems;
    }

    /** The readings differ from each other. Returns null after reporting that more than one fits. */
    WrittenDate.@Nullable Order choose(Map<WrittenDate.Order, int[]> readings) {
        List<Map.Entry<WrittenDate.Order, int[]>> all = List.copyOf(readings.entrySet());
        int[] first = all.get(0).getValue();
        int[] doubtful = IntStream.range(0, first.length)
                .filter(index -> readings.values().stream().anyMatch(days -> days[index] != first[index]))
                .toArray();
        ToLongFunction<Map.Entry<WrittenDate.Order, int[]>> inside = reading -> Arrays.stream(doubtful)
                .filter(index -> isInside(reading.getValue()[index]))
                .count();
        List<Map.Entry<WrittenDate.Order, int[]>> touching =
                all.stream().filter(reading -> inside.applyAsLong(reading) > 0).toList();
        if (touching.isEmpty()) {
            return nearest(all);
        }
        if (touching.size() == 1) {
            return onlyOneTouching(all, touching.get(0), doubtful, inside.applyAsLong(touching.get(0)));
        }
        List<Map.Entry<WrittenDate.Order, int[]>> within = touching.stream()
                .filter(reading -> inside.applyAsLong(reading) == doubtful.length)
                .toList();
        Map.Entry<WrittenDate.Order, int[]> one = within.size() == 1 ? within.get(0) : touching.get(0);
        Map.Entry<WrittenDate.Order, int[]> other = touching.get(touching.get(0).getKey() == one.getKey() ? 1 : 0);
        if (within.size() == 1) {
            return warn(one, other, doubtful, "which puts every such date within the roster");
        }
        int index = example(one, other, doubtful);
        problems.error(
                Code.TABLE,
                cells.get(index).span(),
                "these dates are ambiguous: " + cells.get(index).quoted() + " can be " + told(one, index) + " or "
                        + told(other, index) + ", and both readings fit the roster" + advice(one, other));
        return null;
    }

    /** A table that reaches well beyond the roster may have nothing in it, so touching it is then weak evidence. */
    private WrittenDate.Order onlyOneTouching(
            List<Map.Entry<WrittenDate.Order, int[]>> all,
            Map.Entry<WrittenDate.Order, int[]> touching,
            int[] doubtful,
            long inside) {
        Map.Entry<WrittenDate.Order, int[]> other = all.get(all.get(0).getKey() == touching.getKey() ? 1 : 0);
        if (choosable
                && other.getKey() == WrittenDate.Order.DAY_FIRST
                && touching.getKey() == WrittenDate.Order.MONTH_FIRST
                && cells.get(doubtful[0]).text().matches("\\d+\\. ?\\d+\\..*")) {
            return warn(other, touching, doubtful, "as dates with points are");
        }
        return choosable && 2 * inside <= doubtful.length && other.getKey() != WrittenDate.Order.YEAR_FIRST
                ? warn(touching, other, doubtful, "which puts some such dates within the roster")
                : touching.getKey();
    }

    private WrittenDate.Order warn(
            Map.Entry<WrittenDate.Order, int[]> taken,
            Map.Entry<WrittenDate.Order, int[]> other,
            int[] doubtful,
            String why) {
        int index = example(taken, other, doubtful);
        problems.warning(
                Code.TABLE,
                cells.get(index).span(),
                cells.get(index).quoted() + " is read as " + told(taken, index) + ", " + why + "; it could also be "
                        + told(other, index) + advice(taken, other));
        return taken.getKey();
    }

    /** A cell on which two readings differ, and if possible one that matters under both. */
    private int example(
            Map.Entry<WrittenDate.Order, int[]> one, Map.Entry<WrittenDate.Order, int[]> other, int[] doubtful) {
        return Arrays.stream(doubtful)
                .filter(each -> one.getValue()[each] != other.getValue()[each])
                .boxed()
                .max(Comparator.comparing((Integer each) -> isInside(other.getValue()[each]))
                        .thenComparing(each -> isInside(one.getValue()[each])))
                .orElseThrow();
    }

    private String advice(Map.Entry<WrittenDate.Order, int[]> one, Map.Entry<WrittenDate.Order, int[]> other) {
        return "; write the dates as year-month-day"
                + (choosable
                        ? ", or `dates " + one.getKey().words() + "` or `dates "
                                + other.getKey().words() + "` after the quoted path"
                        : "");
    }

    /** Where no reading puts a doubtful date inside the horizon: the one that comes closest. */
    private WrittenDate.Order nearest(List<Map.Entry<WrittenDate.Order, int[]>> readings) {
        return Collections.min(
                        readings,
                        Comparator.comparingLong(reading -> Arrays.stream(reading.getValue())
                                .mapToLong(day -> Math.abs(day - horizon.days() / 2L))
                                .sum()))
                .getKey();
    }

    private boolean isInside(int day) {
        return day >= 0 && day < horizon.days();
    }

    private String told(Map.Entry<WrittenDate.Order, int[]> reading, int index) {
        return horizon.date(reading.getValue()[index]).orElseThrow() + " ("
                + reading.getKey().words() + ")";
    }
}
