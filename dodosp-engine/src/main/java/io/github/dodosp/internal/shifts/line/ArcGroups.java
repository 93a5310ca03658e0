package io.github.dodosp.internal.shifts.line;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A layer's arcs, listed by class and weekend flags. The arcs of one group have one price, so a shortest path takes them in one loop. */
final class ArcGroups {
    static final int FLAGS = 4;

    /** For each group, where its arcs start; and then where the last one ends. */
    final int[] first;

    /** For each group, {@code class * FLAGS + flags}. */
    final int[] key;

    final int[] source;
    final int[] target;
    final long[] cost;

    ArcGroups(Layer layer) {
        long[] sorted = Arrays.stream(layer.order)
                .mapToLong(arc -> (long) (arc % layer.classes * FLAGS + layer.weekend[arc]) << 32 | arc)
                .sorted()
                .toArray();
        first = IntStream.rangeClosed(0, sorted.length)
                .filter(index -> index == 0 || index == sorted.length || sorted[index] >> 32 != sorted[index - 1] >> 32)
                .toArray();
        key = new int[first.length - 1];
        Arrays.setAll(key, group -> (int) (sorted[first[group]] >> 32));
        source = new int[sorted.length];
        target = new int[sorted.length];
        cost = new long[sorted.length];
        for (int index = 0; index < sorted.length; index++) {
            int arc = (int) sorted[index];
            source[index] = arc / layer.classes;
            target[index] = layer.target[arc];
            cost[index] = layer.cost[arc];
        }
    }
}
