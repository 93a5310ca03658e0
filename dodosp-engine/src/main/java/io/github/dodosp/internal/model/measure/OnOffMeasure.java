package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Kind;
import org.jspecify.annotations.Nullable;

/** The measures that the on/off solvers take. A roster with a hard bound on any other goes to the general solver. */
@SuppressWarnings("ImmutableEnumChecker") // A measure is immutable.
public enum OnOffMeasure {
    CONSECUTIVE_ON(new Consecutive(Kind.ON)),
    CONSECUTIVE_OFF(new Consecutive(Kind.OFF)),
    TOTAL_ON(new DayCount(Kind.ON, Period.TOTAL)),
    TOTAL_OFF(new DayCount(Kind.OFF, Period.TOTAL)),
    ON_PER_WEEK(new DayCount(Kind.ON, Period.WEEK)),
    WEEKENDS_ON(new WeekendsOn(0)),
    SPLIT_WEEKENDS(new SplitWeekends());

    private static final OnOffMeasure[] ALL = values();

    private final Measure measure;

    OnOffMeasure(Measure measure) {
        this.measure = measure;
    }

    public Measure measure() {
        return measure;
    }

    public boolean is(Measure other) {
        return measure.equals(other);
    }

    /** Null for a measure that is none of these. */
    public static @Nullable OnOffMeasure of(Measure measure) {
        for (OnOffMeasure each : ALL) {
            if (each.is(measure)) {
                return each;
            }
        }
        return null;
    }
}
