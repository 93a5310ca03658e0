package io.github.dodosp.internal.shifts.line;

import io.github.dodosp.internal.support.HeapGuard;
import java.util.Arrays;

/** The paths that reach one boundary, of which no two have the same node and sums. */
final class Labels {
    int count;
    int[] node = new int[0];

    /** What the path has cost, with the excess of the resources that have closed. */
    long[] cost = new long[0];

    /** No line that starts with it costs less. */
    long[] bound = new long[0];

    /** What a line that starts with it is expected to cost. */
    long[] rank = new long[0];

    /** The label before it, times 64, plus the value that led here. */
    int[] step = new int[0];

    /** At {@code label * registers + register}. */
    int[] sums = new int[0];

    private int registers;
    private int[] table = new int[0];
    private int mask;
    private long[] ranks = new long[0];

    /** Empties it, with room for so many labels and one more. */
    void clear(int room, int newRegisters) {
        count = 0;
        registers = newRegisters;
        if (node.length <= room) {
            node = new int[2 * room + 1];
            cost = new long[node.length];
            bound = new long[node.length];
            rank = new long[node.length];
            step = new int[node.length];
            ranks = new long[node.length];
            table = new int[4 * Integer.highestOneBit(node.length)];
        }
        if (sums.length < (room + 1) * registers) {
            HeapGuard.require(16L * node.length * registers);
            sums = new int[node.length * registers];
        }
        mask = 2 * Integer.highestOneBit(room + room / 4) - 1;
        Arrays.fill(table, 0, mask + 1, 0);
    }

    /** Adds the label whose sums stand after the last one's, unless one with the same future costs no more. */
    void offer(Resource[] open, int hash, int newNode, long newCost, long newBound, long newRank, int newStep) {
        int place = ((hash + newNode) * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
        while (table[place] != 0 && !(node[table[place] - 1] == newNode && hasNewSums(table[place] - 1, open))) {
            place = (place + 1) & mask;
        }
        int label = table[place] - 1;
        if (label < 0) {
            label = count++;
            table[place] = count;
        } else if (cost[label] <= newCost) {
            return;
        }
        node[label] = newNode;
        cost[label] = newCost;
        bound[label] = newBound;
        rank[label] = newRank;
        step[label] = newStep;
    }

    private boolean hasNewSums(int label, Resource[] open) {
        for (Resource resource : open) {
            if (sums[label * registers + resource.register] != sums[count * registers + resource.register]) {
                return false;
            }
        }
        return true;
    }

    /** The rank of the label in this place, counted from 0, if they were sorted. Hoare's selection. */
    long rankAt(int place) {
        System.arraycopy(rank, 0, ranks, 0, count);
        for (int low = 0, high = count - 1; low < high; ) {
            long pivot = ranks[place];
            int left = low;
            int right = high;
            while (left <= right) {
                while (ranks[left] < pivot) {
                    left++;
                }
                while (ranks[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    long swapped = ranks[left];
                    ranks[left++] = ranks[right];
                    ranks[right--] = swapped;
                }
            }
            low = right < place ? left : low;
            high = place < left ? right : high;
        }
        return ranks[place];
    }

    /** Keeps so many labels, none of which ranks after {@code cutoff}, and returns the least bound of the others. */
    long keep(int width, long cutoff) {
        int ties = width;
        for (int label = 0; label < count; label++) {
            ties -= rank[label] < cutoff ? 1 : 0;
        }
        long dropped = Long.MAX_VALUE;
        int kept = 0;
        for (int label = 0; label < count; label++) {
            if (rank[label] < cutoff || (rank[label] == cutoff && ties-- > 0)) {
                node[kept] = node[label];
                cost[kept] = cost[label];
                bound[kept] = bound[label];
                step[kept] = step[label];
                System.arraycopy(sums, label * registers, sums, kept++ * registers, registers);
            } else {
                dropped = Math.min(dropped, bound[label]);
            }
        }
        count = kept;
        return dropped;
    }
}
