package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest line by a dynamic programme that leaves nothing out: its states hold the sum of every open window and, on a
 * ring, the node at which the line began. So it suits only short lines, or those with few counts.
 */
public final class ExactLineSearch {
    private static final int MOST_ARCS = 150_000;
    private static final int MOST_WINDOW_CELLS = 100_000;
    private static final int STEPS_PER_ARC = 150;
    private static final int FIRST_NODE = 0;
    private static final int NODE = 1;
    private static final int SUMS = 2;

    /**
     * The least cost, and a line that has it.
     *
     * @param least {@link LineSearch#NO_LINE} if there is no valid line
     * @param line null then
     */
    public record Cheapest(long least, @Nullable Line line) {}

    /** The cheapest way found to one state. */
    private record Label(long cost, int value, @Nullable Label before) {}

    /** A window with, for each cell, how often it counts there. */
    private static final class Counter {
        final SideCount count;
        final Window window;
        final int[] times;
        int last;

        Counter(LineModel model, SideCount count, Window window) {
            this.count = count;
            this.window = window;
            times = new int[model.length];
            for (int cell = window.first(); cell < window.end(); cell++) {
                if (count.amounts.days.contains(cell % model.days)) {
                    times[cell % model.length]++;
                    last = Math.max(last, cell % model.length);
                }
            }
        }
    }

    private final Tuples states = new Tuples();
    private final LineModel model;
    private final Prices prices;
    private final List<Counter> counters = new ArrayList<>();
    private long arcs;

    public ExactLineSearch(LineModel model, Prices prices) {
        this.model = model;
        this.prices = prices;
    }

    /** The steps so far, of roughly a nanosecond each. */
    public long work() {
        return arcs * STEPS_PER_ARC;
    }

    /** Null if there are too many states, which does not depend on the prices. */
    public @Nullable Cheapest cheapest() {
        for (SideCount count : model.counts) {
            for (Window window : count.windows) {
                if ((long) counters.size() * model.length > MOST_WINDOW_CELLS) {
                    return null;
                }
                counters.add(new Counter(model, count, window));
            }
        }
        Map<Integer, Label> labels = new LinkedHashMap<>();
        for (int node = 0; node < model.layer(0).nodes; node++) {
            if (model.wraps || node == model.graph.start) {
                int[] state = new int[SUMS + counters.size()];
                state[FIRST_NODE] = node;
                state[NODE] = node;
                labels.put(states.number(state), new Label(0, Line.OFF, null));
            }
        }
        for (int cell = 0; cell < model.length; cell++) {
            Map<Integer, Label> next = new LinkedHashMap<>();
            for (Map.Entry<Integer, Label> entry : labels.entrySet()) {
                if (arcs > MOST_ARCS) {
                    return null;
                }
                for (long left = model.allowed[cell % model.days]; left != 0; left &= left - 1) {
                    extend(cell, states.get(entry.getKey()), entry.getValue(), Long.numberOfTrailingZeros(left), next);
                }
            }
            labels = next;
        }
        return best(labels);
    }

    private void extend(int cell, int[] state, Label label, int value, Map<Integer, Label> next) {
        Layer layer = model.layer(cell);
        int arc = state[NODE] * layer.classes + model.graph.classOf[value];
        int price = cell % model.days * model.values + value;
        if (layer.target[arc] == Layer.NO_ARC) {
            return;
        }
        arcs += 1 + counters.size() / 16;
        int[] after = state.clone();
        after[NODE] = layer.target[arc];
        long own = layer.cost[arc] + model.cellCost[price];
        for (int index = 0; index < counters.size(); index++) {
            Counter counter = counters.get(index);
            Window window = counter.window;
            long sum = after[SUMS + index]
                    + (long) counter.times[cell] * counter.count.amounts.of(value, layer.weekend[arc]);
            long miss = cell == counter.last ? counter.count.miss(window, window.carried() + sum) : 0;
            if (counter.count.strength.hard() && (miss > 0 || window.carried() + sum > window.max())) {
                return;
            }
            own += miss;
            after[SUMS + index] =
                    (int) (cell == counter.last ? 0 : window.max() == Range.NO_MAX ? Math.min(sum, window.min()) : sum);
        }
        Label longer = new Label(label.cost() + prices.table[price] + prices.scaled(own), value, label);
        next.merge(states.number(after), longer, (one, other) -> other.cost() < one.cost() ? other : one);
    }

    private Cheapest best(Map<Integer, Label> ends) {
        long least = LineSearch.NO_LINE;
        Label best = null;
        for (Map.Entry<Integer, Label> entry : ends.entrySet()) {
            int[] state = states.get(entry.getKey());
            long end = model.graph.endCost[state[NODE]];
            boolean valid = model.wraps ? state[NODE] == state[FIRST_NODE] : end != LineGraph.NO_END;
            if (valid && entry.getValue().cost() + prices.scaled(end) < least) {
                best = entry.getValue();
                least = best.cost() + prices.scaled(end);
            }
        }
        if (best == null) {
            return new Cheapest(least, null);
        }
        int[] values = new int[model.length];
        for (int cell = values.length - 1; cell >= 0; cell--) {
            values[cell] = best.value();
            best = Objects.requireNonNull(best.before());
        }
        return new Cheapest(least, Line.of(values.length, cell -> values[cell]));
    }
}
