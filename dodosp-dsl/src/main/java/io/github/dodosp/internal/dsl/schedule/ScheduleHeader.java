package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.schedule.layout.Block;
import io.github.dodosp.internal.dsl.schedule.layout.DateRange;
import io.github.dodosp.internal.dsl.schedule.layout.Strip;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which day each position of a block is.
 *
 * @param positions the first position of each day
 * @param dayAt the reverse, with every position of a day that has several
 * @param lengths the positions that stand for several days, with their number
 * @param headed the positions that have a heading, for a quick walk along a lane
 */
record ScheduleHeader(
        Block block,
        HeaderDays.Form form,
        NavigableMap<Integer, Integer> positions,
        NavigableMap<Integer, Integer> dayAt,
        Map<Integer, Integer> lengths,
        BitSet headed) {

    /**
     * @param days one for each of the block's positions
     * @param holdsNames whether the cells have names, so that a day can come again, or go on without a heading
     */
    static ScheduleHeader of(
            Block block,
            HeaderDays.Form form,
            List<Integer> days,
            Map<Integer, Integer> lengths,
            boolean holdsNames,
            Problems problems) {
        ScheduleHeader header =
                new ScheduleHeader(block, form, new TreeMap<>(), new TreeMap<>(), new HashMap<>(lengths), new BitSet());
        for (int index = 0; index < days.size() && !problems.hasGivenUp(); index++) {
            int at = block.positions().get(index);
            int day = days.get(index);
            for (int later = 0; later < header.length(at); later++) {
                if (header.positions.putIfAbsent(day + later, at) != null
                        && later == 0
                        && !(holdsNames && block.isDown())) {
                    problems.error(
                            Code.DUPLICATE,
                            block.header().span(at),
                            block.header().place(at).quoted() + " is given twice");
                }
            }
            header.headed.set(at);
            int end = at + block.parts();
            while (holdsNames && block.goesOn(index, end)) {
                header.lengths.put(end++, header.length(at));
            }
            IntStream.range(at, end).forEach(part -> header.dayAt.put(part, day));
        }
        header.lengths.values().removeIf(length -> length == 1);
        return header;
    }

    Strip strip() {
        return block.header();
    }

    /** The first position from this one on that has a heading and that the lane reaches, or -1. */
    int next(int from, Strip within) {
        int at = headed.nextSetBit(from);
        return at < within.width() ? at : -1;
    }

    int day(int at) {
        return Objects.requireNonNull(dayAt.get(at));
    }

    /** The number of days that a position stands for. */
    int length(int at) {
        return lengths.getOrDefault(at, 1);
    }

    /** Those past the lane's end are left out, so that a short row costs little under a long header. */
    List<String> dayCells(Strip lane) {
        List<String> cells = new ArrayList<>();
        for (int at = next(0, lane); at >= 0; at = next(at + 1, lane)) {
            cells.add(block.text(lane, at));
        }
        return cells;
    }

    boolean isEmptyUnderDays(Strip lane) {
        int at = next(0, lane);
        while (at >= 0 && block.text(lane, at).isEmpty()) {
            at = next(at + 1, lane);
        }
        return at < 0;
    }

    String heading(int at) {
        return block.heading(at);
    }

    int firstPosition() {
        return dayAt.firstKey();
    }

    int lastPosition() {
        return dayAt.lastKey();
    }

    /** Whether it has a header of weekdays in common with other weeks, so that its days cannot change. */
    boolean isShared() {
        return block.week() != null;
    }

    /** What a strip that runs beside the header says of each day, where it says anything. */
    NavigableMap<Integer, String> samples(Strip strip) {
        NavigableMap<Integer, String> samples = new TreeMap<>();
        block.positions().stream()
                .filter(at -> !strip.cell(at).isEmpty())
                .forEach(at -> samples.putIfAbsent(day(at), DateRange.start(strip.cell(at))));
        return samples;
    }
}
