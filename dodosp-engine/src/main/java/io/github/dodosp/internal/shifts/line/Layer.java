package io.github.dodosp.internal.shifts.line;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The arcs of one day, from the nodes before it to those after it. There is at most one for each node and class of values,
 * at {@code node * classes + class}.
 */
public final class Layer {
    public static final int NO_ARC = -1;

    public final int nodes;
    public final int classes;
    public final int[] target;
    public final long[] cost;

    /** What {@link WeekendAutomaton#flags} says of each arc. */
    final byte[] weekend;

    /** The arcs that exist, with those that share a class, a target and weekend flags next to each other. */
    final int[] order;

    private @Nullable ArcGroups groups;

    Layer(int nodes, int classes, int[] target, long[] cost, byte[] weekend) {
        this.nodes = nodes;
        this.classes = classes;
        this.target = target;
        this.cost = cost;
        this.weekend = weekend;
        long[] keys = new long[target.length];
        int count = 0;
        for (int arc = 0; arc < target.length; arc++) {
            if (target[arc] != NO_ARC) {
                keys[count++] = (((long) target[arc] * classes + arc % classes) << 2 | weekend[arc]) << 28 | arc;
            }
        }
        Arrays.sort(keys, 0, count);
        order = new int[count];
        for (int index = 0; index < count; index++) {
            order[index] = (int) (keys[index] & (1 << 28) - 1);
        }
    }

    /** Made at the first call. Two threads may each make their own, which are alike. */
    ArcGroups groups() {
        ArcGroups own = groups;
        if (own == null) {
            own = new ArcGroups(this);
            groups = own;
        }
        return own;
    }
}
