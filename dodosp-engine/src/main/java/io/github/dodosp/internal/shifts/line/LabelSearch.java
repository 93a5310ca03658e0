package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.HeapGuard;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A labelling algorithm for the resource-constrained shortest path. It counts the tracked resources exactly, and drops a
 * label that {@link CostToGo} shows to be no better than the best line so far. Each label's shortest completion is tried as
 * a line. With more labels than its width it is a beam search, and says how good a line it may have missed.
 */
final class LabelSearch {
    /** The cost of the best line, or what had to be beaten if none did. */
    long best;

    /** No line that was missed costs less. */
    long missed;

    private final CostToGo costs;
    private final Completions completions;
    private Labels labels = new Labels();
    private Labels next = new Labels();

    /** The steps of all labels, boundary after boundary. */
    private int[] steps = new int[1024];

    private int firstStep;
    private int bestStep;
    private int bestBoundary;
    private int bestNode;

    LabelSearch(CostToGo costs) {
        this.costs = costs;
        completions = new Completions(costs);
    }

    /**
     * The cheapest line found that costs less than {@code limit}, or null.
     *
     * @param bounding whether {@link #missed} matters more than the line
     */
    byte @Nullable [] run(Segment segment, int start, long limit, int width, boolean bounding) {
        best = limit;
        missed = Long.MAX_VALUE;
        bestBoundary = -1;
        firstStep = 0;
        completions.reset(segment);
        labels.clear(1, segment.resources.registers);
        labels.offer(new Resource[0], 0, start, -costs.refund, costs.bound(start), 0, 0);
        long cutoff = Long.MAX_VALUE;
        for (int position = 0; position < segment.length && labels.count > 0; position++) {
            next.clear(labels.count * Long.bitCount(segment.allowed[position]) + 1, segment.resources.registers);
            for (int label = 0; label < labels.count; label++) {
                if (labels.bound[label] < best) {
                    extend(segment, position, label, cutoff);
                }
            }
            if (next.count > width) {
                cutoff = next.rankAt(width - 1);
                costs.work += 12L * next.count;
                missed = Math.min(missed, next.keep(width, cutoff));
            } else if (!bounding && 4 * next.count < 3 * width) {
                cutoff = Long.MAX_VALUE;
            }
            advance();
        }
        return bestBoundary < 0 ? null : cells(segment);
    }

    private void advance() {
        firstStep += labels.count;
        if (steps.length < firstStep + next.count) {
            HeapGuard.require(12L * (firstStep + next.count));
            steps = Arrays.copyOf(steps, 2 * (firstStep + next.count));
        }
        System.arraycopy(next.step, 0, steps, firstStep, next.count);
        Labels done = labels;
        labels = next;
        next = done;
        costs.work += 25;
    }

    private void extend(Segment segment, int position, int label, long cutoff) {
        Layer layer = segment.layers[position];
        int[] classOf = segment.model.graph.classOf;
        int arcs = labels.node[label] * layer.classes;
        int following = segment.firstNode[position + 1];
        long before = labels.cost[label];
        for (long left = segment.allowed[position]; left != 0; left &= left - 1) {
            int value = Long.numberOfTrailingZeros(left);
            int arc = arcs + classOf[value];
            int target = layer.target[arc];
            if (target != Layer.NO_ARC) {
                long cost = before
                        + costs.cellPrice[position * classOf.length + value]
                        + costs.flagPrice[position * ArcGroups.FLAGS + layer.weekend[arc]]
                        + costs.scale * layer.cost[arc];
                long bound = cost + costs.least[following + target];
                if (bound < best && bound <= cutoff) {
                    count(segment, position, label, value * ArcGroups.FLAGS + layer.weekend[arc], target, cost);
                } else if (bound < best) {
                    missed = Math.min(missed, bound);
                }
            }
        }
        costs.work += 5 + 3L * Long.bitCount(segment.allowed[position]);
    }

    /** Adds one cell to the sums of a label, and offers the longer one. */
    private void count(Segment segment, int position, int label, int valueAndFlags, int target, long priced) {
        Resource[] open = segment.resources.open[position];
        int registers = segment.resources.registers;
        int rest = completions.of(segment, position + 1, target);
        long cost = priced;
        long least = 0;
        long excess = completions.excess[rest];
        long expected = completions.expected[rest];
        int hash = 0;
        costs.work += 25 + 6L * open.length;
        for (Resource resource : open) {
            int sum = resource.amount(position, valueAndFlags)
                    + (resource.first < position ? labels.sums[label * registers + resource.register] : 0);
            if (resource.last == position) {
                long own = resource.excess(sum);
                if (own == Resource.BROKEN) {
                    return;
                }
                cost += own;
                sum = 0;
            } else {
                long total = (long) sum + completions.sums[rest * registers + resource.register];
                long deviation = resource.deviation(total);
                if (deviation != 0) {
                    long sure = resource.leastExcess(sum, sum + resource.ahead[position - resource.first]);
                    if (sure == Resource.BROKEN) {
                        return;
                    }
                    long own = resource.excess(total);
                    least += sure;
                    excess = Math.min(Resource.BROKEN, excess + own);
                    expected += Math.min(own, sure + resource.expected(deviation, position));
                }
            }
            next.sums[next.count * registers + resource.register] = sum;
            hash = (hash + sum) * 0x2C1B3C6D;
        }
        long shortest = cost + costs.least[segment.firstNode[position + 1] + target];
        int step = (firstStep + label) << 6 | valueAndFlags / ArcGroups.FLAGS;
        if (excess < Resource.BROKEN && shortest + excess < best) {
            best = shortest + excess;
            bestStep = step;
            bestBoundary = position + 1;
            bestNode = target;
        }
        if (shortest + least < best) {
            next.offer(open, hash, target, cost, shortest + least, shortest + Math.max(least, expected), step);
        }
    }

    private byte[] cells(Segment segment) {
        byte[] cells = new byte[segment.length];
        int step = bestStep;
        for (int position = bestBoundary - 1; position >= 0; position--) {
            cells[position] = (byte) (step & 63);
            step = steps[step >>> 6];
        }
        costs.follow(segment, bestBoundary, bestNode, cells);
        return cells;
    }
}
