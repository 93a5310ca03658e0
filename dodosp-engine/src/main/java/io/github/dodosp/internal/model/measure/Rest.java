package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Spacing;
import org.jspecify.annotations.Nullable;

/** The time from the end of a shift to the start of the next, on whatever day that is. */
public final class Rest extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The time from the end of a shift to the start of the next.",
            MeasureForm.Value.HOURS,
            MeasureForm.Use.OVERRIDES,
            new MeasureForm.Phrase("rest", given -> new Rest()));

    public Rest() {
        super("rest");
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return frame.gap(new Spacing.Minutes(frame.shifts().declared()), range);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "has " + Wording.hours(range) + " of rest between shifts";
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has "
                + (breach.value() < 0 ? "an overlap of " + show(-breach.value()) : show(breach.value()) + " of rest")
                + " between "
                + context.shiftOn(breach.firstValue(), breach.first()) + " and "
                + context.shiftOn(breach.lastValue(), breach.last())
                + "; line " + context.line()
                + (breach.isUnder() ? " asks for " + show(breach.min()) : " allows " + show(breach.max()));
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + " of rest";
    }

    @Override
    public @Nullable String objection(Horizon horizon, Shifts shifts) {
        if (!shifts.areDeclared()) {
            return "rest needs shifts with clock times, as in `shifts { Day: 08:00..16:00 }`";
        }
        return shifts.declared().stream()
                .filter(shift -> !shift.hasTimes())
                .findFirst()
                .map(shift -> "rest goes by the clock, and `" + shift.name()
                        + "` has only a length; give it times, such as `08:00..16:00`")
                .orElse(null);
    }
}
