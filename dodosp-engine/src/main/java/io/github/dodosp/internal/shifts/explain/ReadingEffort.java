package io.github.dodosp.internal.shifts.explain;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Estimates how hard the argument for some weights is to follow, so that the easiest can be shown. */
final class ReadingEffort {
    /** Up to so many requests are read one by one. More are read by the pattern of their days. */
    static final int FEW = 8;

    private ReadingEffort() {}

    /** Lower is clearer: about the number of requests, with more for gaps, mixed signs and weights above 1. */
    static double of(int[] weights, WeightCheck check) {
        int days = check.problem.days;
        Map<List<Integer>, BitSet> alike = new HashMap<>();
        int used = 0;
        int lowest = 0;
        int highest = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            if (weights[slot] != 0) {
                used++;
                lowest = Math.min(lowest, weights[slot]);
                highest = Math.max(highest, weights[slot]);
                alike.computeIfAbsent(List.of(slot / days, weights[slot]), first -> new BitSet())
                        .set(slot % days);
            }
        }
        Set<BitSet> patterns = new HashSet<>();
        alike.forEach((key, own) -> patterns.add(withDaysThatAskNothing(own, key.get(0) * days, key.get(1), check)));
        double phrases = patterns.stream().mapToInt(own -> phrases(own, days)).sum();
        double effort = used <= FEW
                ? used
                        + 0.05 * phrases
                        + 1.05
                                * patterns.stream()
                                        .mapToLong(ReadingEffort::holes)
                                        .sum()
                : FEW
                        + 0.5
                        + 0.5 * phrases
                        + 0.1 * alike.size()
                        + 0.5 * Math.log(used / (double) FEW)
                        - (patterns.stream().allMatch(own -> own.cardinality() == days) ? 0.3 : 0);
        int largest = Math.max(highest, -lowest);
        boolean byRow = used > FEW && patterns.size() == 1;
        return effort
                + (lowest < 0 && highest > 0 ? 1.5 : 0)
                + (largest == 1 ? 0 : byRow ? 2 : 2 + effort / 2 + Math.min(largest, 20));
    }

    /** A reader wonders why one day is left out between two others, and would rather count it. */
    private static long holes(BitSet days) {
        return days.stream()
                .filter(day -> !days.get(day + 1) && days.get(day + 2))
                .count();
    }

    /** A row's weights may as well lie on every day, if the days that they leave out have no request. */
    private static BitSet withDaysThatAskNothing(BitSet days, int row, int sign, WeightCheck check) {
        BitSet all = new BitSet();
        all.set(0, check.problem.days);
        return all.stream().allMatch(day -> days.get(day) || !check.binds(row + day, sign)) ? all : days;
    }

    /** The stretches of these days, or those of one week if every week is the same. */
    private static int phrases(BitSet own, int days) {
        boolean weekly = IntStream.range(7, days).allMatch(day -> own.get(day) == own.get(day - 7));
        return (int) own.stream()
                .filter(day -> (day == 0 || !own.get(day - 1)) && (!weekly || day < 7))
                .count();
    }
}
