package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.function.Predicate;

/**
 * What a spec says of the texts in a rota.
 *
 * @param values the shifts' names and the marks, an empty text among them
 */
public record Known(Predicate<String> workers, Predicate<String> values) {
    private static final Predicate<String> NOBODY = text -> false;

    /** Where there is no spec, only the marks are known. */
    public static Known marksOf(Legend legend) {
        return new Known(NOBODY, text -> legend.mark(text) != null);
    }

    boolean hasWorkers() {
        return !workers.equals(NOBODY);
    }

    boolean isWorker(String text) {
        return workers.test(CellWords.onOneLine(text));
    }

    boolean isValue(String text) {
        return values.test(text);
    }
}
