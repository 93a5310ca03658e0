package io.github.dodosp.internal.analysis.sizing;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds in a rotation some lines in a row that can be repeated any number of times: they work on no day that has a
 * maximum, and they end in the same run as the line before them, as far as the bounds can tell.
 */
final class SpareLines {

    private SpareLines() {}

    static boolean exist(Roster roster, Schedule schedule) {
        int days = roster.days();
        Set<Long> ends = new HashSet<>();
        boolean on = false;
        long run = 0;
        // The first round only learns the run that the first line goes on with. The third lets a stretch wrap.
        for (long index = 0; index < 3L * roster.workers(); index++) {
            DaySet line = schedule.daysOn((int) (index % roster.workers()));
            for (int day = 0; day < days; day++) {
                run = line.contains(day) == on ? run + 1 : 1;
                on = line.contains(day);
            }
            if (index < roster.workers()
                    || line.stream()
                            .anyMatch(day -> roster.requests().range(day).hasMax())) {
                ends.clear();
            }
            Range range = roster.staff()
                    .cohortOf(0)
                    .rules()
                    .range(on ? OnOffMeasure.CONSECUTIVE_ON : OnOffMeasure.CONSECUTIVE_OFF);
            long told = range.hasMax() ? run : Math.min(run, Math.max(1, range.min()));
            if (!ends.add(on ? told : -told)) {
                return true;
            }
        }
        return false;
    }
}
