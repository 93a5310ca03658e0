package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.schedule.ExpectedDays;
import io.github.dodosp.internal.dsl.schedule.ScheduleRow;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.EarlierPeriod;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The schedule of an earlier period, in terms of a later roster's workers and shifts. */
final class EarlierSchedule {
    private final ScheduleTable table;

    /** For each of the table's values, that of the later roster's shift of the same name. */
    private final int[] values = new int[Line.SOME_SHIFT + 1];

    /** @param own the shifts with which the table was read */
    EarlierSchedule(ScheduleTable table, Shifts later, Shifts own) {
        this.table = table;
        Arrays.fill(values, 1, values.length, Line.SOME_SHIFT);
        for (int value = 1; own.isKnown(value); value++) {
            for (int other = 1; later.isKnown(other); other++) {
                if (Spelling.key(own.of(value).name())
                        .equals(Spelling.key(later.of(other).name()))) {
                    values[value] = other;
                }
            }
        }
    }

    /** With the days, leave and named days of its own spec. Days that the next period has too count only there. */
    EarlierPeriod under(Roster own, Horizon next) {
        LocalDate start = own.horizon().start();
        int days = start == null || next.start() == null
                ? own.days()
                : (int) Math.max(0, Math.min(own.days(), ChronoUnit.DAYS.between(start, next.start())));
        List<String> names = own.staff().names();
        Map<String, Integer> byName = new HashMap<>();
        for (int worker = 0; worker < names.size(); worker++) {
            byName.put(Spelling.key(names.get(worker)), worker);
        }
        return period(own.horizon().withDays(days, start), 0, own.fairness().namedDays(), row -> {
            int worker = names.isEmpty() ? row.worker() : byName.getOrDefault(Spelling.key(row.name()), -1);
            return worker < 0 || worker >= own.workers()
                    ? DaySet.EMPTY
                    : own.staff().cohortOf(worker).rules().leave();
        });
    }

    /** Without a spec: all its days up to the next period, and the leave that it marks. */
    EarlierPeriod alone(ExpectedDays expected, Horizon next) {
        int first = table.days().first();
        int last = expected.isDated() && table.isDated()
                ? expected.lastDay()
                : table.days().last();
        int days = Math.max(0, last - first + 1);
        // Days without dates need some here, as their first need not be a Monday.
        LocalDate end = next.date(0).orElse(LocalDate.EPOCH.with(next.weekday(0)));
        return period(next.withDays(days, end.minusDays(days)), first, Map.of(), row -> DaySet.EMPTY);
    }

    private EarlierPeriod period(
            Horizon horizon, int first, Map<String, DaySet> namedDays, Function<ScheduleRow, DaySet> leave) {
        Map<Integer, EarlierPeriod.Row> rows = new HashMap<>();
        for (ScheduleRow row : table.lines()) {
            if (row.worker() >= 0) {
                DaySet stated = leave.apply(row);
                rows.put(
                        row.worker(),
                        new EarlierPeriod.Row(
                                Line.of(horizon.days(), day -> values[Math.max(Line.OFF, row.value(first + day))]),
                                DaySet.where(
                                        horizon.days(),
                                        day -> stated.contains(day)
                                                || row.value(first + day) == History.LEAVE
                                                || !table.days().contains(first + day))));
            }
        }
        return new EarlierPeriod(horizon, namedDays, rows);
    }
}
