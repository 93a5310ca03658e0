package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.SeededRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The pricing problem of column generation: a segment's cheapest cells under prices, and a lower bound on their cost. All
 * costs are whole numbers. The resources' multipliers follow subgradients, and {@link LabelSearch} closes the gap that they
 * leave. It serves one thread.
 */
public final class LinePricer {
    /** The bound of a segment that has no valid cells. */
    public static final long NO_LINE = 1L << 55;

    /** No price may be further from 0, and no segment longer, so that no sum overflows. */
    public static final long LARGEST_PRICE = 1L << 38;

    public static final int LONGEST = 1 << 14;

    /** A bound is first tried with so few labels, which is often enough. */
    private static final int FIRST_WIDTH = 16;

    /** A search takes up to so many bundle steps, and one more for each fortnight of the segment. */
    private static final int STEPS = 4;

    private static final int DAYS_PER_STEP = 14;

    /** Its first step reaches for this share of the gap, and it ends when no more than this share is promised. */
    private static final double GAP_SHARE = 0.3;

    /** Past so many days the sums swing widely with the multipliers, so steps are shorter and go on for longer. */
    private static final double SHORT_DAYS = 14;

    /** A bound is settled when less than this share of a unit of cost is promised, or more for a line past so many days. */
    private static final double TOLERANCE = 0.001;

    private static final double EXACT_DAYS = 56;

    /** A label expects its deviations to cost this share of the gap, drawn from up to so many times above or below. */
    private static final double DETOUR = 2;

    private static final double SPREAD_OF_DETOUR = 4;

    /**
     * What a segment costs at the least.
     *
     * @param least no valid cells cost less
     * @param path the cheapest that were found
     */
    public record LeastCost(long least, @Nullable PricedPath path) {}

    private final CostToGo costs = new CostToGo();
    private final LabelSearch labels = new LabelSearch(costs);
    private long[] prices = new long[0];
    private long[] sums = new long[0];
    private long[] judged = new long[0];
    private long scale;
    private long best;
    private double detour;

    private @Nullable PricedPath found;

    /** The steps so far, of roughly a nanosecond each. */
    public long work() {
        return costs.work;
    }

    /** The array in which the caller puts the price of each allowed value, at {@code position * values + value}. */
    public long[] prices(Segment segment) {
        if (prices.length < segment.length * segment.model.values) {
            prices = new long[segment.length * segment.model.values];
        }
        return prices;
    }

    /**
     * Valid cells that are cheaper than some known ones, or null if none are found.
     *
     * @param ownScale what one unit of the line's own costs is worth
     * @param width the most labels for each boundary
     */
    public @Nullable PricedPath cheaper(
            Segment segment, long ownScale, PricedPath known, int width, SeededRandom random) {
        begin(segment, ownScale);
        best = value(segment, known);
        detour = DETOUR * StrictMath.pow(SPREAD_OF_DETOUR, 2 * random.fraction() - 1);
        search(segment, known.start, width);
        if (segment.ring) {
            // A shortest path forgets where it began, so the node at its end is a good one to begin at.
            costs.fill(segment, prices, scale, CostToGo.ANY_END);
            int start = random.below(segment.endCost.length);
            start = costs.bound(start) == CostToGo.UNREACHABLE ? known.start : start;
            int end = costs.follow(segment, 0, start, new byte[segment.length]);
            search(segment, random.below(2) == 0 ? start : end, width);
        }
        return found;
    }

    private void begin(Segment segment, long ownScale) {
        scale = ownScale;
        detour = DETOUR;
        found = null;
        best = NO_LINE;
        if (sums.length < segment.resources.all.length) {
            sums = new long[segment.resources.all.length];
            judged = new long[sums.length];
        }
    }

    private void search(Segment segment, int start, int width) {
        Bundle bundle = segment.bundle;
        bundle.reprice(segment, prices);
        bundle.recentre();
        long bound;
        double length = Math.max(1, segment.length / SHORT_DAYS);
        long record = -NO_LINE;
        double promised = bundle.isEmpty() ? NO_LINE : bundle.propose(scale);
        for (int step = 1; ; step++) {
            costs.fill(segment, prices, scale, start);
            bound = costs.bound(start);
            boolean more = bound < best && tryShortest(segment, start);
            if (bound >= best) {
                return;
            }
            if (step == 1) {
                bundle.reach = GAP_SHARE * (best - bound) / (length * length);
            }
            boolean last = !more
                    && (step >= STEPS + segment.length / DAYS_PER_STEP
                            || Math.min((double) best, promised) - bound < GAP_SHARE * (best - bound) / length);
            if (last && bound >= record) {
                break;
            }
            bundle.judge(bound, record, step > 1 ? promised : Double.POSITIVE_INFINITY);
            record = Math.max(record, bound);
            if (last) {
                bundle.retreat(scale);
                costs.fill(segment, prices, scale, start);
                tryShortest(segment, start);
                bound = record;
                break;
            }
            promised = bundle.propose(scale);
        }
        expectDetours(segment, best - bound);
        if (offer(segment, start, labels.run(segment, start, best, width, false), judged)) {
            search(segment, start, width);
        }
    }

    /** Offers the shortest path, keeps its sums, and adds it to the bundle. Tells whether more counts are tracked now. */
    private boolean tryShortest(Segment segment, int start) {
        byte[] cells = new byte[segment.length];
        costs.follow(segment, 0, start, cells);
        boolean more = offer(segment, start, cells, sums);
        segment.bundle.add(cells, sums, costs.least[start], segment.price(cells, prices));
        for (Resource resource : segment.resources.counted) {
            resource.price(resource.multiplier, scale, segment.resources.limit);
        }
        costs.work += segment.bundle.work;
        segment.bundle.work = 0;
        return more;
    }

