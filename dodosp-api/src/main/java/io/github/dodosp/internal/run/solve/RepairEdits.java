package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Repair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Gives repairs as edits of the spec, and offers only those whose edited text is shown to have a schedule. */
public final class RepairEdits {
    private RepairEdits() {}

    /** The outcome's repairs in their order, without any whose schedule fails the roster {@code derived} from the edited spec. */
    static List<EditedRepair> proved(Reading reading, Outcome outcome, UnaryOperator<Roster> derived) {
        List<EditedRepair> proved = new ArrayList<>();
        for (Repair repair : outcome.repairs()) {
            List<Edit> edits = SpecEditor.edits(reading, repair.changes());
            Roster edited = SpecEditor.reread(reading, edits).roster();
            if (edited != null && passes(derived.apply(edited), repair.schedule())) {
                proved.add(new EditedRepair(repair, edits));
            }
        }
        return List.copyOf(proved);
    }

    private static boolean passes(Roster roster, Schedule schedule) {
        int workers = schedule.workers();
        Roster staffed = roster.staff().minimal() ? roster.withWorkers(workers) : roster;
        return staffed.workers() == workers
                && ScheduleChecker.broken(staffed, schedule).isEmpty();
    }
}
