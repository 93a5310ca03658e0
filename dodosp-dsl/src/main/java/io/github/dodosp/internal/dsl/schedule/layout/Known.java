package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a spec says of the texts in a rota.
 *
 * @param workers null where there is no spec
 * @param values the shifts' names and the marks, an empty text among them
 */
public record Known(@Nullable Predicate<String> workers, Predicate<String> values) {
    /** Where there is no spec, only the marks are known. */
    public static Known marksOf(Legend legend) {
        return new Known(null, text -> legend.mark(text) != null);
    }

    boolean hasWorkers() {
        return workers != null;
    }

    boolean isWorker(String text) {
        return workers != null && workers.test(CellWords.onOneLine(text));
    }

    boolean isValue(String text) {
        return values.test(text);
    }
}
