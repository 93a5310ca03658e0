package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;

/** The length of each run of one kind. Leave counts towards the minimum of a run off, and not towards its maximum. */
public final class Consecutive extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "The length of every run of days of this kind.",
            MeasureForm.Value.RANGE,
            MeasureForm.Use.OVERRIDES,
            new MeasureForm.Phrase("consecutive KIND", given -> new Consecutive(given.kind())));

    private final Kind kind;

    public Consecutive(Kind kind) {
        super("consecutive " + kind.name());
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    int order() {
        return kind.isOn() ? 0 : kind.isOff() ? 1 : 2;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        History before = frame.before();
        Condition.RunLength.Start start = before == null
                ? new Condition.RunLength.Start(0, 0, frame.startsOpen())
                : new Condition.RunLength.Start(before.length(kind.values()), before.counted(kind.values()), false);
        return new Condition.RunLength(
                kind.values(),
                range,
                kind.isOff() ? frame.away() : DaySet.EMPTY,
                start,
                frame.edges() == Edges.OPEN,
                frame.pastOfRuns());
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        if (kind.isOff()) {
            return "is off " + Wording.amount(range, "day") + " in a row"
                    + (!frame.leave().isEmpty() && range.hasMax() ? " (leave aside)" : "");
        }
        return range.max() == 0
                ? "never works" + (kind.isOn() ? "" : " " + kind.name())
                : Wording.works(kind, Wording.amount(range, "day")) + " in a row";
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return deed(breach, context) + Wording.against(breach, this);
    }

    private String deed(Breach breach, BreachContext context) {
        if (breach.value() == Breach.ENDLESS) {
            return kind.isOn()
                    ? "never has a day off"
                    : kind.isOff() ? "never works" : "works " + kind.name() + " every day";
        }
        String days = Wording.count(breach.value(), "day");
        boolean ended = breach.first() < 0 && !kind.contains(breach.lastValue());
        boolean earlier = breach.first() < 0 && breach.value() > breach.last() + 1;
        boolean withLeave = kind.isOff() && breach.first() >= 0 && breach.value() < breach.last() - breach.first() + 1;
        return (kind.isOff() ? "is off for " + days : Wording.works(kind, days))
                + (ended
                        ? " in a row just before " + context.when(breach)
                        : " in a row, " + context.when(breach) + (earlier ? " and the days before" : ""))
                + (withLeave ? ", not counting leave" : "");
    }

    @Override
    public String amount(String amount, boolean plural) {
        return amount + Wording.days(plural) + " " + Wording.ofKind(kind) + " in a row";
    }
}
