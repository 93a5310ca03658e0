package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A block of the edited schedule, and the days that it gains.
 *
 * @param model the block that is edited, or that a new one is laid out like
 * @param isNew whether it is a further week or month, to stand below the others
 * @param shift for a new block, the days from the model's first to its own
 */
record BlockPlan<T extends BlockReading>(T model, boolean isNew, int shift, List<Integer> days) {
    private static final int WEEK = 7;

    /** One for each block, and after them those of new blocks. A new day joins the nearest day before it, if there is room. */
    static <T extends BlockReading> List<BlockPlan<T>> of(List<T> blocks, List<Integer> added) {
        List<BlockPlan<T>> plans = new ArrayList<>();
        NavigableMap<Integer, List<BlockPlan<T>>> byDay = new TreeMap<>();
        for (T block : blocks) {
            BlockPlan<T> plan = new BlockPlan<>(block, false, 0, new ArrayList<>());
            plans.add(plan);
            block.header()
                    .positions()
                    .keySet()
                    .forEach(day ->
                            byDay.computeIfAbsent(day, key -> new ArrayList<>()).add(plan));
        }
        T last = byDay.lastEntry().getValue().get(0).model();
        int start = last.header().positions().firstKey();
        int length = length(blocks);
        Map<Integer, BlockPlan<T>> fresh = new TreeMap<>();
        for (int day : added) {
            int index = length == 0 ? 0 : Math.floorDiv(day - start, length);
            if (index > 0 || (index < 0 && last.header().isShared())) {
                fresh.computeIfAbsent(index, key -> new BlockPlan<>(last, true, key * length, new ArrayList<>()))
                        .days()
                        .add(day);
            } else if (!last.header().isShared()) {
                Objects.requireNonNullElse(byDay.floorEntry(day), byDay.firstEntry())
                        .getValue()
                        .forEach(plan -> plan.days().add(day));
            }
        }
        plans.addAll(fresh.values());
        return plans;
    }

    /** The days of each block where they stand one under another, in whole weeks, or else 0. */
    private static int length(List<? extends BlockReading> blocks) {
        Block first = blocks.get(0).header().block();
        if (first.isDown() || first.month() != null || (blocks.size() == 1 && first.week() == null)) {
            return 0;
        }
        int span = blocks.stream()
                .map(block -> block.header().positions())
                .mapToInt(days -> days.lastKey() - days.firstKey() + 1)
                .max()
                .orElseThrow();
        return span >= 4 * WEEK ? span : (span + WEEK - 1) / WEEK * WEEK;
    }

    ScheduleHeader header() {
        return model.header();
    }
}
