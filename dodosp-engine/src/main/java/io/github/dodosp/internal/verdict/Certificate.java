package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Rule;
import java.util.List;

/** The proof that a roster has no schedule. */
public sealed interface Certificate {
    /** The rules that the proof rests on, in the order of the spec. It holds with all others dropped. */
    List<Rule> rules();

    /** The weight of one day's request: positive on its minimum, negative on its maximum, never 0. */
    record Weight(int day, int weight) {}

    /**
     * What each worker of a cohort can give at most.
     *
     * @param best the greatest weighted sum of days on over its valid lines
     */
    record Share(Cohort cohort, long best) {}

    /**
     * The requests, weighted, need more than the workers can give.
     *
     * @param weights in the order of the days
     * @param need each positive weight times its day's minimum, plus each negative one times its day's maximum or the
     *     number of workers if that is less
     * @param capacity the sum of the shares over all workers, which is less than {@code need}
     * @param shares one per cohort
     * @param rules with the {@code workers} statement
     */
    record Counting(List<Weight> weights, long need, long capacity, List<Share> shares, List<Rule> rules)
            implements Certificate {
        public Counting {
            weights = List.copyOf(weights);
            shares = List.copyOf(shares);
            rules = List.copyOf(rules);
        }
    }

    /** One worker has no valid line, whatever the requests are. */
    record Worker(int worker, List<Rule> rules) implements Certificate {
        public Worker {
            rules = List.copyOf(rules);
        }
    }

    /**
     * No weights were found, and the exact solver has refuted these rules.
     *
     * @param minimal whether they become feasible when any one of them is dropped
     */
    record Search(List<Rule> rules, boolean minimal) implements Certificate {
        public Search {
            rules = List.copyOf(rules);
        }
    }
}
