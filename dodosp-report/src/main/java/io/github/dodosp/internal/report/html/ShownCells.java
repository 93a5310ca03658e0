package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.Nearest;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.tally.Cover;
import io.github.dodosp.internal.report.tally.FaultMarks;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.tally.WorkerRow;
import io.github.dodosp.internal.report.words.Words;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The cells of a schedule that a page shows: all of them, or as many as a browser opens promptly. */
final class ShownCells {
    private static final int MOST_DAYS = 1_100;
    private static final int MOST_WORKERS = 1_000;
    private static final int MOST_CELLS = 120_000;
    private static final int MOST_GROUPS = 20;

    /** For the charts of shifts and of requests on them, each of which has up to four rows. */
    private static final int MOST_BARS = 30_000;

    private final Roster roster;
    private final ShiftKey key;
    private final List<Cover> covers;
    private final IntFunction<Line> lines;
    /** All the lines that there are, which is all that cover needs. A committed schedule may lack some workers. */
    private final Schedule everyone;

    private final @Nullable CommittedSchedule plan;
    private final int days;
    private final int workers;
    private final FaultMarks faults;
    private final Map<Integer, BitSet> denied = new HashMap<>();

    private ShownCells(
            Roster roster,
            IntFunction<Line> lines,
            Schedule everyone,
            @Nullable CommittedSchedule plan,
            List<ViolationMessage> breaches) {
        faults = new FaultMarks(roster, breaches);
        this.everyone = everyone;
        this.roster = roster;
        this.lines = lines;
        this.plan = plan;
        days = Math.min(roster.days(), MOST_DAYS);
        workers = Math.min(roster.workers(), Math.min(MOST_WORKERS, MOST_CELLS / days));
        key = new ShiftKey(roster.shifts());
        covers = Cover.all(roster);
    }

    static ShownCells of(Roster roster, Schedule schedule, List<Wish> deniedWishes) {
        ShownCells sheet = new ShownCells(roster, schedule::line, schedule, null, List.of());
        for (Wish wish : deniedWishes) {
            sheet.denied
                    .computeIfAbsent(wish.worker(), worker -> new BitSet())
                    .or(wish.days().toBitSet());
        }
        return sheet;
    }

    static ShownCells of(Result.Violated violated) {
        Roster roster = violated.roster();
        CommittedSchedule plan = violated.plan();
        Schedule rows = Schedule.Lines.ofLines(
                plan.rows().values().stream().map(CommittedSchedule.Row::line).toList());
        return new ShownCells(roster, plan::line, rows, plan, violated.breaches());
    }

    static ShownCells of(Roster roster, Nearest nearest) {
        return new ShownCells(roster, nearest.schedule()::line, nearest.schedule(), null, nearest.breaches());
    }

    ShiftKey key() {
        return key;
    }

    List<DayRange> periods() {
        return DayRange.all(roster.horizon(), days, faults.days());
    }

    List<WorkerView> people() {
        List<WorkerView> people = new ArrayList<>();
        for (int worker = 0; worker < workers; worker++) {
            WorkerRow row = WorkerRow.of(roster, worker, lines.apply(worker));

            BitSet unwished = denied.getOrDefault(worker, new BitSet());
            List<DayCell> cells = new ArrayList<>(days);
            for (int day = 0; day < days; day++) {
                DayCell cell = DayCell.of(key, row.value(day));
                if (plan != null && !plan.has(worker, day)) {
                    cells.add(DayCell.UNKNOWN);
                } else {
                    cells.add(faults.has(worker, day) ? cell.atFault() : unwished.get(day) ? cell.againstWish() : cell);
                }
            }
            people.add(WorkerView.of(roster, worker, row, key, cells));
        }
        return people;
    }

    /** Workers who are not shown count too. */
    List<CoverView> covers() {
        IntPredicate known = day -> plan == null || plan.known().contains(day);
        List<CoverView> views = new ArrayList<>();
        int onDuty = 0;
        int others = 0;
        for (Cover cover : covers) {
            boolean fits = cover.kind().isOn() ? onDuty++ <= MOST_GROUPS : others++ < MOST_BARS / days;
            if (fits) {
                views.add(CoverView.of(cover, key, cover.counts(everyone, lines, days), known));
            }
        }
        return views;
    }

    /** What is left out, or nothing. */
    String omissions() {
        List<String> shown = new ArrayList<>();
        if (workers < roster.workers()) {
            shown.add("the first " + workers + " of " + roster.workers() + " workers");
        }
        if (days < roster.days()) {
            shown.add("the first " + days + " of " + roster.days() + " days");
        }
        long groups = covers.stream().filter(cover -> cover.kind().isOn()).count() - 1;
        if (MOST_GROUPS < groups) {
            shown.add("the first " + MOST_GROUPS + " of " + groups + " groups");
        }
        long others = covers.stream().filter(cover -> !cover.kind().isOn()).count();
        if (MOST_BARS / days < others) {
            shown.add("the first " + MOST_BARS / days + " of " + others + " charts of shifts");
        }
        return shown.isEmpty()
                ? ""
                : "This roster is too large for one page, which shows " + Words.series(shown, "and")
                        + ". Cover counts every worker and totals count every day. The CSV file has the whole schedule.";
    }
}
