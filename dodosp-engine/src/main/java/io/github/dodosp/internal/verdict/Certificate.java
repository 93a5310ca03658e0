package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.SourceRef;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The proof that a roster has no schedule. */
public sealed interface Certificate {
    /** The rules that the proof rests on, in the order of the spec. It holds with all others dropped. */
    List<SourceRef> rules();

    /**
     * The weight of one day's request: positive on its minimum, negative on its maximum, never 0.
     *
     * @param group whose request it is, or null for the plain one
     * @param shift the kind of day that the request counts, or null for any shift
     */
    record Weight(
            int day,
            int weight,
            @Nullable String group,
            @Nullable String shift) {
        public Weight(int day, int weight) {
            this(day, weight, null, null);
        }

        public Weight(int day, int weight, @Nullable String group) {
            this(day, weight, group, null);
        }

        /** Whether it is a weight on this row. */
        public boolean isOn(@Nullable Requests row) {
            return row != null
                    && row.origin() != Requests.Origin.PREFERRED_REQUESTS
                    && Objects.equals(group, row.groupName())
                    && row.kind().name().equals(shift == null ? Kind.ON.name() : shift);
        }
    }

    /**
     * Why a worker can give no more than its share.
     *
     * @param limits together they keep it to its share, and without any one of them it could give more. If there is
     *     none, it is simply on for every day of positive weight and off for every day of negative weight.
     * @param bestLine a line that keeps those limits and gives the share, unless it was too large to trace
     * @param window the fixed days outside it play no part
     */
    record Reasons(List<Limit> limits, @Nullable DaySet bestLine, Range window) {
        public Reasons {
            limits = List.copyOf(limits);
        }
    }

    /**
     * What each worker of a cohort can give at most.
     *
     * @param best the greatest weighted sum of days on over the lines that keep the cited rules
     * @param lines how often {@code best} counts: once for each worker, or once in all where the cited rules make a
     *     rotation. Then it is what the whole ring gives, and the best line has the cells of all the workers in turn.
     * @param reasons null where the certificate has not been shrunk
     */
    record Share(
            Cohort cohort, long best, int lines, @Nullable Reasons reasons) {}

    /**
     * The requests, weighted, need more than the workers can give.
     *
     * @param weights the plain ones in the order of the days, then each group's
     * @param need each positive weight times its day's minimum, plus each negative one times its day's maximum or the
     *     number of workers that it covers if that is less
     * @param capacity what the workers can give under all the rules of the roster, which is at most {@link #granted}.
     *     A worker who has no line at all is counted with its share.
     * @param shares one per cohort
     * @param rules with the {@code workers} statement, and those of the groups that have weights
     */
    record Counting(List<Weight> weights, long need, long capacity, List<Share> shares, List<SourceRef> rules)
            implements Certificate {
        public Counting {
            weights = List.copyOf(weights);
            shares = List.copyOf(shares);
            rules = List.copyOf(rules);
        }

        /** What the workers can give under the cited rules alone, which is still less than the need. */
        public long granted() {
            long sum = 0;
            for (Share share : shares) {
                sum += share.best() * share.lines();
            }
            return sum;
        }
    }

    /**
     * One worker has no valid line, whatever the requests are. In a rotation it is the first, and there is no ring.
     *
     * @param limits those that clash, with none to spare; empty where the certificate has not been shrunk
     * @param daysOn if the limits clash over a total: the fewest and the most days on that the others among them allow
     * @param window if they clash at one place: the first and the last day of the shortest stretch that shows it
     * @param alike the other workers who have no line for the same cited rules
     */
    record Worker(
            int worker,
            List<SourceRef> rules,
            List<Limit> limits,
            @Nullable Range daysOn,
            @Nullable Range window,
            int alike)
            implements Certificate {
        public Worker {
            rules = List.copyOf(rules);
            limits = List.copyOf(limits);
        }

        public Worker(int worker, List<SourceRef> rules) {
            this(worker, rules, List.of(), null, null, 0);
        }
    }

    /**
     * No weights were found, and the exact solver has refuted these rules.
     *
     * @param minimal whether they become feasible when any one of them is dropped
     */
    record Search(List<SourceRef> rules, boolean minimal) implements Certificate {
        public Search {
            rules = List.copyOf(rules);
        }
    }
}
