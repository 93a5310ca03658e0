package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.rule.Breach;

/**
 * What the words for a breach draw on.
 *
 * @param line the number of the line that states the rule
 */
public record BreachContext(Shifts shifts, int line, Days days) {
    /** Names the days of the roster. */
    public interface Days {
        String stretch(int first, int last);
    }

    /** The days of the breach, as in "Mon 1 to Wed 3 Mar". */
    String when(Breach breach) {
        return days.stretch(Math.max(0, breach.first()), breach.last());
    }

    /** The same, with a word on those of them that lie in the history. */
    String whenWithHistory(Breach breach) {
        return when(breach)
                + (breach.first() < 0 ? " and the " + Wording.count(-breach.first(), "day") + " before" : "");
    }

    /** As in "Late on Tue 2 Mar". The day may lie in the history. */
    String shiftOn(int value, int day) {
        String shift = shifts.isKnown(value) ? shifts.of(value).name() : "the shift";
        return shift
                + (day >= 0
                        ? " on " + days.stretch(day, day)
                        : day == -1 ? " on the day before the roster" : " " + -day + " days before the roster");
    }
}
