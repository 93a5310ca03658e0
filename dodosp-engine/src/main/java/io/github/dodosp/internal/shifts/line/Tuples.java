package io.github.dodosp.internal.shifts.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers arrays of ints from 0, so that equal ones get the same number. */
final class Tuples {
    private static final class Key {
        private final int[] values;

        Key(int[] values) {
            this.values = values;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && Arrays.equals(values, key.values);
        }

        @Override
        public int hashCode() {
            int hash = 0;
            for (int value : values) {
                hash = hash * 0x9E3779B1 + value + 1;
            }
            return hash;
        }
    }

    private final Map<Key, Integer> numbers = new HashMap<>();
    private final List<int[]> tuples = new ArrayList<>();

    /** The array is kept, and must not be changed afterwards. */
    int number(int... values) {
        Integer known = numbers.putIfAbsent(new Key(values), tuples.size());
        if (known != null) {
            return known;
        }
        tuples.add(values);
        return tuples.size() - 1;
    }

    int[] get(int number) {
        return tuples.get(number);
    }

    int size() {
        return tuples.size();
    }
}
