package io.github.dodosp.internal.shifts.unavoidable;

import io.github.dodosp.internal.check.Evaluation;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.shifts.compile.UnitCosts;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Guesses at small whole weights: the bound's own prices rounded, and the requests that a good schedule misses. */
final class WeightCandidates {
    private static final int MOST_UNITS = 5;
    private static final int MOST_MULTIPLE = 4;

    /** Requests with the same row and weight are one term of the sum that is shown. */
    private static final int MOST_TERMS = 12;

    private final Roster roster;
    private final List<RequestSlot> slots;
    private final Set<List<UnavoidableCost.Ask>> found = new LinkedHashSet<>();

    private WeightCandidates(Roster roster, List<RequestSlot> slots) {
        this.roster = roster;
        this.slots = slots;
    }

    /** Those with a single weight come first. */
    static List<List<UnavoidableCost.Ask>> of(
            Roster roster, List<RequestSlot> slots, List<Evaluation.Cost> costs, LowerBound bound) {
        WeightCandidates candidates = new WeightCandidates(roster, slots);
        ToDoubleFunction<RequestSlot> worth = worth(bound, roster.days());
        for (long unit : units(roster, costs)) {
            for (int sign : new int[] {1, -1}) {
                for (double share : new double[] {0.5, 0.9, 0.1}) {
                    candidates.add(slot -> sign * worth.applyAsDouble(slot) >= share * unit ? sign * unit : 0);
                }
                candidates.addMissed(costs, sign * unit);
            }
            candidates.add(slot -> unit * Math.max(-1, Math.min(1, Math.round(worth.applyAsDouble(slot) / unit))));
            candidates.add(slot -> unit
                    * Math.max(-MOST_MULTIPLE, Math.min(MOST_MULTIPLE, Math.round(worth.applyAsDouble(slot) / unit))));
        }
        return candidates.found.stream()
                .sorted(Comparator.comparing(asks -> !hasOneWeight(asks)))
                .toList();
    }

    static boolean hasOneWeight(List<UnavoidableCost.Ask> asks) {
        return asks.stream().allMatch(ask -> ask.weight() == asks.get(0).weight());
    }

    /** What one more worker is worth at the bound's prices. Of a split it takes one part. */
    private static ToDoubleFunction<RequestSlot> worth(LowerBound bound, int days) {
        LowerBound.Node node = bound.root();
        for (LowerBound.Split split = node.split(); split != null; split = node.split()) {
            node = split.no();
        }
        long[] prices = node.prices();
        Map<Requests, Integer> tallies = new HashMap<>();
        return slot -> {
            int tally =
                    tallies.computeIfAbsent(slot.row(), first -> bound.tallies().indexOf(slot.tally()));
            return tally < 0 || prices.length == 0 ? 0 : -prices[tally * days + slot.day()] / (double) bound.scale();
        };
    }

    /** The costs of one unit that the schedule pays most of, and then the largest and the smallest step of any cost. */
    private static List<Long> units(Roster roster, List<Evaluation.Cost> costs) {
        Map<SourceRef, Strength> strengths = new HashMap<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            cohort.rules()
                    .bounds()
                    .forEach(each ->
                            strengths.put(each.bound().source(), each.bound().strength()));
        }
        roster.wishes().forEach(wish -> strengths.put(wish.source(), Strength.preferred(wish.cost(), wish.cost())));
        Map<Long, Long> paid = new TreeMap<>();
        for (Evaluation.Cost cost : costs) {
            Strength strength = cost.violation() instanceof Violation.Cover cover
                    ? cover.bound().strength()
                    : strengths.getOrDefault(cost.violation().source(), Strength.HARD);
            LongStream.of(strength.under(), strength.over())
                    .filter(unit -> unit > 0 && cost.amount() % unit == 0)
                    .forEach(unit -> paid.merge(unit, cost.amount(), Long::sum));
        }
        UnitCosts all = UnitCosts.of(roster);
        Stream<Long> mostPaid = paid.keySet().stream()
                .sorted(Comparator.<Long, Long>comparing(unit -> -paid.getOrDefault(unit, 0L))
                        .thenComparing(Comparator.reverseOrder()))
                .limit(MOST_UNITS);
        return Stream.concat(mostPaid, Stream.of(all.most(), all.divisor()))
                .distinct()
                .toList();
    }

    /** The rows and days on which a request is missed on this weight's side, and the same on more days and rows. */
    private void addMissed(List<Evaluation.Cost> costs, long weight) {
        Set<Integer> days = new HashSet<>();
        Set<Long> kinds = new HashSet<>();
        for (Evaluation.Cost cost : costs) {
            if (cost.violation() instanceof Violation.Cover cover
                    && (cover.onDuty() < cover.allowed().min()) == (weight > 0)) {
                days.add(cover.firstDay());
                kinds.add(cover.row().kind().values());
            }
        }
        IntPredicate weekend = roster.horizon()::isWeekend;
        for (IntPredicate when :
                List.<IntPredicate>of(day -> true, weekend, days::contains, weekend.or(days::contains))) {
            add(slot ->
                    when.test(slot.day()) && kinds.contains(slot.row().kind().values()) ? weight : 0);
            add(slot -> when.test(slot.day()) && slot.row().group() == null ? weight : 0);
        }
    }

    private void add(ToLongFunction<RequestSlot> weights) {
        List<UnavoidableCost.Ask> asks = slots.stream()
                .map(slot -> slot.ask(weights.applyAsLong(slot)))
                .filter(Objects::nonNull)
                .toList();
        long terms = asks.stream()
                .map(ask -> Map.entry(ask.row(), ask.weight()))
                .distinct()
                .count();
        if (terms > 0 && (terms <= MOST_TERMS || hasOneWeight(asks))) {
            found.add(asks);
        }
    }
}