    private boolean offer(Segment segment, int start, byte @Nullable [] cells, long[] into) {
        if (cells == null) {
            return false;
        }
        costs.work += 50 + segment.length * (6L + Math.min(30, segment.resources.all.length));
        PricedPath path = new PricedPath(cells, start, segment.cost(cells, start, into));
        if (path.cost != Segment.INVALID && value(segment, path) < best) {
            best = value(segment, path);
            found = path;
        }
        return segment.resources.trackBroken(into);
    }

    private long value(Segment segment, PricedPath path) {
        return scale * path.cost + segment.price(path.cells, prices);
    }

    /** The days by which the shortest path misses the sums that have no excess. */
    private double deviation(Segment segment) {
        double days = 0;
        for (Resource resource : segment.resources.counted) {
            days += Math.abs(resource.deviation(sums[resource.index])) / resource.perDay;
        }
        return days;
    }

    private void expectDetours(Segment segment, long gap) {
        double perDay = detour * gap / Math.max(1, deviation(segment));
        for (Resource resource : segment.resources.counted) {
            resource.detour = (long) Math.min((double) segment.resources.limit, perDay / resource.perDay);
            resource.leeway = Math.abs(resource.deviation(sums[resource.index]))
                    / (double) Math.max(1, resource.last - resource.first - Resource.NEAR);
        }
    }

    /**
     * A lower bound on the cost of valid cells, or {@link #NO_LINE}. It is exact if the width and the steps are enough. For a
     * new segment it depends on nothing but the arguments and the prices.
     *
     * @param steps the most subgradient steps
     */
    public LeastCost least(Segment segment, long ownScale, int width, int steps) {
        begin(segment, ownScale);
        long bound;
        int tracked;
        do {
            bound = ascend(segment, steps);
            tracked = segment.resources.counted.length;
            for (int labelled = Math.min(width, FIRST_WIDTH);
                    bound < best && tracked == segment.resources.counted.length;
                    labelled = width) {
                bound = Math.max(bound, label(segment, labelled, labelled == width));
                if (labelled == width) {
                    break;
                }
            }
        } while (bound < best && tracked < segment.resources.counted.length);
        return new LeastCost(Math.min(bound, best), found);
    }

    /** Leaves the multipliers at the best that were seen, and returns their bound. */
    private long ascend(Segment segment, int steps) {
        Bundle bundle = segment.bundle;
        bundle.reprice(segment, prices);
        bundle.recentre();
        bundle.reach = (scale + largestPrice(segment)) / (double) segment.length;
        long record = -NO_LINE;
        double length = Math.max(1, segment.length / EXACT_DAYS);
        double promised = NO_LINE;
        for (int step = 0; step < steps; step++) {
            costs.fill(segment, prices, scale, CostToGo.ANY_END);
            int start = cheapestStart(segment);
            long bound = costs.bound(start);
            if (bound >= best) {
                return bound;
            }
            boolean more = tryShortest(segment, start);
            bundle.judge(bound, record, promised);
            record = Math.max(record, bound);
            promised = bundle.propose(scale);
            if (record >= best || (!more && Math.abs(promised - record) < scale * TOLERANCE * length * length)) {
                break;
            }
        }
        bundle.retreat(scale);
        return record;
    }

    private long largestPrice(Segment segment) {
        long largest = 0;
        for (int position = 0; position < segment.length; position++) {
            for (long left = segment.allowed[position]; left != 0; left &= left - 1) {
                largest = Math.max(
                        largest, Math.abs(prices[position * segment.model.values + Long.numberOfTrailingZeros(left)]));
            }
        }
        return largest;
    }

    private int cheapestStart(Segment segment) {
        int start = segment.start;
        for (int node = 0; segment.ring && node < segment.endCost.length; node++) {
            start = costs.least[node] < costs.least[start] ? node : start;
        }
        return start;
    }

    /** The bound that labelling gives. A ring is searched from each of its most promising nodes back to the same. */
    private long label(Segment segment, int width, boolean bounding) {
        costs.fill(segment, prices, scale, CostToGo.ANY_END);
        if (!segment.ring) {
            return label(segment, segment.start, width, bounding);
        }
        long[] relaxed = new long[segment.endCost.length];
        Arrays.setAll(relaxed, costs::bound);
        int[] starts = IntStream.range(0, relaxed.length)
                .boxed()
                .sorted(Comparator.comparingLong(node -> relaxed[node]))
                .mapToInt(node -> node)
                .toArray();
        long bound = NO_LINE;
        long stop = costs.work + 200L * width * segment.length;
        int tracked = segment.resources.counted.length;
        for (int start : starts) {
            if (relaxed[start] >= Math.min(bound, best)
                    || costs.work > stop
                    || tracked < segment.resources.counted.length) {
                return Math.min(bound, relaxed[start]);
            }
            costs.fill(segment, prices, scale, start);
            bound = Math.min(bound, label(segment, start, width, bounding));
        }
        return bound;
    }

    private long label(Segment segment, int start, int width, boolean bounding) {
        long bound = costs.bound(start);
        if (bound >= best) {
            return best;
        }
        if (segment.resources.counted.length == 0) {
            tryShortest(segment, start);
            return bound;
        }
        expectDetours(segment, bounding ? 0 : Math.min(best - bound, scale + largestPrice(segment)));
        offer(segment, start, labels.run(segment, start, best, width, bounding), judged);
        return Math.max(bound, Math.min(labels.best, labels.missed));
    }
}
