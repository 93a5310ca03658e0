package io.github.dodosp.internal.dsl.ical;

import io.github.dodosp.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All from a {@code BEGIN} to its {@code END}.
 *
 * @param name in capitals, such as {@code VEVENT}
 * @param span of the {@code BEGIN}
 */
public record Component(String name, Span span, List<Property> properties, List<Component> parts) {

    public List<Property> all(String property) {
        return properties.stream().filter(each -> each.name().equals(property)).toList();
    }

    public @Nullable Property first(String property) {
        for (Property each : properties) {
            if (each.name().equals(property)) {
                return each;
            }
        }
        return null;
    }

    /** Empty if it has no such property. */
    public String text(String property) {
        Property found = first(property);
        return found == null ? "" : found.text();
    }

    List<Component> parts(String component) {
        return parts.stream().filter(each -> each.name().equals(component)).toList();
    }
}
