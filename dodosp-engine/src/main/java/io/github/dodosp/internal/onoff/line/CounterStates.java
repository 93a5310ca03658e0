package io.github.dodosp.internal.onoff.line;

/**
 * The values of a worker's counters that {@link RunTable} keeps at each boundary between days. A state is one
 * combination of them, numbered in mixed radix, with each digit counted from the lowest value that is kept.
 */
final class CounterStates {
    private static final PeriodCounter[] NO_COUNTERS = {};

    /** The number of states. It is 1 where nothing is counted. */
    int count = 1;

    private PeriodCounter[] counters = NO_COUNTERS;
    private int[][] low = new int[0][];
    private int[][] high = new int[0][];
    private int[] radix = new int[0];
    private final int[] effect = new int[4];
    /**
     * What {@link #cross} has found: the states at the start of the stretch that stay valid through it, and those at
     * its end. Each pair stands for {@link #length} states in a row, which become as many in a row, or all the same one
     * if {@link #step} is 0.
     */
    int[] from = new int[1];

    int[] to = new int[1];
    int length;
    int step;

    boolean isEmpty() {
        return counters.length == 0;
    }

    void ignore() {
        counters = NO_COUNTERS;
        count = 1;
    }

    /**
     * Chooses the values to keep. For a counter over the whole line, those within {@code radius} of its value on the
     * guide line, shifted gradually so that it ends in range. For the others, all.
     */
    boolean follow(LineConstraints constraints, byte[] guide, int radius) {
        int days = constraints.days();
        counters = constraints.counters();
        if (low.length < counters.length || (low.length > 0 && low[0].length <= days)) {
            low = new int[counters.length][days + 1];
            high = new int[counters.length][days + 1];
            radix = new int[counters.length];
        }
        long product = 1;
        for (int index = 0; index < counters.length; index++) {
            if (counters[index].least(0) > 0) {
                return false;
            }
            radix[index] = band(
                    counters[index],
                    guide,
                    counters[index].isGlobal() ? radius : TotalBand.FULL,
                    low[index],
                    high[index]);
            product = Math.min(Integer.MAX_VALUE, product * radix[index]);
        }
        count = (int) product;
        return true;
    }

    private static int band(PeriodCounter counter, byte[] guide, int radius, int[] low, int[] high) {
        int days = guide.length;
        int sum = 0;
        for (int day = 0; day < days && radius < days; day++) {
            sum += counter.gain(guide, day);
        }
        long tilt = radius < days ? (long) counter.clamp(sum) - sum : 0;
        int reach = radius < days ? radius : TotalBand.FULL;
        int running = 0;
        int width = 1;
        for (int boundary = 0; boundary < days; boundary++) {
            int centre = tilt == 0 ? running : running + (int) (tilt * boundary / days);
            low[boundary] = Math.max(centre - reach, counter.least(boundary));
            high[boundary] = Math.min(centre + reach, counter.most(boundary));
            width = Math.max(width, high[boundary] - low[boundary] + 1);
            running += radius < days ? counter.gain(guide, boundary) : 0;
        }
        low[days] = 0;
        high[days] = 0;
        return width;
    }

    /** Makes room for {@link #cross}, once the table is known to fit. */
    void reserve() {
        if (from.length < count) {
            from = new int[count];
            to = new int[count];
        }
    }

    /**
     * Lists in {@link #from} and {@link #to} the state to which a stretch of one kind takes each state, and returns the
     * number of pairs.
     */
    int cross(int start, int end, int kind, boolean opensRun) {
        int pairs = 1;
        int place = 1;
        from[0] = 0;
        to[0] = 0;
        length = 1;
        for (int index = 0; index < counters.length; index++) {
            if (!counters[index].cross(start, end, kind, opensRun, effect)) {
                return 0;
            }
            int kept = effect[2];
            int lowBefore = low[index][start];
            int lowAfter = low[index][end] - effect[3];
            int highAfter = high[index][end] - effect[3];
            int first = Math.max(lowBefore, kept == 1 ? lowAfter : effect[0]);
            int last = Math.min(high[index][start], kept == 1 ? highAfter : effect[1]);
            if (first > last || (kept == 0 && (lowAfter > 0 || highAfter < 0))) {
                return 0;
            }
            if (index == 0) {
                from[0] = first - lowBefore;
                to[0] = first * kept - lowAfter;
                length = last - first + 1;
                step = kept;
                place = radix[0];
                continue;
            }
            // Backwards, so that the pairs so far are overwritten last.
            for (int value = last; value >= first; value--) {
                int at = (value - first) * pairs;
                for (int pair = 0; pair < pairs; pair++) {
                    from[at + pair] = from[pair] + place * (value - lowBefore);
                    to[at + pair] = to[pair] + place * (value * kept - lowAfter);
                }
            }
            pairs *= last - first + 1;
            place *= radix[index];
        }
        return pairs;
    }
}
