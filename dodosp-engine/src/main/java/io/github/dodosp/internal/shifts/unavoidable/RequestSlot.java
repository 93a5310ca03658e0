package io.github.dodosp.internal.shifts.unavoidable;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One day of all the rows of requests that count the same workers on the same shifts.
 *
 * @param row the first of those rows
 * @param tally what they count
 */
record RequestSlot(Requests row, LowerBound.Tally tally, int day, List<Bound> bounds) {
    /** Those that have a bound, row by row. */
    static List<RequestSlot> all(Roster roster) {
        Map<LowerBound.Tally, List<Requests>> alike = new LinkedHashMap<>();
        for (Requests row : roster.rows()) {
            List<Integer> counted = IntStream.range(0, roster.workers())
                    .filter(row::counts)
                    .boxed()
                    .toList();
            if (row.hasBound(bound -> true)) {
                alike.computeIfAbsent(
                                new LowerBound.Tally(
                                        row.kind().values() & roster.shifts().all(), counted, LowerBound.Tally.NOBODY),
                                first -> new ArrayList<>())
                        .add(row);
            }
        }
        List<RequestSlot> slots = new ArrayList<>();
        alike.forEach((tally, rows) -> IntStream.range(0, roster.days())
                .mapToObj(day -> new RequestSlot(
                        rows.get(0),
                        tally,
                        day,
                        rows.stream()
                                .map(row -> row.at(day))
                                .filter(Objects::nonNull)
                                .toList()))
                .filter(slot -> !slot.bounds().isEmpty())
                .forEach(slots::add));
        return slots;
    }

    /** The strictest of its bounds that is hard or costs at least this weight, or null if none is. */
    UnavoidableCost.@Nullable Ask ask(long weight) {
        UnavoidableCost.Ask strictest = null;
        for (Bound bound : bounds) {
            int asked = weight > 0 ? bound.range().min() : bound.range().max();
            long cost = weight > 0 ? bound.strength().under() : bound.strength().over();
            boolean binds = weight > 0
                    ? asked > 0
                    : weight < 0 && asked < tally.workers().size();
            if (binds
                    && (bound.isHard() || cost >= Math.abs(weight))
                    && (strictest == null || weight * asked > weight * strictest.asked())) {
                strictest = new UnavoidableCost.Ask(row, day, weight, asked, bound.source());
            }
        }
        return strictest;
    }

    /** The least that it charges for any number that its hard bounds allow. */
    UnavoidableCost.Clash clash() {
        long least = IntStream.rangeClosed(0, tally.workers().size())
                .filter(count -> bounds.stream()
                        .allMatch(bound -> !bound.isHard() || bound.range().contains(count)))
                .mapToLong(this::cost)
                .min()
                .orElse(0);
        return new UnavoidableCost.Clash(
                row, day, least, bounds.stream().map(Bound::source).toList());
    }

    private long cost(int count) {
        return bounds.stream()
                .mapToLong(bound -> bound.strength()
                        .cost(
                                Math.max(0, bound.range().min() - count),
                                Math.max(0, count - bound.range().max())))
                .sum();
    }
}
