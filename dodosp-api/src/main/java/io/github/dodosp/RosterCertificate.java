package io.github.dodosp;

import java.util.List;
import java.util.Optional;

/** A proof that a spec has no schedule. All are immutable. */
public sealed interface RosterCertificate {
    /** {@return the rules that cannot be kept together} */
    List<RosterRule> rules();

    /** {@return the proof for people, in several lines whose wording may change} */
    String explanation();

    /**
     * Let a day of work score the weights on that day. Meeting the requests scores more than the workers can.
     *
     * @param rules the rules that it rests on
     * @param explanation the proof for people
     * @param weights those that are not 0
     * @param need the least that meeting the requests scores
     * @param capacity the most that the workers can score, which is less
     */
    record Counting(List<RosterRule> rules, String explanation, List<Weight> weights, long need, long capacity)
            implements RosterCertificate {
        /**
         * Copies the lists.
         *
         * @param rules the rules
         * @param explanation the proof for people
         * @param weights the weights
         * @param need the need
         * @param capacity the capacity
         */
        public Counting {
            rules = List.copyOf(rules);
            weights = List.copyOf(weights);
        }
    }

    /**
     * The weight on one day's request.
     *
     * @param day counted from 1
     * @param weight positive on the request's minimum, negative on its maximum
     * @param shift the shift or shift group of {@code requests on}
     * @param group the group of {@code requests for}, or of {@code with}
     * @param worker present if the weight is on this worker's rule {@code with}, and not on a request
     */
    record Weight(int day, int weight, Optional<String> shift, Optional<String> group, Optional<String> worker) {}

    /**
     * One worker cannot keep the rules, whatever the requests are.
     *
     * @param rules the rules that it rests on
     * @param explanation the proof for people
     * @param worker the name
     */
    record Worker(List<RosterRule> rules, String explanation, String worker) implements RosterCertificate {
        /**
         * Copies the list.
         *
         * @param rules the rules
         * @param explanation the proof for people
         * @param worker the name
         */
        public Worker {
            rules = List.copyOf(rules);
        }
    }

    /**
     * A complete search has refuted the rules.
     *
     * @param rules the rules that it rests on
     * @param explanation the finding for people
     * @param minimal whether the others can be kept when any one of them is dropped
     */
    record Search(List<RosterRule> rules, String explanation, boolean minimal) implements RosterCertificate {
        /**
         * Copies the list.
         *
         * @param rules the rules
         * @param explanation the finding for people
         * @param minimal whether none can be dropped
         */
        public Search {
            rules = List.copyOf(rules);
        }
    }
}
