package io.github.dodosp.internal.dsl.syntax;

import io.github.dodosp.internal.model.measure.MeasureForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A measure as an entry names it. What its phrase does not have is null, 0 or empty.
 *
 * @param words the phrase with its kind and number filled in, in lower case
 * @param days those of {@code during}, or after the colon
 * @param steps of a sequence. Shifts that are listed are one step.
 * @param written the days, steps, shifts or group as the entry spells them
 */
public record MeasureUse(
        MeasureForm form,
        MeasureForm.Phrase phrase,
        String words,
        @Nullable Name kind,
        int number,
        List<DayItem> days,
        List<List<Option>> steps,
        @Nullable Name group,
        String written) {
    /** One of the kinds that a step joins by {@code or}. */
    public record Option(Name kind, boolean negated) {}

    public MeasureUse withDays(List<DayItem> others) {
        return new MeasureUse(form, phrase, words, kind, number, others, steps, group, written);
    }
}
