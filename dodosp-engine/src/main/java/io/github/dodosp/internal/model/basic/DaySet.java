package io.github.dodosp.internal.model.basic;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of days. As a worker's line it holds the days on. */
public final class DaySet {
    public static final DaySet EMPTY = new DaySet(new BitSet());

    private final BitSet days;

    private DaySet(BitSet days) {
        this.days = days;
    }

    public static DaySet copyOf(BitSet days) {
        return new DaySet((BitSet) days.clone());
    }

    /** The days below {@code horizon} that pass the test. */
    public static DaySet where(int horizon, IntPredicate test) {
        BitSet days = new BitSet(horizon);
        for (int day = 0; day < horizon; day++) {
            if (test.test(day)) {
                days.set(day);
            }
        }
        return new DaySet(days);
    }

    /** The days from {@code first} to just before {@code end}. */
    public static DaySet stretch(int first, int end) {
        BitSet days = new BitSet();
        days.set(first, end);
        return new DaySet(days);
    }

    public boolean contains(int day) {
        return days.get(day);
    }

    public int size() {
        return days.cardinality();
    }

    /** How many of the days from {@code first} to just before {@code end} are in the set. */
    public int count(int first, int end) {
        return days.get(first, end).cardinality();
    }

    public boolean isEmpty() {
        return days.isEmpty();
    }

    /** The first day of the set from {@code day} on, or -1. */
    public int next(int day) {
        return days.nextSetBit(day);
    }

    /** The days in ascending order. */
    public IntStream stream() {
        return days.stream();
    }

    public BitSet toBitSet() {
        return (BitSet) days.clone();
    }

    public DaySet minus(DaySet others) {
        BitSet rest = (BitSet) days.clone();
        rest.andNot(others.days);
        return new DaySet(rest);
    }

    public DaySet without(int day) {
        BitSet rest = (BitSet) days.clone();
        rest.clear(day);
        return new DaySet(rest);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DaySet set && days.equals(set.days);
    }

    @Override
    public int hashCode() {
        return days.hashCode();
    }

    @Override
    public String toString() {
        return days.toString();
    }
}
