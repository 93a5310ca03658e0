package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.HeapGuard;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds cheap lines, and lower bounds on the cost of any. Up to two of the side counts are dimensions of the dynamic
 * programme. A bound prices one more and leaves the rest out, and a search for a line counts them on its way. It serves
 * one thread.
 */
public final class LineSearch {
    /** The bound for a worker who has no valid line. */
    public static final long NO_LINE = Long.MAX_VALUE;

    /** The most entries of a table, for a search and for a bound. They decide what is a dimension, so no bound depends on the heap. */
    private static final long ENTRIES_TO_SEARCH = 5_000_000;

    private static final long ENTRIES_TO_BOUND = 12_000_000;

    /** A band of sums this narrow is kept whole. */
    private static final int NARROW = 24;

    /** A search keeps a sum within so many of its largest amounts from a guide, so that its time is linear in the days. */
    private static final int MARGIN = 2;

    private static final int WIDEST_MARGIN = 32;

    private static final int BEAM = 24;

    private final CostTable table = new CostTable();
    private final Deadline deadline;

    public LineSearch(Deadline deadline) {
        this.deadline = deadline;
    }

    /** The steps so far, of roughly a nanosecond each. */
    public long work() {
        return table.work;
    }

    /** No valid line costs less under these prices. It is exact unless the edges wrap or a count had to be left out. */
    public long bound(LineModel model, Prices prices) {
        Stretch stretch = new Stretch(model, null, 0, model.length, -1, prices);
        Dimension[] dimensions = dimensions(stretch, true, -1, ENTRIES_TO_BOUND);
        int least = fill(stretch, dimensions, true);
        if (least < CostTable.INFINITE) {
            return Math.max(stretch.base + least, withPricedTotal(stretch, dimensions));
        }
        // Costs that have stopped growing look the same as no path at all.
        Stretch free = new Stretch(model, null, 0, model.length, -1, barring(prices, model));
        return fill(free, dimensions(free, true, -1, ENTRIES_TO_BOUND), true) < CostTable.INFINITE
                ? stretch.base + least
                : NO_LINE;
    }

    /** The bound from pricing the most urgent total that is no dimension, if it is larger than any dimension could be. */
    private long withPricedTotal(Stretch stretch, Dimension[] dimensions) {
        LineModel model = stretch.model;
        Dimension none = Dimension.none(stretch.length);
        return stretch.windows.stream()
                .filter(window -> !model.wraps && stretch.prices.scale == 0 && PricedTotal.takes(window))
                .filter(window -> window.count.windows.size() == 1
                        && !window.equals(dimensions[0].window)
                        && !window.equals(dimensions[1].window)
                        && Dimension.of(window, stretch, true, -1).width > ENTRIES_TO_BOUND / nodes(stretch))
                .max(Comparator.comparingDouble(LineSearch::urgency))
                .map(total -> new PricedTotal(stretch, total).bound(prices -> {
                    Stretch priced = new Stretch(model, null, 0, model.length, -1, prices);
                    return priced.base + fill(priced, new Dimension[] {none, none}, true);
                }))
                .orElse(Long.MIN_VALUE);
    }

    private static Prices barring(Prices prices, LineModel model) {
        Prices free = new Prices(model.days, model.values);
        Arrays.setAll(free.table, index -> prices.table[index] == Prices.BARRED ? Prices.BARRED : 0);
        return free;
    }

    /** A cheap line, which may break rules that are not in the graph, or at an edge that wraps. Null if there is no path. */
    public @Nullable WorkLine first(LineModel model, Prices prices) {
        Stretch stretch = new Stretch(model, null, 0, model.length, -1, prices);
        WorkLine line = null;
        boolean whole = false;
        for (int margin = MARGIN; line == null && !whole && margin <= WIDEST_MARGIN; margin *= 4) {
            Dimension[] dimensions = dimensions(stretch, true, margin, ENTRIES_TO_SEARCH);
            line = search(stretch, dimensions, true);
            whole = dimensions[0].whole && dimensions[1].whole;
        }
        if (line != null) {
            return line;
        }
        Dimension none = Dimension.none(stretch.length);
        return search(stretch, new Dimension[] {none, none}, false);
    }

