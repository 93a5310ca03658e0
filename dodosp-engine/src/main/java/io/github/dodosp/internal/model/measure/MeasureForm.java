package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * How a spec writes one sort of measure. The reader, its messages, the schema and the highlighting all go by these.
 *
 * @param summary one sentence, for an editor to show
 */
public record MeasureForm(String summary, Value value, Use use, List<Phrase> phrases) {
    /** In a phrase, stands for {@code on}, {@code off}, a shift or a group of shifts. */
    public static final String KIND = "KIND";

    /** In a phrase, stands for a whole number from 1. */
    public static final String NUMBER = "N";

    /** At the end of a phrase, stands for a list of days. */
    public static final String DAYS = "DAYS";

    /** What follows the colon. */
    public enum Value {
        RANGE,
        HOURS,
        DAYS,
        STEPS,
        GROUP,
        SHIFTS;

        public boolean isRange() {
            return this == RANGE || this == HOURS;
        }
    }

    /** Where its entries may stand, and how several of them go together. */
    public enum Use {
        /** A worker's own replaces its group's, which replaces the common one. */
        OVERRIDES,
        /** The same, and it cannot be preferred. */
        OVERRIDES_HARD,
        /** It may repeat, and all hold. */
        ADDS,
        /** The same, but only for one worker. */
        ADDS_OWN;

        public boolean overrides() {
            return this == OVERRIDES || this == OVERRIDES_HARD;
        }
    }

    /** The words before the colon, with placeholders in capitals, and the measure that they name. */
    public record Phrase(String template, Function<Arguments, Measure> measure) {
        public List<String> words() {
            return List.of(template.split(" ", -1));
        }
    }

    /** What an entry has in the place of the placeholders and after the colon. Each is asked for only if the form has it. */
    public interface Arguments {
        Kind kind();

        int number();

        DaySet days();

        /** The days, steps, group or shifts as they are written. */
        String written();

        /** A set of values for each step of a sequence. Shifts that are listed are one such set. */
        List<Long> steps();

        Set<Integer> members();
    }

    public MeasureForm {
        phrases = List.copyOf(phrases);
    }

    static MeasureForm of(String summary, Value value, Use use, Phrase... phrases) {
        return new MeasureForm(summary, value, use, List.of(phrases));
    }
}
