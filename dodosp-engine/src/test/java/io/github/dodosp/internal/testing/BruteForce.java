package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Answers by trying everything. It reads the rules afresh, so that it can judge the checker too. */
public final class BruteForce {
    private BruteForce() {}

    /** Every valid line of a worker. */
    public static List<DaySet> lines(Roster roster, int worker) {
        Terms terms = roster.staff().cohortOf(worker).terms();
        List<DaySet> lines = new ArrayList<>();
        for (int bits = 0; bits < 1 << roster.days(); bits++) {
            DaySet line = DaySet.copyOf(BitSet.valueOf(new long[] {bits}));
            if (Meaning.isValid(roster, terms, line)) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Tries every choice of lines, holding the cover in four bits a day and visiting each partial cover once. */
    public static boolean isFeasible(Roster roster) {
        List<long[]> gains = new ArrayList<>();
        for (int worker = 0; worker < roster.workers(); worker++) {
            gains.add(lines(roster, worker).stream()
                    .mapToLong(line ->
                            line.stream().mapToLong(day -> 1L << (4 * day)).sum())
                    .toArray());
        }
        return gains.stream().allMatch(lines -> lines.length > 0) && completes(roster, gains, 0, 0, new HashSet<>());
    }

    private static boolean completes(Roster roster, List<long[]> gains, int worker, long cover, Set<Long> seen) {
        if (!canMeet(roster, cover, gains.size() - worker) || !seen.add(cover * 16 + worker)) {
            return false;
        }
        return worker == gains.size()
                || Arrays.stream(gains.get(worker))
                        .anyMatch(gain -> completes(roster, gains, worker + 1, cover + gain, seen));
    }

    private static boolean canMeet(Roster roster, long cover, int left) {
        for (int day = 0; day < roster.days(); day++) {
            long onDuty = (cover >> (4 * day)) & 15;
            Range range = roster.requests().range(day);
            if (onDuty > range.max() || onDuty + left < range.min()) {
                return false;
            }
        }
        return true;
    }

    /** What the weighted requests need. */
    public static long need(Roster roster, List<Certificate.Weight> weights) {
        long need = 0;
        for (Certificate.Weight weight : weights) {
            Range range = roster.requests().range(weight.day());
            need += (long) weight.weight()
                    * (weight.weight() > 0 ? range.min() : Math.min(range.max(), roster.workers()));
        }
        return need;
    }

    /** What the workers can give under the weights. Each must have a line. */
    public static long capacity(Roster roster, List<Certificate.Weight> weights) {
        long capacity = 0;
        for (int worker = 0; worker < roster.workers(); worker++) {
            capacity += lines(roster, worker).stream()
                    .mapToLong(line -> weights.stream()
                            .filter(weight -> line.contains(weight.day()))
                            .mapToLong(Certificate.Weight::weight)
                            .sum())
                    .max()
                    .orElseThrow();
        }
        return capacity;
    }
}
