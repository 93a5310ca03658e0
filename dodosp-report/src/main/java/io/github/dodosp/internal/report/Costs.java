package io.github.dodosp.internal.report;

import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.LowerBound;
import io.github.dodosp.internal.verdict.UnavoidableCost;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a schedule's broken preferred rules cost, place by place.
 *
 * @param lowerBound on the cost of any schedule, where this one was chosen for its cost
 * @param unavoidable the part of that bound which has a short argument, if one was found
 */
public record Costs(
        List<Item> items,
        @Nullable LowerBound lowerBound,
        @Nullable UnavoidableCost unavoidable) {
    /** One place where a preferred rule is broken. */
    public record Item(ViolationMessage breach, long cost) {}

    /** All that one rule costs, with the dearest place first. */
    public record OfRule(SourceRef rule, long cost, List<Item> items) {}

    public Costs {
        items = List.copyOf(items);
    }

    public Costs(List<Item> items, @Nullable LowerBound lowerBound) {
        this(items, lowerBound, null);
    }

    public Costs withUnavoidable(@Nullable UnavoidableCost other) {
        return new Costs(items, lowerBound, other);
    }

    public long total() {
        return sum(items);
    }

    /** The dearest rule comes first, and equal ones in the order of the spec. */
    public List<OfRule> byRule() {
        Map<SourceRef, List<Item>> grouped = new TreeMap<>();
        for (Item item : items) {
            grouped.computeIfAbsent(item.breach().source(), rule -> new ArrayList<>())
                    .add(item);
        }
        List<OfRule> rules = new ArrayList<>();
        grouped.forEach((rule, places) -> {
            places.sort(Comparator.comparingLong(item -> -item.cost()));
            rules.add(new OfRule(rule, sum(places), places));
        });
        rules.sort(Comparator.comparingLong(rule -> -rule.cost()));
        return rules;
    }

    private static long sum(List<Item> items) {
        return items.stream().mapToLong(Item::cost).sum();
    }
}
