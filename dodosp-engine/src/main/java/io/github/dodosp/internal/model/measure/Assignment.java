package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;

/** Days on which a worker must, or must not, have one kind. */
public final class Assignment extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "Days on which the worker must, or must not, have this kind.",
            MeasureForm.Value.DAYS,
            MeasureForm.Use.ADDS_OWN,
            new MeasureForm.Phrase("KIND", given -> new Assignment(given.kind(), true, given.days(), given.written())),
            new MeasureForm.Phrase(
                    "not KIND", given -> new Assignment(given.kind(), false, given.days(), given.written())));

    private final Kind kind;
    private final boolean wanted;
    private final DaySet days;
    private final String written;

    /** @param written the days in words */
    public Assignment(Kind kind, boolean wanted, DaySet days, String written) {
        super((wanted ? "" : "not ") + kind.name(), days.toString());
        this.kind = kind;
        this.wanted = wanted;
        this.days = days;
        this.written = written;
    }

    public Kind kind() {
        return kind;
    }

    public boolean wanted() {
        return wanted;
    }

    public DaySet days() {
        return days;
    }

    /** The same on some of its days. */
    public Assignment on(DaySet fewer) {
        return new Assignment(kind, wanted, fewer, written);
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return new Condition.Cells(days, wanted ? kind.values() : ~kind.values());
    }

    /** As in "work Night" and "not work Night". */
    public String deed() {
        return kind.isOn() || kind.isOff()
                ? (kind.isOn() == wanted ? "work" : "be off")
                : (wanted ? "" : "not ") + "work " + kind.name();
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "must " + deed() + " on " + written;
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        int value = breach.firstValue();
        return (value == Line.OFF
                        ? "is off"
                        : context.shifts().isKnown(value)
                                ? "has " + context.shifts().of(value).name()
                                : "works")
                + " on " + context.when(breach)
                + (wanted || kind.isOn() || kind.isOff()
                        ? ", and is to " + deed()
                        : ", and is not to work " + kind.name());
    }
}
