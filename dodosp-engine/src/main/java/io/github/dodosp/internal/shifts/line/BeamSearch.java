package io.github.dodosp.internal.shifts.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads a line off a filled cost table. The windows that are no dimension of the table are counted here, exactly, along a
 * few of the most promising paths. With none, or a width of 1, it follows the table's own best path.
 */
final class BeamSearch {
    /** A path up to one boundary. */
    private static final class Label {
        final @Nullable Label previous;
        final int value;
        final int node;
        final int inner;
        final int outer;

        /** Its prices, and the penalties of its windows so far. */
        final long cost;

        /** With the least that the rest can cost. */
        final long estimate;

        /** The sums of the windows that are open, in their order. */
        int[] sums = new int[0];

        Label(@Nullable Label previous, int value, int node, int inner, int outer, long cost, long estimate) {
            this.previous = previous;
            this.value = value;
            this.node = node;
            this.inner = inner;
            this.outer = outer;
            this.cost = cost;
            this.estimate = estimate;
        }
    }

    private final Stretch stretch;
    private final CostTable table;
    private final Dimension inner;
    private final Dimension outer;
    private final List<OpenWindow> tracked;

    /** What the windows that are counted here cost the line that was last found. */
    long penalty;

    BeamSearch(Stretch stretch, CostTable table, Dimension inner, Dimension outer, List<OpenWindow> tracked) {
        this.stretch = stretch;
        this.table = table;
        this.inner = inner;
        this.outer = outer;
        this.tracked = tracked;
    }

    /** Writes the values of the stretch into a line. The table must have a path. */
    void find(int width, byte[] cells) {
        long least = table.cost(0, stretch.start, 0, 0);
        List<Label> beam = List.of(new Label(null, 0, stretch.start, 0, 0, 0, least));
        List<OpenWindow> open = new ArrayList<>();
        int opened = 0;
        for (int position = 0; position < stretch.length; position++) {
            while (opened < tracked.size() && tracked.get(opened).first <= position) {
                open.add(tracked.get(opened++));
            }
            beam = extend(beam, position, open, width);
            int done = position;
            open.removeIf(window -> window.last <= done);
        }
        Label label = beam.get(0);
        penalty = label.estimate - least;
        for (int position = stretch.length - 1; position >= 0; position--) {
            cells[stretch.cell(position)] = (byte) label.value;
            label = Objects.requireNonNull(label.previous);
        }
    }

    private List<Label> extend(List<Label> beam, int position, List<OpenWindow> open, int width) {
        Layer layer = stretch.layer(position);
        LineModel model = stretch.model;
        List<Label> next = new ArrayList<>(width + 1);
        int staying = 0;
        for (OpenWindow window : open) {
            staying += window.last > position ? 1 : 0;
        }
        for (Label label : beam) {
            for (long left = stretch.allowed[position]; left != 0; left &= left - 1) {
                long worst = next.size() < width ? Long.MAX_VALUE : next.get(width - 1).estimate;
                int value = Long.numberOfTrailingZeros(left);
                int arc = label.node * layer.classes + model.graph.classOf[value];
                if (layer.target[arc] == Layer.NO_ARC || label.estimate >= worst) {
                    continue;
                }
                int weekend = layer.weekend[arc];
                int across = label.inner + inner.shift(position, value, weekend);
                int down = label.outer + outer.shift(position, value, weekend);
                int rest = table.cost(position + 1, layer.target[arc], across, down);
                long cost = label.cost
                        + stretch.cost[position * model.values + value]
                        + stretch.prices.scaled(layer.cost[arc]);
                table.work += 8;
                if (rest == CostTable.INFINITE || cost + rest >= worst) {
                    continue;
                }
                int[] sums = staying == 0 ? label.sums : new int[staying];
                int written = 0;
                for (int index = 0; index < open.size(); index++) {
                    OpenWindow window = open.get(index);
                    int before = window.first == position ? 0 : label.sums[index];
                    int after = before + window.amount(position, value, weekend);
                    cost += window.penalty(position + 1, after, stretch.prices)
                            - window.penalty(position, before, stretch.prices);
                    if (window.last > position) {
                        sums[written++] = after;
                    }
                }
                table.work += 30 + 12L * open.size();
                if (cost + rest < worst) {
                    Label longer = new Label(label, value, layer.target[arc], across, down, cost, cost + rest);
                    longer.sums = staying == 0 ? longer.sums : sums;
                    insert(next, longer, width);
                }
            }
        }
        return next;
    }

    /** Keeps the labels in order, and only the cheaper of two that have the same future. */
    private static void insert(List<Label> labels, Label label, int width) {
        int place = 0;
        for (int index = 0; index < labels.size(); index++) {
            Label other = labels.get(index);
            if (other.node == label.node
                    && other.inner == label.inner
                    && other.outer == label.outer
                    && Arrays.equals(other.sums, label.sums)) {
                if (other.estimate <= label.estimate) {
                    return;
                }
                labels.remove(index);
                break;
            }
            place += other.estimate <= label.estimate ? 1 : 0;
        }
        labels.add(place, label);
        if (labels.size() > width) {
            labels.remove(width);
        }
    }
}
