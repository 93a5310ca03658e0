package io.github.dodosp.internal.line;

/**
 * The values of a track's tallies that the table keeps at each boundary. A mark numbers one combination of them, as
 * digits above the lowest that is kept.
 */
final class Marks {
    private static final Tally[] NO_TALLIES = {};

    /** The number of marks. It is 1 where nothing is tallied. */
    int count = 1;

    private Tally[] tallies = NO_TALLIES;
    private int[][] low = new int[0][];
    private int[][] high = new int[0][];
    private int[] radix = new int[0];
    private int[] effect = new int[0];
    private int start;
    private int end;

    boolean isEmpty() {
        return tallies.length == 0;
    }

    void ignore() {
        tallies = NO_TALLIES;
        count = 1;
    }

    /** Keeps a global tally within {@code radius} of the guide's, tilted to end in range, and all values of the others. */
    boolean follow(Track track, byte[] guide, int radius) {
        int days = track.days();
        tallies = track.tallies();
        if (low.length < tallies.length || (low.length > 0 && low[0].length <= days)) {
            low = new int[tallies.length][days + 1];
            high = new int[tallies.length][days + 1];
            radix = new int[tallies.length];
            effect = new int[4 * tallies.length];
        }
        long product = 1;
        for (int index = 0; index < tallies.length; index++) {
            if (tallies[index].least(0) > 0) {
                return false;
            }
            radix[index] = band(
                    tallies[index], guide, tallies[index].isGlobal() ? radius : Corridor.FULL, low[index], high[index]);
            product = Math.min(Integer.MAX_VALUE, product * radix[index]);
        }
        count = (int) product;
        return true;
    }

    private static int band(Tally tally, byte[] guide, int radius, int[] low, int[] high) {
        int days = guide.length;
        int sum = 0;
        for (int day = 0; day < days && radius < days; day++) {
            sum += tally.gain(guide, day);
        }
        long tilt = radius < days ? (long) tally.clamp(sum) - sum : 0;
        int reach = radius < days ? radius : Corridor.FULL;
        int running = 0;
        int width = 1;
        for (int boundary = 0; boundary < days; boundary++) {
            int centre = tilt == 0 ? running : running + (int) (tilt * boundary / days);
            low[boundary] = Math.max(centre - reach, tally.least(boundary));
            high[boundary] = Math.min(centre + reach, tally.most(boundary));
            width = Math.max(width, high[boundary] - low[boundary] + 1);
            running += radius < days ? tally.gain(guide, boundary) : 0;
        }
        low[days] = 0;
        high[days] = 0;
        return width;
    }

    /** Prepares {@link #after} for a stretch of one kind. Returns false if it breaks a tally whatever came before. */
    boolean cross(int from, int to, int kind, boolean opensRun) {
        start = from;
        end = to;
        for (int index = 0; index < tallies.length; index++) {
            if (!tallies[index].cross(from, to, kind, opensRun, effect, 4 * index)) {
                return false;
            }
        }
        return true;
    }

    /** The mark at the end of the stretch, given that at its start, or -1. */
    int after(int mark) {
        int rest = mark;
        int result = 0;
        int place = 1;
        for (int index = 0; index < tallies.length; index++) {
            int digit = index + 1 == tallies.length ? rest : rest % radix[index];
            rest = index + 1 == tallies.length ? 0 : rest / radix[index];
            int value = low[index][start] + digit;
            int next = value * effect[4 * index + 2] + effect[4 * index + 3];
            if (value < effect[4 * index]
                    || value > effect[4 * index + 1]
                    || next < low[index][end]
                    || next > high[index][end]) {
                return -1;
            }
            result += place * (next - low[index][end]);
            place *= radix[index];
        }
        return result;
    }
}
