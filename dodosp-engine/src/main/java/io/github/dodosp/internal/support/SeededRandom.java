package io.github.dodosp.internal.support;

import java.util.Collections;
import java.util.List;

/** The seeded randomness of a search. It is the same on every machine and every JDK. */
public final class SeededRandom {
    private long state;

    public SeededRandom(long seed) {
        state = seed;
    }

    /** SplitMix64, by Steele, Lea and Flood. */
    private long next() {
        state += 0x9e3779b97f4a7c15L;
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** A number from 0 to {@code bound - 1}. */
    public int below(int bound) {
        return (int) (((next() >>> 33) * bound) >>> 31);
    }

    /** A number from 0 up to 1. */
    public double fraction() {
        return (double) (next() >>> 11) / (1L << 53);
    }

    /** Sets each price to a value within {@code size} of 0. */
    public void fill(int[] prices, int size) {
        long bits = 0;
        for (int day = 0; day < prices.length; day++) {
            bits = (day & 7) == 0 ? next() : bits >>> 8;
            prices[day] = ((2 * (byte) bits + 1) * size) / 256;
        }
    }

    public <T> void shuffle(List<T> items) {
        for (int last = items.size() - 1; last > 0; last--) {
            Collections.swap(items, last, below(last + 1));
        }
    }
}
