package io.github.dodosp.internal.dsl.table;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what some cells were read as, since a large table repeats few texts many times. It has a fixed size, and is
 * safe for concurrent use: a thread sees a whole entry or none.
 */
public final class CellCache<T extends @Nullable Object> {
    private static final int SLOTS = 1 << 13;

    private record Entry<T extends @Nullable Object>(String cell, T value) {}

    private final AtomicReferenceArray<@Nullable Entry<T>> entries = new AtomicReferenceArray<>(SLOTS);
    private final Function<String, T> reader;

    public CellCache(Function<String, T> reader) {
        this.reader = reader;
    }

    public T get(String cell) {
        int slot = (cell.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(SLOTS - 1);
        Entry<T> entry = entries.getAcquire(slot);
        if (entry == null || !entry.cell().equals(cell)) {
            entry = new Entry<>(cell, reader.apply(cell));
            entries.setRelease(slot, entry);
        }
        return entry.value();
    }
}
