package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Shift;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.tally.WorkerRow;
import io.github.dodosp.internal.report.words.UserText;
import java.util.ArrayList;
import java.util.List;

/**
 * One worker on a page: a cell for each day that is shown, and totals over the whole horizon.
 *
 * @param shifts those that the worker has, each with its number of days
 */
record WorkerView(
        String name,
        String id,
        List<DayCell> cells,
        int on,
        int weekends,
        int leave,
        long minutes,
        List<Tally> shifts,
        List<MonthView> months) {
    record Tally(DayCell cell, String meaning, int days) {}

    static WorkerView of(Roster roster, int worker, WorkerRow row, ShiftKey key, List<DayCell> cells) {
        Horizon horizon = roster.horizon();
        List<MonthView> months = new ArrayList<>();
        for (int first = 0; first < cells.size(); first = MonthView.end(horizon, first)) {
            months.add(MonthView.of(
                    horizon, first, cells.subList(first, Math.min(cells.size(), MonthView.end(horizon, first)))));
        }
        List<Tally> shifts = new ArrayList<>();
        for (ShiftKey.Entry shift : key.entries()) {
            int days = row.count(shift.value());
            if (days > 0) {
                shifts.add(new Tally(DayCell.of(key, shift.value()), shift.meaning(), days));
            }
        }
        String name = roster.staff().name(worker);
        int leave = roster.staff().cohortOf(worker).rules().shownLeave().size();
        return new WorkerView(
                UserText.clipped(name, 100),
                Links.worker(name),
                cells,
                row.line().on().size(),
                row.weekends(),
                leave,
                row.minutes(),
                shifts,
                months);
    }

    String hours() {
        return Shift.hours(minutes);
    }
}