    /**
     * The line with some cells chosen anew, which is never worse where the search is exact. Null if none is found.
     *
     * @param count the cells from {@code from} on, which go round if the edges wrap
     */
    public @Nullable WorkLine improve(
            LineModel model, WorkLine line, int from, int count, Prices prices, SeededRandom random) {
        boolean round = model.wraps
                && (count >= model.length || (model.length <= Stretch.SHORT_RING && model.length == model.days));
        int start = from;
        while (round && start > 0 && model.midWeekend.get((start - 1) % model.days)) {
            start--;
        }
        int ringStart = !round
                ? -1
                : line.broken == 0 || random.below(2) == 0 ? line.path[start] : random.below(model.layer(start).nodes);
        Stretch stretch = new Stretch(model, line, start, round ? model.length : count, ringStart, prices);
        boolean valid = line.broken == 0;
        int margin = valid && random.below(4) > 0 ? MARGIN : 2 * MARGIN;
        return search(stretch, dimensions(stretch, valid, margin, ENTRIES_TO_SEARCH), valid);
    }

    private @Nullable WorkLine search(Stretch stretch, Dimension[] dimensions, boolean strict) {
        if (fill(stretch, dimensions, strict) >= CostTable.INFINITE) {
            return null;
        }
        List<OpenWindow> tracked = new ArrayList<>(stretch.windows);
        tracked.removeIf(window ->
                window.last < 0 || window.equals(dimensions[0].window) || window.equals(dimensions[1].window));
        tracked.sort(Comparator.comparingInt(window -> window.first));
        byte[] cells = stretch.line == null ? new byte[stretch.model.length] : stretch.line.cells.clone();
        BeamSearch beam = new BeamSearch(stretch, table, dimensions[0], dimensions[1], tracked);
        beam.find(1, cells);
        if (beam.penalty > 0) {
            beam.find(BEAM, cells);
        }
        table.work += cells.length * (10L + 4L * stretch.model.counts.size());
        return new WorkLine(stretch.model, cells);
    }

    private int fill(Stretch stretch, Dimension[] dimensions, boolean strict) {
        deadline.check();
        table.work += 2_000 + 10L * stretch.length * stretch.model.values;
        for (OpenWindow window : stretch.windows) {
            table.work += 50 + 5L * (window.last - window.first);
        }
        if (strict
                && stretch.windows.stream()
                        .anyMatch(window ->
                                window.count.strength.hard() && (window.max < 0 || window.min > window.ahead(0)))) {
            return CostTable.INFINITE;
        }
        HeapGuard.require(5 * nodes(stretch) * (CostTable.size(dimensions[0], dimensions[1]) + 4));
        table.fill(stretch, dimensions[0], dimensions[1], strict);
        return table.cost(0, stretch.start, 0, 0);
    }

    private static long nodes(Stretch stretch) {
        long nodes = stretch.endCost.length;
        for (int position = 0; position < stretch.length; position++) {
            nodes += stretch.layer(position).nodes;
        }
        return Math.max(1, nodes);
    }

    /**
     * The inner and the outer one. They go to the windows that cover the most of the stretch, and that bind the most.
     *
     * @param margin as for {@link Dimension#of}
     */
    private static Dimension[] dimensions(Stretch stretch, boolean strict, int margin, long entries) {
        boolean mayNarrow = margin >= 0;
        List<OpenWindow> wide = new ArrayList<>(stretch.windows);
        wide.removeIf(window -> window.count.windows.size() > 3 * (stretch.model.length / stretch.model.days)
                && 2 * (window.last - window.first) < stretch.length);
        wide.sort(Comparator.comparingDouble(window -> -urgency(window)));
        Dimension[] chosen = {Dimension.none(stretch.length), Dimension.none(stretch.length)};
        long room = entries / nodes(stretch);
        int used = 0;
        for (int index = 0; index < Math.min(wide.size(), 6) && used < 2; index++) {
            OpenWindow window = wide.get(index);
            Dimension dimension = Dimension.of(window, stretch, strict, -1);
            boolean fits = CostTable.size(used == 0 ? dimension : chosen[0], used == 0 ? chosen[1] : dimension)
                            * (used == 0 && mayNarrow && wide.size() > 1 ? 4 : 1)
                    <= room;
            if (mayNarrow && (!fits || ((stretch.line != null || window.min > 0) && dimension.width > NARROW))) {
                boolean countsDays = window.count.amounts.most == 1;
                dimension = Dimension.of(window, stretch, strict, countsDays && used == 0 ? 2 * margin : margin);
            }
            if (CostTable.size(used == 0 ? dimension : chosen[0], used == 0 ? chosen[1] : dimension) <= room) {
                chosen[used++] = dimension;
            }
        }
        return chosen;
    }

    /** A minimum is the hardest to meet on the way, and then a maximum on what most days add to. */
    private static double urgency(OpenWindow window) {
        double share = 1 - (double) Math.max(0, Math.min(window.max, window.ahead(0))) / Math.max(1, window.ahead(0));
        return (window.min > 0 ? 4 : 0) + (window.count.amounts.isBroad() ? 2 : 0) + share;
    }
}
