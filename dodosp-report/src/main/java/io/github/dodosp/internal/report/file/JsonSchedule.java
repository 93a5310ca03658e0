package io.github.dodosp.internal.report.file;

import com.grack.nanojson.JsonAppendableWriter;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Leaver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.DayMarks;

/** The two forms of a schedule in a JSON result. */
final class JsonSchedule {
    private JsonSchedule() {}

    static void listed(Roster roster, Schedule schedule, JsonAppendableWriter json) {
        json.array("schedule");
        for (int worker = 0; worker < roster.workers(); worker++) {
            json.object()
                    .value("worker", roster.staff().name(worker))
                    .value("days", DayMarks.FOR_PROGRAMS.line(roster, schedule, worker));
            shifts(roster, schedule.line(worker), json);
            json.end();
        }
        json.end();
        if (!schedule.leavers().isEmpty()) {
            json.array("leavers");
            for (Leaver leaver : schedule.leavers()) {
                json.object()
                        .value("worker", leaver.name())
                        .value("days", DayMarks.FOR_PROGRAMS.line(roster.days(), leaver.worked(), DaySet.EMPTY));
                shifts(roster, leaver.line(), json);
                json.end();
            }
            json.end();
        }
    }

    static void compact(Roster roster, Schedule schedule, JsonAppendableWriter json) {
        json.object("compact");
        if (schedule instanceof Schedule.Intervals intervals) {
            json.array("intervals");
            for (Schedule.Interval interval : intervals.days()) {
                json.array().value(interval.after()).value(interval.last()).end();
            }
        } else {
            json.array("lines");
            for (Schedule.Block block : ((Schedule.Lines) schedule).blocks()) {
                lines(roster, block, json);
            }
        }
        json.end().end();
    }

    /** A block is split where its workers' rules change, since their leave may differ. */
    private static void lines(Roster roster, Schedule.Block block, JsonAppendableWriter json) {
        int end = block.first() + block.count();
        int worker = block.first();
        while (worker < end) {
            Cohort cohort = roster.staff().cohortOf(worker);
            int count = Math.min(end, cohort.first() + cohort.count()) - worker;
            String days = DayMarks.FOR_PROGRAMS.line(
                    roster.days(), block.days(), cohort.rules().shownLeave());
            json.object().value("count", count).value("days", days);
            shifts(roster, block.line(), json);
            json.end();
            worker += count;
        }
    }

    /** A leaver's day from before the shifts has no name either. */
    private static void shifts(Roster roster, Line line, JsonAppendableWriter json) {
        Shifts shifts = roster.shifts();
        if (!shifts.areDeclared()) {
            return;
        }
        json.array("shifts");
        for (int day = 0; day < roster.days(); day++) {
            if (shifts.isKnown(line.value(day))) {
                json.value(shifts.of(line.value(day)).name());
            } else {
                json.nul();
            }
        }
        json.end();
    }
}
