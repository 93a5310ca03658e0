package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.List;

/** One worker on a page: a cell for each day that is shown, and totals over the whole horizon. */
record Person(String name, String id, List<Cell> cells, int on, int weekends, int leave, List<Month> months) {
    static Person of(Roster roster, int worker, DaySet line, List<Cell> cells) {
        Horizon horizon = roster.horizon();
        int weekends = horizon.weekendsOn(line::contains);
        List<Month> months = new ArrayList<>();
        for (int first = 0; first < cells.size(); first = Month.end(horizon, first)) {
            months.add(Month.of(
                    horizon, first, cells.subList(first, Math.min(cells.size(), Month.end(horizon, first)))));
        }
        String name = roster.staff().name(worker);
        int leave = roster.staff().cohortOf(worker).terms().leave().size();
        return new Person(UserText.clipped(name, 100), Links.worker(name), cells, line.size(), weekends, leave, months);
    }
}
