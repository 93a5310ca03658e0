package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.support.Deadline;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Inequalities x[a] - x[b] ≥ c, solved by Bellman-Ford with Tarjan's subtree disassembly. When a value rises, those
 * that were derived from it stop spreading until it reaches them again. That keeps ordinary input near linear time and
 * shows a contradictory cycle as soon as it closes. Every variable must be bounded from below through x[0], which is 0.
 */
final class DifferenceSystem {
    private static final int NO_ARC = -1;
    private static final int OUT_OF_TREE = -1;

    private final int days;
    private final int[] firstArc;
    private final long[] values;
    private int[] tail = new int[64];
    private int[] head = new int[64];
    private int[] nextArc = new int[64];
    private long[] gain = new long[64];

    /** For an arc that states a request, its day counted from 1: negated for a maximum. Otherwise 0. */
    private int[] request = new int[64];

    private int arcs;

    DifferenceSystem(int variables, int days) {
        this.days = days;
        firstArc = new int[variables];
        values = new long[variables];
        Arrays.fill(firstArc, NO_ARC);
    }

    /** Requires x[a] - x[b] ≥ least. */
    void atLeast(int a, int b, long least) {
        add(a, b, least, 0);
    }

    /** Requires x[a] - x[b], the number on duty on a day, to be in min..max. */
    void request(int a, int b, int day, long min, long max) {
        add(a, b, min, day + 1);
        add(b, a, -max, -day - 1);
    }

    /** The least solution, once {@link #solve} has found no cycle. */
    long[] values() {
        return values;
    }

    /** Returns null if there is a solution, or else the weights that a contradictory cycle puts on the requests. */
    int @Nullable [] solve(Deadline deadline) {
        int size = values.length;
        // The tree of derivations, as a ring in preorder.
        int[] after = new int[size];
        int[] before = new int[size];
        int[] depth = new int[size];
        int[] reachedBy = new int[size];
        Arrays.fill(depth, 1, size, OUT_OF_TREE);
        Arrays.fill(values, 1, size, Long.MIN_VALUE);
        boolean[] queued = new boolean[size];
        int[] queue = new int[size];
        for (long taken = 0, added = 1; taken < added; taken++) {
            if ((taken & 0xfff) == 0) {
                deadline.check();
            }
            int from = queue[(int) (taken % size)];
            queued[from] = false;
            for (int arc = firstArc[from]; arc != NO_ARC && depth[from] != OUT_OF_TREE; arc = nextArc[arc]) {
                int to = head[arc];
                if (values[from] + gain[arc] <= values[to]) {
                    continue;
                }
                if (depth[to] != OUT_OF_TREE && detach(to, from, after, before, depth)) {
                    return cycleWeights(arc, reachedBy);
                }
                values[to] = values[from] + gain[arc];
                reachedBy[to] = arc;
                depth[to] = depth[from] + 1;
                after[to] = after[from];
                before[after[to]] = to;
                after[from] = to;
                before[to] = from;
                if (!queued[to]) {
                    queued[to] = true;
                    queue[(int) (added++ % size)] = to;
                }
            }
        }
        return null;
    }

    /** Takes a subtree out of the tree. Returns true, and gives up, if it holds {@code sought}. */
    private static boolean detach(int root, int sought, int[] after, int[] before, int[] depth) {
        int level = depth[root];
        int node = root;
        do {
            if (node == sought) {
                return true;
            }
            depth[node] = OUT_OF_TREE;
            node = after[node];
        } while (depth[node] > level);
        after[before[root]] = node;
        before[node] = before[root];
        return false;
    }

    private int[] cycleWeights(int closing, int[] reachedBy) {
        int[] weights = new int[days];
        for (int arc = closing; ; arc = reachedBy[tail[arc]]) {
            if (request[arc] != 0) {
                weights[Math.abs(request[arc]) - 1] += Integer.signum(request[arc]);
            }
            if (tail[arc] == head[closing]) {
                return weights;
            }
        }
    }

    private void add(int a, int b, long least, int tag) {
        if (arcs == head.length) {
            tail = Arrays.copyOf(tail, 2 * arcs);
            head = Arrays.copyOf(head, 2 * arcs);
            nextArc = Arrays.copyOf(nextArc, 2 * arcs);
            gain = Arrays.copyOf(gain, 2 * arcs);
            request = Arrays.copyOf(request, 2 * arcs);
        }
        tail[arcs] = b;
        head[arcs] = a;
        gain[arcs] = least;
        request[arcs] = tag;
        nextArc[arcs] = firstArc[b];
        firstArc[b] = arcs++;
    }
}
