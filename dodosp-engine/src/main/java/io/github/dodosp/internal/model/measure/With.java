package io.github.dodosp.internal.model.measure;

import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.rule.Breach;
import io.github.dodosp.internal.model.rule.Condition;
import java.util.Set;

/** On each of the worker's shifts, someone else of a group has the same shift. */
public final class With extends Measure {
    static final MeasureForm FORM = MeasureForm.of(
            "On each shift, someone else of this group has the same shift.",
            MeasureForm.Value.GROUP,
            MeasureForm.Use.ADDS,
            new MeasureForm.Phrase("with", given -> new With(given.written(), given.members())));

    private final String group;
    private final Set<Integer> members;

    public With(String group, Set<Integer> members) {
        super("with", group);
        this.group = group;
        this.members = Set.copyOf(members);
    }

    public String group() {
        return group;
    }

    public Set<Integer> members() {
        return members;
    }

    @Override
    public MeasureForm form() {
        return FORM;
    }

    @Override
    public Condition condition(Range range, LineFrame frame) {
        return new Condition.Company(members, frame.horizon().past());
    }

    @Override
    public String demand(Range range, LineFrame frame) {
        return "works only with someone of " + group;
    }

    @Override
    public String breach(Breach breach, BreachContext context) {
        return "has " + context.shiftOn(breach.firstValue(), breach.first()) + " with nobody else of " + group;
    }
}
