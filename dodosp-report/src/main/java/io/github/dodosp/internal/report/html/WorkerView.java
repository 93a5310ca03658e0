package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.List;

/** One worker on a page: a cell for each day that is shown, and totals over the whole horizon. */
record WorkerView(
        String name, String id, List<DayCell> cells, int on, int weekends, int leave, List<MonthView> months) {
    static WorkerView of(Roster roster, int worker, DaySet line, List<DayCell> cells) {
        Horizon horizon = roster.horizon();
        int weekends = horizon.weekendsOn(line::contains);
        List<MonthView> months = new ArrayList<>();
        for (int first = 0; first < cells.size(); first = MonthView.end(horizon, first)) {
            months.add(MonthView.of(
                    horizon, first, cells.subList(first, Math.min(cells.size(), MonthView.end(horizon, first)))));
        }
        String name = roster.staff().name(worker);
        int leave = roster.staff().cohortOf(worker).rules().leave().size();
        return new WorkerView(
                UserText.clipped(name, 100), Links.worker(name), cells, line.size(), weekends, leave, months);
    }
}
