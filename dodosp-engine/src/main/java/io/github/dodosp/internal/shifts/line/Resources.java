package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.model.rule.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The resources of a segment. A search leaves a count out until a cheapest path breaks it, which is called decremental
 * state-space relaxation.
 */
final class Resources {
    /** All multipliers together charge a line no more than this. */
    private static final long MOST_CHARGED = 1L << 52;

    final Resource[] all;

    /** Those that a multiplier charges in full. */
    final Resource[] linear;

    /** Those of the others that searches count. */
    Resource[] counted = new Resource[0];

    /** For each position, the tracked ones that are open there. */
    final Resource[][] open;

    int registers;

    /** No multiplier is further from 0. */
    final long limit;

    private final BitSet trackedCounts = new BitSet();

    Resources(Segment segment, @Nullable WorkLine line) {
        List<Resource> found = new ArrayList<>();
        int[] times = new int[segment.length];
        for (int count = 0; count < segment.model.counts.size(); count++) {
            for (int window = 0;
                    window < segment.model.counts.get(count).windows.size();
                    window++) {
                Resource resource = resource(segment, line, count, window, times);
                if (resource != null && resource.binds()) {
                    resource.index = found.size();
                    found.add(resource);
                }
            }
        }
        all = found.toArray(new Resource[0]);
        linear = found.stream().filter(Resource::isLinear).toArray(Resource[]::new);
        long reach = 1;
        for (Resource resource : all) {
            reach += resource.most + Math.max(Math.max(0, resource.min), Math.abs(resource.max));
        }
        limit = MOST_CHARGED / reach;
        open = new Resource[segment.length][];
        Arrays.fill(open, counted);
    }

    /** Null if the segment has no part in the window. */
    private static @Nullable Resource resource(
            Segment segment, @Nullable WorkLine line, int countIndex, int windowIndex, int[] times) {
        LineModel model = segment.model;
        SideCount count = model.counts.get(countIndex);
        Window window = count.windows.get(windowIndex);
        long fixed = window.carried() + (line == null ? 0 : line.sum(countIndex, window.first(), window.end()));
        int first = segment.length;
        int last = -1;
        for (int origin = segment.from - model.length; origin < window.end(); origin += model.length) {
            int low = Math.max(window.first(), origin);
            int high = Math.min(window.end(), origin + segment.length);
            fixed -= line == null || low >= high ? 0 : line.sum(countIndex, low, high);
            for (int position = low - origin; position < high - origin; position++) {
                if (count.amounts.days.contains(segment.day[position])) {
                    times[position]++;
                    first = Math.min(first, position);
                    last = Math.max(last, position);
                }
            }
        }
        if (last < 0) {
            // A whole line is charged even for a window that nothing adds to.
            return line == null
                    ? new Resource(count, countIndex, windowIndex, 0, new int[1], segment.allowed, fixed)
                    : null;
        }
        int[] own = Arrays.copyOfRange(times, first, last + 1);
        Arrays.fill(times, first, last + 1, 0);
        return new Resource(count, countIndex, windowIndex, first, own, segment.allowed, fixed);
    }

    /** Those that are not 0, in the order of their keys. */
    Segment.Multipliers multipliers() {
        List<Resource> priced =
                Arrays.stream(all).filter(resource -> resource.multiplier != 0).toList();
        return new Segment.Multipliers(
                priced.stream().mapToLong(Resources::key).toArray(),
                priced.stream().mapToLong(resource -> resource.multiplier).toArray());
    }

    /** Takes over another segment's multipliers, and tracks the counts that have any. */
    void inherit(Segment.Multipliers others) {
        for (Resource resource : all) {
            int index = Arrays.binarySearch(others.keys, key(resource));
            if (index >= 0 && !resource.isLinear()) {
                resource.multiplier = others.values[index];
                trackedCounts.set(resource.countIndex);
            }
        }
        arrange();
    }

    private static long key(Resource resource) {
        return (long) resource.countIndex << 32 | resource.windowIndex;
    }

    /** Tracks the counts that these sums break, and tells whether any of them was left out until now. */
    boolean trackBroken(long[] sums) {
        int before = trackedCounts.cardinality();
        for (int index = 0; index < all.length; index++) {
            if ((sums[index] < all[index].min || sums[index] > all[index].max) && !all[index].isLinear()) {
                trackedCounts.set(all[index].countIndex);
            }
        }
        if (trackedCounts.cardinality() == before) {
            return false;
        }
        arrange();
        return true;
    }

    private void arrange() {
        List<Resource> chosen = new ArrayList<>();
        for (Resource resource : all) {
            if (trackedCounts.get(resource.countIndex) && !resource.isLinear()) {
                chosen.add(resource);
            }
        }
        chosen.sort(Comparator.comparingInt(resource -> resource.first));
        counted = chosen.toArray(new Resource[0]);
        registers = 0;
        List<Resource> current = new ArrayList<>();
        BitSet taken = new BitSet();
        Resource[] listed = new Resource[0];
        for (int position = 0, next = 0; position < open.length; position++) {
            boolean changed = false;
            for (int index = current.size() - 1; index >= 0; index--) {
                if (current.get(index).last < position) {
                    taken.clear(current.remove(index).register);
                    changed = true;
                }
            }
            for (; next < counted.length && counted[next].first == position; next++) {
                counted[next].register = taken.nextClearBit(0);
                taken.set(counted[next].register);
                registers = Math.max(registers, taken.length());
                changed = current.add(counted[next]);
            }
            listed = changed ? current.toArray(new Resource[0]) : listed;
            open[position] = listed;
        }
    }
}
