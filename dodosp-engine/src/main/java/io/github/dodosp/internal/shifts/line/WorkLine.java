package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.rule.Window;
import io.github.dodosp.internal.support.SeededRandom;
import java.util.stream.IntStream;

/** A line as a search holds it: its values, its path through the graph, and what it breaks and costs. It is immutable. */
public final class WorkLine {
    private static final int MOST_LAPS = 6;

    /** A value for each cell. Nobody may change it. */
    public final byte[] cells;

    /** How far it is from keeping its hard rules; 0 if it does. */
    public final long broken;

    /** What its preferred rules cost. */
    public final long cost;

    /** The node before each cell, and after the last. A path that has no arc goes on from the neutral node. */
    final int[] path;

    /** For each side count, its sum over the cells before each boundary. */
    final int[][] sums;

    /** Some cell at which it breaks a hard rule, or -1. */
    private final int[] faults;

    public WorkLine(LineModel model, byte[] cells) {
        this.cells = cells;
        path = new int[cells.length + 1];
        byte[] weekend = new byte[cells.length];
        IntStream.Builder at = IntStream.builder();
        long[] missed = new long[2];
        path[0] = model.graph.start;
        for (int lap = 1; model.wraps && lap < MOST_LAPS + 2 * Math.max(1, 1_000 / cells.length); lap++) {
            walk(model, weekend, missed, IntStream.builder());
            if (path[0] == path[cells.length]) {
                break;
            }
            path[0] = path[cells.length];
        }
        walk(model, weekend, missed, at);
        // Round a ring that is shorter than a rule, a walk can break it on some laps only, and then never settles.
        if (model.wraps && missed[0] == 0 && path[0] != path[cells.length]) {
            missed[0]++;
        }
        sums = new int[model.counts.size()][cells.length + 1];
        for (int index = 0; index < sums.length; index++) {
            SideCount count = model.counts.get(index);
            int[] own = sums[index];
            for (int cell = 0, day = 0; cell < cells.length; cell++, day = day + 1 == model.days ? 0 : day + 1) {
                own[cell + 1] = own[cell]
                        + (count.amounts.days.contains(day) ? count.amounts.of(cells[cell], weekend[cell]) : 0);
            }
            for (Window window : count.windows) {
                long miss = count.miss(window, window.carried() + sum(index, window.first(), window.end()));
                missed[count.strength.hard() ? 0 : 1] += miss;
                if (miss > 0 && count.strength.hard()) {
                    at.add(
                            window.end() - window.first() >= cells.length
                                    ? -1
                                    : (window.first() + window.end()) / 2 % cells.length);
                }
            }
        }
        broken = missed[0];
        cost = missed[1];
        faults = at.build().toArray();
    }

    private void walk(LineModel model, byte[] weekend, long[] missed, IntStream.Builder at) {
        missed[0] = 0;
        missed[1] = 0;
        for (int cell = 0, day = 0; cell < cells.length; cell++, day = day + 1 == model.days ? 0 : day + 1) {
            Layer layer = model.graph.layers[day];
            int arc = path[cell] * layer.classes + model.graph.classOf[cells[cell]];
            boolean stuck = layer.target[arc] == Layer.NO_ARC;
            if (stuck && !model.wraps) {
                throw new IllegalArgumentException("the line leaves its graph on day " + (day + 1));
            }
            path[cell + 1] = stuck ? model.graph.neutral[(day + 1) % model.days] : layer.target[arc];
            weekend[cell] = layer.weekend[arc];
            missed[1] += (stuck ? 0 : layer.cost[arc]) + model.cellCost[day * model.values + cells[cell]];
            if (stuck || !Kind.has(model.allowed[day], cells[cell])) {
                missed[0]++;
                at.add(cell);
            }
        }
        long end = model.graph.endCost[path[cells.length]];
        missed[end == LineGraph.NO_END ? 0 : 1] += Math.abs(end);
    }

    /** A side count's sum over the cells from {@code first} to just before {@code end}, which may go round a ring. */
    long sum(int count, int first, int end) {
        return upTo(sums[count], end) - upTo(sums[count], first);
    }

    private long upTo(int[] own, int end) {
        return end >= 0 && end <= cells.length
                ? own[end]
                : (long) Math.floorDiv(end, cells.length) * own[cells.length] + own[Math.floorMod(end, cells.length)];
    }

    /** Whether it still has a path, in cells that the days allow, with some cells in a row taken from another line. */
    public boolean admits(LineModel model, byte[] other, int from, int end) {
        int node = path[from];
        for (int cell = from; cell < cells.length && (cell < end || node != path[cell]); cell++) {
            int value = cell < end ? other[cell] : cells[cell];
            Layer layer = model.layer(cell);
            node = layer.target[node * layer.classes + model.graph.classOf[value]];
            if (node == Layer.NO_ARC || !Kind.has(model.allowed[cell % model.days], value)) {
                return false;
            }
        }
        return true;
    }

    /** A cell near which it breaks a hard rule, or any cell if it breaks none or only a total. */
    public int fault(SeededRandom random) {
        int cell = faults.length == 0 ? -1 : faults[random.below(faults.length)];
        return cell < 0 ? random.below(cells.length) : cell;
    }

    public Line line(int first, int days) {
        return Line.of(days, day -> cells[first + day]);
    }
}
