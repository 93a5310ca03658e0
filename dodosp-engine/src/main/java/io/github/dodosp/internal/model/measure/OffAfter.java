package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Spacing;
import org.jspecify.annotations.Nullable;

/** The days off, leave included, between the end of a run of one kind and the next shift. */
public final class OffAfter extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The days off between the end of a run of this kind and the next shift.",
            MeasureForm.Value.RANGE,
            MeasureForm.Use.OVERRIDES,
            new MeasureForm.Phrase("off after KIND", given -> new OffAfter(given.kind())));

    private final Kind kind;

    public OffAfter(Kind kind) {
        super("off after " + kind.name());
        this.kind = kind;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return frame.gap(new Spacing.DaysOff(kind.values()), range);
    }

    private String after() {
        return " off after " + (kind.isOn() ? "work" : kind.name());
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "has " + Wording.amount(range, "day") + after();
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has " + Wording.count(breach.value(), "day") + " off between "
                + context.shiftOn(breach.firstValue(), breach.first()) + " and "
                + context.shiftOn(breach.lastValue(), breach.last()) + Wording.against(breach, this);
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + Wording.days(plural) + after();
    }

    @Override
    public @Nullable String objection(Horizon horizon, Shifts shifts) {
        return kind.isOff()
                ? "a run off ends with a shift, so no day off can follow it; did you mean `consecutive off`?"
                : null;
    }
}
