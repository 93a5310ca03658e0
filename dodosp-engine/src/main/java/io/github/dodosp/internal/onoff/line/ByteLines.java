package io.github.dodosp.internal.onoff.line;

import io.github.dodosp.internal.model.basic.DaySet;
import java.util.BitSet;
import java.util.List;

/** Lines as the solvers hold them: a byte per day, 1 for on. */
public final class ByteLines {
    private ByteLines() {}

    public static int total(byte[] line) {
        int total = 0;
        for (byte cell : line) {
            total += cell;
        }
        return total;
    }

    /** How many of the lines are on, on one day. */
    public static int cover(List<byte[]> lines, int day) {
        int cover = 0;
        for (byte[] line : lines) {
            cover += line[day];
        }
        return cover;
    }

    public static int cost(byte[] line, int[] prices) {
        int cost = 0;
        for (int day = 0; day < line.length; day++) {
            cost += line[day] * prices[day];
        }
        return cost;
    }

    public static DaySet toDays(byte[] line) {
        long[] words = new long[(line.length + 63) / 64];
        for (int day = 0; day < line.length; day++) {
            words[day >> 6] |= (long) line[day] << day;
        }
        return DaySet.copyOf(BitSet.valueOf(words));
    }

    public static byte[] of(DaySet on, int days) {
        byte[] line = new byte[days];
        for (int day = on.next(0); day >= 0; day = on.next(day + 1)) {
            line[day] = 1;
        }
        return line;
    }
}
