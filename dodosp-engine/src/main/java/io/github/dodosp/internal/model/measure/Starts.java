package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.List;

/** The days on which a run of one kind may begin. */
public final class Starts extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The days on which a run of this kind may begin.",
            MeasureForm.Value.DAYS,
            MeasureForm.Use.ADDS,
            new MeasureForm.Phrase("starts KIND", given -> new Starts(given.kind(), given.days(), given.written())));

    private final Kind kind;
    private final DaySet days;
    private final String written;

    public Starts(Kind kind, DaySet days, String written) {
        super("starts " + kind.name(), days.toString());
        this.kind = kind;
        this.days = days;
        this.written = written;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    /** Where the start is closed, a day of another kind stands in for the one before it. */
    @Override
    public Condition condition(Range range, LineFrame frame) {
        int[] known = frame.history(1);
        List<Integer> before = known.length > 0
                ? List.of(Math.max(Line.OFF, known[0]))
                : frame.startsOpen() || frame.edges().wraps()
                        ? List.of()
                        : List.of(kind.isOff() ? Line.SOME_SHIFT : Line.OFF);
        return new Condition.Sequence(
                List.of(~kind.values(), kind.values()),
                DaySet.stretch(frame.pastOfRuns(), frame.days()).minus(days),
                before);
    }

    private String run() {
        return "a run of days " + Wording.ofKind(kind);
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "begins " + run() + " only on " + written;
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "begins " + run() + " on " + context.days().stretch(breach.last(), breach.last())
                + "; it may begin only on " + written;
    }
}
