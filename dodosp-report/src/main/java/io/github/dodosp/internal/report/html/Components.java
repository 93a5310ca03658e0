package io.github.dodosp.internal.report.html;

import com.samskivert.mustache.DefaultCollector;
import com.samskivert.mustache.Mustache;
import java.lang.reflect.Field;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets templates read a record's components from its fields. Java 17 makes a class for each method that is often called
 * by reflection, which slows a cold build.
 */
final class Components extends DefaultCollector {
    @Override
    public Mustache.@Nullable VariableFetcher createFetcher(Object view, String name) {
        if (view instanceof Record) {
            for (Field field : view.getClass().getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    field.setAccessible(true);
                    return (record, unused) -> field.get(record);
                }
            }
        }
        return super.createFetcher(view, name);
    }

    /** A section on a record runs once. Left to itself, the engine would print the record to see whether it is empty. */
    @Override
    public @Nullable Iterator<?> toIterator(Object value) {
        return value instanceof Record ? List.of(value).iterator() : super.toIterator(value);
    }
}
