package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.WorkedDays;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import io.github.dodosp.internal.model.rule.Quantity;
import io.github.dodosp.internal.model.rule.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The weekends with a day on and a day off. */
public final class SplitWeekends extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The number of weekends with work on some of their days, but not on all.",
            MeasureForm.Value.RANGE,
            MeasureForm.Use.OVERRIDES,
            new MeasureForm.Phrase("split weekends", given -> new SplitWeekends()));

    public SplitWeekends() {
        super("split weekends");
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return new Condition.Count(
                new Quantity.Weekends(WeekendsOn.whole(frame.horizon()), true),
                List.of(new Window(0, frame.days(), 0, range.min(), range.max())),
                1);
    }

    @Override
    public Range afterPast(Range range, LineFrame frame, WorkedDays worked) {
        DaySet on = worked.line().on();
        Horizon horizon = frame.horizon();
        return afterUsing(
                range,
                horizon.weekendStarts()
                        .filter(day ->
                                worked.days().contains(day + horizon.weekend().length() - 1)
                                        && horizon.weekendFrom(day).anyMatch(on::contains)
                                        && !horizon.weekendFrom(day).allMatch(on::contains))
                        .count(),
                frame);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        boolean twoDays = frame.horizon().weekend().length() == 2;
        if (range.max() == 0) {
            return twoDays ? "works both days of a weekend or neither" : "works all days of a weekend or none";
        }
        return "splits " + Wording.amount(range, "weekend")
                + (twoDays ? " (one day on, one off)" : " (some days on, some off)");
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has " + Wording.count(breach.value(), "split weekend") + Wording.against(breach, this);
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + (plural ? " split weekends" : " split weekend");
    }

    @Override
    public @Nullable String cutByWrap(Horizon horizon) {
        return WeekendsOn.cut(horizon);
    }
}
