package io.github.dodosp.internal.dsl.table;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Horizon;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses by the horizon among readings of a table's dates that are all valid. */
final class DateOrders {

    private final List<Cell> cells;
    private final Horizon horizon;
    private final Problems problems;

    DateOrders(List<Cell> cells, Horizon horizon, Problems problems) {
        this.cells = cells;
        this.horizon = horizon;
        this.problems = problems;
    }

    /** The readings differ from each other. Returns null after reporting that more than one fits. */
    int @Nullable [] choose(Map<WrittenDate.Order, int[]> readings) {
        List<Map.Entry<WrittenDate.Order, int[]>> all = List.copyOf(readings.entrySet());
        int[] first = all.get(0).getValue();
        int[] doubtful = IntStream.range(0, first.length)
                .filter(index -> readings.values().stream().anyMatch(days -> days[index] != first[index]))
                .toArray();
        List<Map.Entry<WrittenDate.Order, int[]>> touching = all.stream()
                .filter(reading -> Arrays.stream(doubtful).anyMatch(index -> isInside(reading.getValue()[index])))
                .toList();
        if (touching.size() <= 1) {
            return touching.isEmpty()
                    ? nearest(readings.values())
                    : touching.get(0).getValue();
        }
        List<Map.Entry<WrittenDate.Order, int[]>> inside = touching.stream()
                .filter(reading -> Arrays.stream(doubtful).allMatch(index -> isInside(reading.getValue()[index])))
                .toList();
        Map.Entry<WrittenDate.Order, int[]> one = inside.size() == 1 ? inside.get(0) : touching.get(0);
        Map.Entry<WrittenDate.Order, int[]> other = touching.get(touching.get(0).getKey() == one.getKey() ? 1 : 0);
        int index = Arrays.stream(doubtful)
                .filter(each -> one.getValue()[each] != other.getValue()[each])
                .boxed()
                .max(Comparator.comparing(each -> isInside(other.getValue()[each])))
                .orElseThrow();
        Cell cell = cells.get(index);
        String advice = "; write the dates as year-month-day";
        if (inside.size() == 1) {
            problems.warning(
                    cell.span(),
                    cell.quoted() + " is read as " + told(one, index) + ", which puts every such date"
                            + " within the roster; it could also be " + told(other, index) + advice);
            return one.getValue();
        }
        problems.error(
                cell.span(),
                "these dates are ambiguous: " + cell.quoted() + " can be " + told(one, index) + " or "
                        + told(other, index) + ", and both readings fit the roster" + advice);
        return null;
    }

    /** Where no reading puts a doubtful date inside the horizon: the one that comes closest. */
    private int[] nearest(Collection<int[]> readings) {
        return Collections.min(
                readings,
                Comparator.comparingLong(days -> Arrays.stream(days)
                        .mapToLong(day -> Math.abs(day - horizon.days() / 2L))
                        .sum()));
    }

    private boolean isInside(int day) {
        return day >= 0 && day < horizon.days();
    }

    private String told(Map.Entry<WrittenDate.Order, int[]> reading, int index) {
        return horizon.date(reading.getValue()[index]).orElseThrow() + " ("
                + reading.getKey().name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
    }
}
