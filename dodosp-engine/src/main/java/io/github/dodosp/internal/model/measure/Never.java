package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.Arrays;
import java.util.List;

/** A sequence of days that may not occur. */
public final class Never extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "Forbids these days in a row, as in `Night then off then Early or Late`.",
            MeasureForm.Value.STEPS,
            MeasureForm.Use.ADDS,
            new MeasureForm.Phrase("never", given -> new Never(given.steps(), given.written())));

    private final List<Long> steps;
    private final String written;

    public Never(List<Long> steps, String written) {
        super("never", steps.toString());
        this.steps = List.copyOf(steps);
        this.written = written;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        List<Integer> before = Arrays.stream(frame.history(steps.size() - 1))
                .mapToObj(value -> Math.max(Line.OFF, value))
                .toList();
        return new Condition.Sequence(steps, DaySet.stretch(frame.pastOfRuns(), frame.days()), before);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "must avoid " + written;
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        boolean pair = steps.size() == 2
                && context.shifts().isKnown(breach.firstValue())
                && context.shifts().isKnown(breach.lastValue());
        return "has "
                + (pair
                        ? context.shiftOn(breach.firstValue(), breach.first()) + " and then "
                                + context.shiftOn(breach.lastValue(), breach.last())
                        : written + ", " + context.whenWithHistory(breach));
    }
}
