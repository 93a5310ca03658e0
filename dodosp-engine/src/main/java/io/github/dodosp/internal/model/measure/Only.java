package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;

/** The shifts that a worker may have. */
public final class Only extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The only shifts that the worker may have.",
            MeasureForm.Value.SHIFTS,
            MeasureForm.Use.OVERRIDES_HARD,
            new MeasureForm.Phrase("only", given -> new Only(given.steps().get(0), given.written())));

    private final long allowed;
    private final String written;

    public Only(long shifts, String written) {
        super("only", Long.toHexString(shifts | 1));
        allowed = shifts | 1;
        this.written = written;
    }

    public boolean allows(int value) {
        return Kind.has(allowed, value);
    }

    /** These shifts and one more. */
    public Only and(Kind shift) {
        return new Only(allowed | shift.values(), written + ", " + shift.name());
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public String overrideKey() {
        return phrase();
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return new Condition.Cells(DaySet.stretch(frame.horizon().past(), frame.days()), allowed);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "works only " + written;
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has " + context.shifts().kind(breach.firstValue()).name() + " on " + context.when(breach)
                + ", and may work only " + written;
    }
}
