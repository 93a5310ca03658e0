package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * The paper's reductions from 3-partition. A roster is feasible exactly if the items can be dealt out in threes that
 * each add up to the target. Every item lies strictly between a quarter and a half of the target.
 */
public record ThreePartition(int target, List<Integer> items) {
    /** The bounds that make a reduction hard. */
    public enum Reduction {
        TOTAL_ON_WITH_RUNS_ON,
        TOTAL_OFF_WITH_RUNS_ON,
        TOTAL_ON_WITH_RUNS_OFF,
        TOTAL_OFF_WITH_RUNS_OFF,
        ONE_SIDED_TOTAL_OFF_WITH_RUNS_ON,
        ONE_SIDED_TOTAL_OFF_WITH_RUNS_OFF,
        ONE_SIDED_TOTAL_ON_WITH_RUNS_ON,
        ONE_SIDED_TOTAL_ON_WITH_RUNS_OFF
    }

    /** Triples that add up to the target, shuffled. The target must be a multiple of 4. */
    public static ThreePartition solvable(Random random, int workers, int target) {
        List<Integer> items = new ArrayList<>();
        while (items.size() < 3 * workers) {
            int a = target / 4 + 1 + random.nextInt(target / 4 - 1);
            int b = target / 4 + 1 + random.nextInt(target / 4 - 1);
            int c = target - a - b;
            if (4 * c > target && 2 * c < target) {
                items.addAll(List.of(a, b, c));
            }
        }
        Collections.shuffle(items, random);
        return new ThreePartition(target, items);
    }

    /** Two workers and a target of 16, which no three of these items reach. */
    public static ThreePartition unsolvable() {
        return new ThreePartition(16, List.of(5, 5, 7, 5, 5, 5));
    }

    /** A mirrored roster swaps on and off throughout, which turns one-sided maximums into minimums. */
    public Roster roster(Reduction reduction, boolean mirrored) {
        int workers = items.size() / 3;
        List<Integer> cover = cover(reduction, workers);
        int days = cover.size();
        int quarter = target / 4;
        // The bounds on runs on, runs off, total on and total off.
        int[][] bounds = switch (reduction) {
            case TOTAL_ON_WITH_RUNS_ON -> new int[][] {{quarter, days}, null, {0, target}, null};
            case TOTAL_OFF_WITH_RUNS_ON, ONE_SIDED_TOTAL_OFF_WITH_RUNS_ON ->
                new int[][] {{quarter, days}, null, null, {0, days - target}};
            case TOTAL_ON_WITH_RUNS_OFF -> new int[][] {null, {quarter, days}, {0, days - target}, null};
            case TOTAL_OFF_WITH_RUNS_OFF, ONE_SIDED_TOTAL_OFF_WITH_RUNS_OFF ->
                new int[][] {null, {quarter, days}, null, {0, target}};
            case ONE_SIDED_TOTAL_ON_WITH_RUNS_ON ->
                new int[][] {{quarter, days}, {1, target / 2}, {0, items.size() * target + target}, null};
            case ONE_SIDED_TOTAL_ON_WITH_RUNS_OFF ->
                new int[][] {null, {target, 3 * target / 2 + 1}, {0, items.size() * 4 + target}, null};
        };
        RosterBuilder builder = new RosterBuilder(days);
        List<OnOffMeasure> measures = List.of(
                OnOffMeasure.CONSECUTIVE_ON,
                OnOffMeasure.CONSECUTIVE_OFF,
                OnOffMeasure.TOTAL_ON,
                OnOffMeasure.TOTAL_OFF);
        Map<OnOffMeasure, Bound> rules = new EnumMap<>(OnOffMeasure.class);
        for (int index = 0; index < bounds.length; index++) {
            if (bounds[index] != null) {
                rules.put(
                        measures.get(mirrored ? index ^ 1 : index), builder.bound(bounds[index][0], bounds[index][1]));
            }
        }
        for (int day = 0; day < days; day++) {
            int max = cover.get(day);
            int min = reduction.name().startsWith("ONE_SIDED") ? 0 : max;
            builder.request(day, mirrored ? workers - max : min, mirrored ? workers - min : max);
        }
        return builder.workers(workers, rules).build();
    }

    private List<Integer> cover(Reduction reduction, int workers) {
        int quarter = target / 4;
        int half = target / 2;
        return switch (reduction) {
            case TOTAL_ON_WITH_RUNS_ON, TOTAL_OFF_WITH_RUNS_ON, ONE_SIDED_TOTAL_OFF_WITH_RUNS_ON ->
                join(stretch(1, 0), List.of(), 1);
            case TOTAL_ON_WITH_RUNS_OFF, TOTAL_OFF_WITH_RUNS_OFF, ONE_SIDED_TOTAL_OFF_WITH_RUNS_OFF ->
                join(stretch(1, workers), List.of(), workers - 1);
            case ONE_SIDED_TOTAL_ON_WITH_RUNS_ON ->
                join(stretch(half, 0), stretch(quarter, workers, quarter, 1, quarter, 0, quarter, workers - 1), 1);
            case ONE_SIDED_TOTAL_ON_WITH_RUNS_OFF ->
                join(stretch(3 * half + 1, 0), stretch(1, workers, 1, 1, target, 0, 1, workers - 1, half, 0), 1);
        };
    }

    /** Each item as that many days of {@code level}, between a lead-in and its mirror image, with gaps all round. */
    private List<Integer> join(List<Integer> gap, List<Integer> leadIn, int level) {
        List<Integer> leadOut = new ArrayList<>(leadIn);
        Collections.reverse(leadOut);
        List<Integer> cover = new ArrayList<>(gap);
        for (int item : items) {
            cover.addAll(leadIn);
            cover.addAll(stretch(item, level));
            cover.addAll(leadOut);
            cover.addAll(gap);
        }
        return cover;
    }

    private static List<Integer> stretch(int... lengthsAndLevels) {
        List<Integer> cover = new ArrayList<>();
        for (int index = 0; index < lengthsAndLevels.length; index += 2) {
            cover.addAll(Collections.nCopies(lengthsAndLevels[index], lengthsAndLevels[index + 1]));
        }
        return cover;
    }
}
