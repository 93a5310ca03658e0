package io.github.dodosp.internal.onoff.line;

import java.util.List;

/**
 * A count that a line must keep within a range in each of its periods: weeks, lines of a rotation, or the whole
 * horizon. A day adds 0 or 1, depending on its kind and on that of the day before.
 */
final class PeriodCounter {
    /** Says whether a day adds to the count. */
    interface Counts {
        boolean test(int day, boolean wasOn, boolean isOn);
    }

    /** The range for the days from the previous period's end to just before {@code end}. It is empty if they clash. */
    record Period(int end, int min, int max) {}

    private final Period[] periods;
    private final int[] periodOf;

    /** By kind: what a day adds if a run of that kind begins on it. */
    private final byte[][] atRunStart;

    /** By kind: what the days before a boundary would add if each continued a run of that kind. */
    private final int[][] running;

    /** The days before a boundary that can add anything. */
    private final int[] potential;

    PeriodCounter(int days, List<Period> periods, Counts counts) {
        this.periods = periods.toArray(new Period[0]);
        periodOf = new int[days + 1];
        atRunStart = new byte[2][days];
        running = new int[2][days + 1];
        potential = new int[days + 1];
        for (int day = 0; day < days; day++) {
            periodOf[day + 1] = periodOf[day] + (this.periods[periodOf[day]].end() == day + 1 ? 1 : 0);
            int any = 0;
            for (int kind = 0; kind < 2; kind++) {
                int continuing = counts.test(day, kind == 1, kind == 1) ? 1 : 0;
                atRunStart[kind][day] = (byte) (counts.test(day, kind == 0, kind == 1) ? 1 : 0);
                running[kind][day + 1] = running[kind][day] + continuing;
                any |= continuing | atRunStart[kind][day];
            }
            potential[day + 1] = potential[day] + any;
        }
    }

    /** Whether any line can break it. */
    boolean binds() {
        for (int index = 0; index < periods.length; index++) {
            if (periods[index].min() > 0
                    || periods[index].max() < potential[periods[index].end()] - potential[start(index)]) {
                return true;
            }
        }
        return false;
    }

    /** Whether it runs over the whole line, so that its values can spread far. */
    boolean isGlobal() {
        return periods.length == 1;
    }

    /** The least value at a boundary from which its period can still reach its minimum. At a period's end it is 0. */
    int least(int boundary) {
        int index = periodOf[boundary];
        return index == periods.length
                ? 0
                : Math.max(0, periods[index].min() - potential[periods[index].end()] + potential[boundary]);
    }

    int most(int boundary) {
        int index = periodOf[boundary];
        return index == periods.length
                ? 0
                : Math.min(periods[index].max(), potential[boundary] - potential[start(index)]);
    }

    /** What one day of a line adds. */
    int gain(byte[] line, int day) {
        int kind = line[day];
        return day > 0 && line[day - 1] == kind ? running[kind][day + 1] - running[kind][day] : atRunStart[kind][day];
    }

    /** For a global counter: the nearest value to this one that it allows at the end. */
    int clamp(int value) {
        return Math.max(periods[0].min(), Math.min(periods[0].max(), value));
    }

    boolean holds(byte[] line) {
        int day = 0;
        for (Period period : periods) {
            int count = 0;
            for (; day < period.end(); day++) {
                count += gain(line, day);
            }
            if (count < period.min() || count > period.max()) {
                return false;
            }
        }
        return true;
    }

    /**
     * Works out what a stretch of one kind does: a value v from {@code effect[0]} to {@code effect[1]} becomes
     * {@code v * effect[2] + effect[3]}, and any other breaks a period. Returns false if all do.
     */
    boolean cross(int start, int end, int kind, boolean opensRun, int[] effect) {
        int[] sums = running[kind];
        int extra = opensRun ? atRunStart[kind][start] - (sums[start + 1] - sums[start]) : 0;
        int index = periodOf[start];
        int last = periodOf[end];
        if (index == last) {
            effect[0] = 0;
            effect[1] = Integer.MAX_VALUE;
            effect[2] = 1;
            effect[3] = sums[end] - sums[start] + extra;
            return true;
        }
        int gain = sums[periods[index].end()] - sums[start] + extra;
        effect[0] = periods[index].min() - gain;
        effect[1] = periods[index].max() - gain;
        effect[2] = 0;
        effect[3] = sums[end] - sums[start(last)];
        for (index++; index < last; index++) {
            gain = sums[periods[index].end()] - sums[start(index)];
            if (gain < periods[index].min() || gain > periods[index].max()) {
                return false;
            }
        }
        return true;
    }

    private int start(int index) {
        return index == 0 ? 0 : periods[index - 1].end();
    }
}
