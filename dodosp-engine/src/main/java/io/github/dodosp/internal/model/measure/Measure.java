package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import org.jspecify.annotations.Nullable;

/** What a bound limits in one worker's line. Within one roster, equal measures mean the same. */
public abstract class Measure {
    private final String phrase;
    private final String identity;

    /**
     * @param phrase as a spec writes it before the colon
     * @param detail whatever else tells it from other measures, such as its days
     */
    Measure(String phrase, String detail) {
        this.phrase = phrase;
        this.identity = detail.isEmpty() ? phrase : phrase + ": " + detail;
    }

    Measure(Period period, String subject) {
        phrase = period.phrase(subject);
        identity = period.identity(subject);
    }

    Measure(String phrase) {
        this(phrase, "");
    }

    public final String phrase() {
        return phrase;
    }

    public abstract MeasureForm form();

    /** What keeping it within a range comes to for one worker. A measure without a range is given 0. */
    public abstract Condition condition(Range range, LineFrame frame);

    /** What it asks, after a worker's name: "works at most 5 days in a row". */
    public abstract String demand(Range range, LineFrame frame);

    /** How a line breaks it, after a worker's name and without a full stop. */
    public abstract String breach(Breach breach, BreachContext context);

    /** An amount of it, as in "5 days on in a row". {@code amount} may be words, such as "up to 5". */
    public String amount(String amount, boolean plural) {
        return amount;
    }

    /** One end of its range, as a spec writes it. */
    public final String show(long end) {
        return form().value() == MeasureForm.Value.HOURS ? Shift.hours(end) : Long.toString(end);
    }

    /** A worker's own bound replaces an inherited one that has the same text here. */
    public String overrideKey() {
        return identity;
    }

    /** Among the measures of one form, lower comes first. */
    int order() {
        return 0;
    }

    /** The range that a count over the whole roster is held to, once the past has had its share. Any other keeps its own. */
    public Range afterPast(Range range, LineFrame frame, WorkedDays worked) {
        return range;
    }

    /** The range that every valid line of so many days still keeps if edges that wrap are taken as open. */
    public Range withoutWrap(Range range, int days) {
        return range;
    }

    /** The same if a week that began in the history is taken as cut by the roster's start. */
    public Range withoutWholeWeeks(Range range) {
        return range;
    }

    /** Why a bound on it deserves a warning in a roster of this shape, after "the roster"; or null. */
    public @Nullable String cutByWrap(Horizon horizon) {
        return null;
    }

    /** Why it cannot be used in a roster with these days and shifts, or null. */
    public @Nullable String objection(Horizon horizon, Shifts shifts) {
        return null;
    }

    /** Whether it counts calendar weeks. */
    public boolean countsWeeks() {
        return false;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Measure measure && identity.equals(measure.identity);
    }

    @Override
    public final int hashCode() {
        return identity.hashCode();
    }

    @Override
    public final String toString() {
        return identity;
    }

    /** A maximum that the past has passed rises to what it used, and a minimum goes once all days are past. */
    static Range afterUsing(Range range, long used, LineFrame frame) {
        return new Range(frame.horizon().past() == frame.days() ? 0 : range.min(), (int)
                Math.min(Range.NO_MAX, Math.max(range.max(), used)));
    }
}
