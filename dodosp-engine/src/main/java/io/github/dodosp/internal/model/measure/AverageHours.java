package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import org.jspecify.annotations.Nullable;

/** The total hours, against a weekly range times the weeks of the roster. Leave without hours is taken off those. */
public final class AverageHours extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The hours of the whole roster, divided by its weeks.",
            MeasureForm.Value.HOURS,
            MeasureForm.Use.OVERRIDES,
            new MeasureForm.Phrase("average hours per week", given -> new AverageHours()));

    private final Hours total = new Hours(Period.TOTAL);

    public AverageHours() {
        super("average hours per week");
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    private static long days(LineFrame frame) {
        return frame.days()
                - frame.away().stream()
                        .filter(day -> frame.minutesOfLeave(day) == 0)
                        .count();
    }

    private static int scaled(int minutes, LineFrame frame) {
        return (int) Math.min(Range.NO_MAX - 1, minutes * days(frame) / 7);
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return total.condition(scaled(range, frame), frame);
    }

    private static Range scaled(Range range, LineFrame frame) {
        return new Range(scaled(range.min(), frame), range.hasMax() ? scaled(range.max(), frame) : Range.NO_MAX);
    }

    @Override
    public Range afterPast(Range range, LineFrame frame, WorkedDays worked) {
        long days = Math.max(1, days(frame));
        return afterUsing(range, (7 * total.used(frame, worked) + days - 1) / days, frame);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        long days = days(frame);
        return "works " + Wording.hours(range) + " a week on average"
                + (days == 7
                        ? ""
                        : " (" + Wording.hours(scaled(range, frame)) + " in " + Wording.count(days, "day")
                                + (days < frame.days() ? " besides leave)" : ")"));
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has " + Shift.hours(breach.value()) + " in all; the weekly average "
                + (breach.isUnder() ? "takes at least " + show(breach.min()) : "allows at most " + show(breach.max()));
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + " a week on average";
    }

    @Override
    public @Nullable String objection(Horizon horizon, Shifts shifts) {
        return total.objection(horizon, shifts);
    }
}
