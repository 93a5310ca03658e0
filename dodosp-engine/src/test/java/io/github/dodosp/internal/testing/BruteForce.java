package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Terms;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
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

    /** Builds every cover that the workers can give, four bits a day. */
    public static boolean isFeasible(Roster roster) {
        Set<Long> covers = Set.of(0L);
        for (int worker = 0; worker < roster.workers(); worker++) {
            int left = roster.workers() - worker - 1;
            Set<Long> next = new HashSet<>();
            for (DaySet line : lines(roster, worker)) {
                long gain = line.stream().mapToLong(day -> 1L << (4 * day)).sum();
                for (long cover : covers) {
                    if (canMeet(roster, cover + gain, left)) {
                        next.add(cover + gain);
                    }
                }
            }
            covers = next;
        }
        return !covers.isEmpty();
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
