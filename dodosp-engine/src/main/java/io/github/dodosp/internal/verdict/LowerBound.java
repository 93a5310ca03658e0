package io.github.dodosp.internal.verdict;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proof that no schedule costs less than {@code value}. Put any price on each day of each tally. A schedule's cost is then
 * what its lines cost at those prices, plus what the requests charge less the prices paid; and neither part can be less than
 * its own least. This is a Lagrangian bound. A split divides the schedules in two, each part with prices of its own.
 *
 * @param scale the price that is worth one unit of cost
 */
public record LowerBound(long value, long scale, List<Tally> tallies, Node root) {
    /** Costs are never negative. */
    public static final LowerBound ZERO = new LowerBound(0, 1, List.of(), Node.UNPRICED);

    public LowerBound {
        tallies = List.copyOf(tallies);
    }

    /**
     * What requests count on each day: those of some workers who have one of some values.
     *
     * @param values a bit for each value
     * @param less the worker who counts as minus one, since it needs company; or {@link #NOBODY}
     */
    public record Tally(long values, List<Integer> workers, int less) {
        public static final int NOBODY = -1;

        public Tally {
            workers = List.copyOf(workers);
        }
    }

    /** Something that is true or false of each schedule. */
    public sealed interface Question {}

    /** Whether a worker has one of these values on a day. */
    public record HasValue(int worker, int day, long values) implements Question {}

    /** Whether a tally is at most {@code most} on a day. */
    public record AtMost(int tally, int day, int most) implements Question {}

    public record Split(Question question, Node yes, Node no) {}

    /** Some of the schedules. Their bound is the lesser of those of its split's parts, or with no split what its prices give. */
    public static final class Node {
        public static final Node UNPRICED = new Node(new long[0], null);

        private final long[] prices;
        private final @Nullable Split split;

        /**
         * A node with prices, or with a split.
         *
         * @param prices at {@code tally * days + day}, or none
         */
        public Node(long[] prices, @Nullable Split split) {
            this.prices = prices.clone();
            this.split = split;
        }

        public long[] prices() {
            return prices.clone();
        }

        public @Nullable Split split() {
            return split;
        }
    }
}
