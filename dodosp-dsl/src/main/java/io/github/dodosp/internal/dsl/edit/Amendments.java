package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.verdict.Change;
import java.util.ArrayList;
import java.util.List;

/** Decides what a repair changes in a spec. The amended spec has exactly the hard rules of the repaired roster. */
final class Amendments {
    private Amendments() {}

    /** Changes to rows of tables are left out. */
    static List<Amendment> of(SpecIndex spec, Roster roster, List<Change> changes) {
        List<Amendment> amendments = new ArrayList<>();
        List<Change.WiderBound> bounds = new ArrayList<>();
        List<Change.WiderRequest> requests = new ArrayList<>();
        List<Change.FreeDay> days = new ArrayList<>();
        List<Change.FreeShiftDay> shiftDays = new ArrayList<>();
        List<Change.OneMoreShift> shifts = new ArrayList<>();
        for (Change change : changes) {
            if (change instanceof Change.Workers workers) {
                amendments.addAll(WorkerAmendments.of(spec, workers));
            } else if (change instanceof Change.WiderBound bound) {
                bounds.add(bound);
            } else if (change instanceof Change.OwnBound own) {
                amendments.add(BoundAmendments.of(spec, own));
            } else if (change instanceof Change.WiderRequest request) {
                if (spec.states(request.from().source())) {
                    requests.add(request);
                }
            } else if (change instanceof Change.FreeDay day) {
                days.add(day);
            } else if (change instanceof Change.FreeShiftDay day) {
                shiftDays.add(day);
            } else if (change instanceof Change.OneMoreShift more) {
                shifts.add(more);
            } else if (change instanceof Change.Preferred preferred) {
                amendments.addAll(new PreferAmendments(spec, roster).of(preferred));
            } else if (change instanceof Change.OpenEdges) {
                List<Statement.EdgesChoice> edges = spec.all(Statement.EdgesChoice.class);
                amendments.add(new Amendment.OpenEdges(edges.isEmpty() ? spec.workers() : edges.get(0)));
            } else {
                throw new IllegalArgumentException("no amendment makes " + change);
            }
        }
        amendments.addAll(BoundAmendments.of(spec, bounds));
        amendments.addAll(new RequestAmendments(spec, roster).of(requests));
        amendments.addAll(new DayAmendments(spec, roster).of(days));
        amendments.addAll(new DayAmendments(spec, roster).ofShifts(shiftDays));
        amendments.addAll(BoundAmendments.ofShifts(spec, shifts));
        return amendments;
    }
}
