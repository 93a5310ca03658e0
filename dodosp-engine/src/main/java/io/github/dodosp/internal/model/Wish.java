package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.measure.Assignment;
import io.github.dodosp.internal.model.rule.Strength;
import io.github.dodosp.internal.source.SourceRef;
import java.util.BitSet;

/** A worker's wish to have, or not to have, a kind of day on some days. Each day on which it is denied has this cost. */
public record Wish(int worker, Assignment assignment, int cost, SourceRef source) {
    /** A wish of cost 1 to be on, or off. */
    public static Wish onOff(int worker, boolean on, DaySet days, SourceRef source) {
        return new Wish(worker, new Assignment(on ? Kind.ON : Kind.OFF, true, days, ""), 1, source);
    }

    public DaySet days() {
        return assignment.days();
    }

    public boolean isAboutShift() {
        return !assignment.kind().isOn() && !assignment.kind().isOff();
    }

    /** Whether it is for its shift, or for work, and not against. */
    public boolean on() {
        return assignment.kind().isOff() != assignment.wanted();
    }

    /** This wish on just the days on which a line denies it. */
    public Wish deniedBy(Line line) {
        BitSet denied = new BitSet();
        days().stream()
                .filter(day -> assignment.kind().contains(line.value(day)) != assignment.wanted())
                .forEach(denied::set);
        return new Wish(worker, assignment.on(DaySet.copyOf(denied)), cost, source);
    }

    public BoundedMeasure asBound() {
        return new BoundedMeasure(assignment, Bound.neverBroken(Strength.preferred(cost, cost), source));
    }
}
