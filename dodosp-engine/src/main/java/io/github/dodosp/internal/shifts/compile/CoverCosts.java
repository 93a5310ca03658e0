package io.github.dodosp.internal.shifts.compile;

import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the requests charge, as one convex function for each day of each tally. Rows that count the same workers on the same
 * shifts, as a hard and a preferred request often do, are one tally. A slot here is {@code tally * days + day}. It does not
 * change once it is built.
 */
public final class CoverCosts {
    /** Stands for a side that no hard request limits. */
    public static final int OPEN = 1 << 28;

    public final ShiftProblem problem;
    public final int days;
    public final List<LowerBound.Tally> tallies;

    /** By slot, the range of the hard requests. */
    public final int[] low;

    public final int[] high;

    /** By tally, the first slots of the problem's rows. */
    private final int[][] rows;

    private final int[][][] entries;

    public CoverCosts(ShiftProblem problem) {
        this.problem = problem;
        days = problem.days;
        Map<LowerBound.Tally, List<Integer>> merged = new LinkedHashMap<>();
        for (int first = 0; first < problem.slots(); first += days) {
            merged.computeIfAbsent(problem.tally(first), tally -> new ArrayList<>())
                    .add(first);
        }
        tallies = List.copyOf(merged.keySet());
        rows = merged.values().stream()
                .map(firsts -> firsts.stream().mapToInt(first -> first).toArray())
                .toArray(int[][]::new);
        low = new int[rows.length * days];
        high = new int[low.length];
        Arrays.fill(low, -OPEN);
        Arrays.fill(high, OPEN);
        for (int slot = 0; slot < low.length; slot++) {
            for (int own : requestSlots(slot)) {
                low[slot] = problem.under[own] == ShiftProblem.HARD ? Math.max(low[slot], problem.min[own]) : low[slot];
                high[slot] =
                        problem.over[own] == ShiftProblem.HARD ? Math.min(high[slot], problem.max[own]) : high[slot];
            }
        }
        Map<Integer, Integer> renumbered = new HashMap<>();
        for (int tally = 0; tally < rows.length; tally++) {
            renumbered.put(rows[tally][0], tally * days);
            renumbered.put(~rows[tally][0], ~(tally * days));
        }
        entries = new int[problem.classes()][][];
        for (int line = 0, done = 0; line < problem.lines(); line++) {
            if (problem.classOf(line) == done) {
                entries[done++] = Arrays.stream(problem.entries(line))
                        .map(own -> Arrays.stream(own)
                                .filter(renumbered::containsKey)
                                .map(entry -> renumbered.getOrDefault(entry, entry))
                                .toArray())
                        .toArray(int[][]::new);
            }
        }
    }

    public int slots() {
        return low.length;
    }

    /** The problem's slots that are merged in one. */
    public int[] requestSlots(int slot) {
        int[] slots = rows[slot / days].clone();
        Arrays.setAll(slots, index -> slots[index] + slot % days);
        return slots;
    }

    /** As {@link ShiftProblem#entries}. */
    public int[][] entries(int line) {
        return entries[problem.classOf(line)];
    }

    /** The least sum that a slot can have, whatever the requests ask. */
    public int fewest(int slot) {
        return tallies.get(slot / days).less() == LowerBound.Tally.NOBODY ? 0 : -1;
    }

    public int most(int slot) {
        return tallies.get(slot / days).workers().size();
    }

    /** What preferred requests charge a slot with this sum. */
    public long cost(int slot, int sum) {
        long cost = 0;
        int day = slot % days;
        for (int first : rows[slot / days]) {
            cost += problem.cost(first + day, sum);
        }
        return cost;
    }

    /** Adds one cell of a line, so many times, to the sums. */
    public void count(int line, int day, int value, int times, int[] sums) {
        for (int entry : entries(line)[value]) {
            sums[(entry < 0 ? ~entry : entry) + day] += entry < 0 ? -times : times;
        }
    }
}
