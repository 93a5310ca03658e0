package io.github.dodosp.internal.verdict;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.With;
import io.github.dodosp.internal.source.SourceRef;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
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
     * @param worker for a weight on a rule {@code with}: the worker whose rule it is. It asks that the others of the group
     *     who have the shift, less this worker if it has it, are at least 0. Null for a request.
     */
    record Weight(
            int day,
            int weight,
            @Nullable String group,
            @Nullable String shift,
            @Nullable String worker) {
        public Weight(int day, int weight, @Nullable String group, @Nullable String shift) {
            this(day, weight, group, shift, null);
        }

        public Weight withWeight(int other) {
            return new Weight(day, other, group, shift, worker);
        }

        public Weight(int day, int weight) {
            this(day, weight, null, null);
        }

        public Weight(int day, int weight, @Nullable String group) {
            this(day, weight, group, null);
        }

        /** The row of hard requests that it is on. */
        public Optional<Requests> row(Roster roster) {
            if (worker != null) {
                return company(roster, roster.staff().indexOf(worker));
            }
            return roster.rows().stream()
                    .filter(row -> isOn(row) && (row.origin() != Requests.Origin.APART || row.hasBound(Bound::isHard)))
                    .findFirst();
        }

        /** A rule {@code with} as a row that counts the others of the group, and asks for at least 0. */
        private Optional<Requests> company(Roster roster, int own) {
            Optional<Kind> kind = IntStream.range(1, roster.shifts().values())
                    .mapToObj(roster.shifts()::kind)
                    .filter(each -> each.name().equals(shift == null ? Kind.ON.name() : shift))
                    .findFirst();
            if (own < 0
                    || kind.isEmpty()
                    || weight < 0
                    || day < roster.horizon().past()) {
                return Optional.empty();
            }
            for (BoundedMeasure each : roster.staff().cohortOf(own).rules().bounds()) {
                if (each.bound().isHard()
                        && each.measure() instanceof With with
                        && with.group().equals(group)) {
                    Set<Integer> others = new HashSet<>(with.members());
                    others.remove(own);
                    Bound[] byDay = new Bound[roster.days()];
                    Arrays.fill(byDay, each.bound().withRange(Range.ANY));
                    Group company = new Group(with.group(), others, each.bound().source());
                    return Optional.of(new Requests(Requests.Origin.REQUESTS, kind.get(), company, byDay));
                }
            }
            return Optional.empty();
        }

        /** What a worker scores for having the kind of day that its {@link #row} counts. */
        public int points(Roster roster, Requests row, int who) {
            return row.counts(who) ? weight : roster.staff().name(who).equals(worker) ? -weight : 0;
        }

        /** The end of its request that it stands on. A maximum is at most the workers whom the row counts. */
        public int asked(Roster roster, Requests row) {
            return weight > 0 ? row.range(day).min() : Math.min(row.range(day).max(), roster.workers(row));
        }

        /** Whether it is a weight on this row. */
        public boolean isOn(@Nullable Requests row) {
            return row != null
                    && worker == null
                    && row.origin() != Requests.Origin.PREFERRED_REQUESTS
                    && Objects.equals(group, row.groupName())
                    && row.kind().name().equals(shift == null ? Kind.ON.name() : shift);
        }
    }

    /**
     * Why a worker can give no more than its share.
     *
     * @param limits together they keep it to its share, and without any one of them it could give more. If there is
     *     none, it simply does on each day what weighs the most.
     * @param bestLine a line that keeps those limits and gives the share, unless it was too large to trace
     * @param window the fixed days outside it play no part
     */
    record Reasons(List<Limit> limits, @Nullable Line bestLine, Range window) {
        public Reasons {
            limits = List.copyOf(limits);
        }
    }

    /**
     * What each worker of a cohort can give at most.
     *
     * @param best the greatest weighted sum over the lines that keep the cited rules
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
     * @param nearest a line that keeps all the cited rules but one, and comes as near to that one as any. In a rotation it has
     *     the cells of all the workers in turn.
     */
    record Worker(
            int worker,
            List<SourceRef> rules,
            List<Limit> limits,
            @Nullable Range daysOn,
            @Nullable Range window,
            int alike,
            @Nullable Line nearest)
            implements Certificate {
        public Worker {
            rules = List.copyOf(rules);
            limits = List.copyOf(limits);
        }

        public Worker(int worker, List<SourceRef> rules) {
            this(worker, rules, List.of(), null, null, 0, null);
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
