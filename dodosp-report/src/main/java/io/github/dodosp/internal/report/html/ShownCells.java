package io.github.dodosp.internal.report.html;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.words.UserText;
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

    private final Roster roster;
    private final IntFunction<DaySet> lines;
    /** All the lines that there are, which is all that cover needs. A committed schedule may lack some workers. */
    private final Schedule everyone;

    private final @Nullable CommittedSchedule plan;
    private final int days;
    private final int workers;
    private final Map<Integer, BitSet> faults = new HashMap<>();
    private final Map<Integer, BitSet> denied = new HashMap<>();
    private final BitSet daysAtFault = new BitSet();

    private ShownCells(Roster roster, IntFunction<DaySet> lines, Schedule everyone, @Nullable CommittedSchedule plan) {
        this.everyone = everyone;
        this.roster = roster;
        this.lines = lines;
        this.plan = plan;
        days = Math.min(roster.days(), MOST_DAYS);
        workers = Math.min(roster.workers(), Math.min(MOST_WORKERS, MOST_CELLS / days));
    }

    static ShownCells of(Roster roster, Schedule schedule, List<Wish> deniedWishes) {
        ShownCells sheet = new ShownCells(roster, schedule::daysOn, schedule, null);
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
        Schedule rows = Schedule.Lines.of(
                plan.rows().values().stream().map(row -> row.line().on()).toList());
        ShownCells sheet = new ShownCells(roster, plan::daysOn, rows, plan);
        for (ViolationMessage breach : violated.breaches()) {
            String name = breach.worker();
            int worker = name == null ? -1 : roster.staff().indexOf(name);
            BitSet own = name == null ? sheet.daysAtFault : sheet.faults.computeIfAbsent(worker, key -> new BitSet());
            if (breach.firstDay() <= breach.lastDay()) {
                own.set(breach.firstDay(), breach.lastDay() + 1);
            } else {
                // The run goes round the end, which in a rotation leads into the next worker's line.
                own.set(breach.firstDay(), roster.days());
                int next = roster.edges() == Edges.ROTATING ? (worker + 1) % roster.workers() : worker;
                sheet.faults.computeIfAbsent(next, key -> new BitSet()).set(0, breach.lastDay() + 1);
            }
        }
        return sheet;
    }

    List<DayRange> periods() {
        return DayRange.all(roster.horizon(), days, daysAtFault);
    }

    List<WorkerView> people() {
        List<WorkerView> people = new ArrayList<>();
        for (int worker = 0; worker < workers; worker++) {
            DaySet line = lines.apply(worker);
            DaySet leave = roster.staff().cohortOf(worker).rules().leave();
            BitSet wrong = faults.getOrDefault(worker, new BitSet());
            BitSet unwished = denied.getOrDefault(worker, new BitSet());
            List<DayCell> cells = new ArrayList<>(days);
            for (int day = 0; day < days; day++) {
                DayCell cell = line.contains(day) ? DayCell.ON : leave.contains(day) ? DayCell.LEAVE : DayCell.OFF;
                if (plan != null && !plan.has(worker, day)) {
                    cells.add(DayCell.UNKNOWN);
                } else {
                    cells.add(wrong.get(day) ? cell.atFault() : unwished.get(day) ? cell.againstWish() : cell);
                }
            }
            people.add(WorkerView.of(roster, worker, line, cells));
        }
        return people;
    }

    /** Of everyone, then of each group. Workers who are not shown count too. */
    List<CoverView> covers() {
        IntPredicate known = day -> plan == null || plan.known().contains(day);
        List<CoverView> covers =
                new ArrayList<>(List.of(CoverView.of("Everyone", roster.requests(), everyone.onDuty(days), known)));
        for (Group group : roster.groups().subList(0, Math.min(roster.groups().size(), MOST_GROUPS))) {
            int[] members = group.part(worker -> Line.of(lines.apply(worker))).onDuty(days);
            covers.add(
                    CoverView.of(UserText.clipped(group.name(), 100), roster.requests(group.name()), members, known));
        }
        return covers;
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
        if (MOST_GROUPS < roster.groups().size()) {
            shown.add("the first " + MOST_GROUPS + " of " + roster.groups().size() + " groups");
        }
        return shown.isEmpty()
                ? ""
                : "This roster is too large for one page, which shows " + Words.series(shown, "and")
                        + ". Cover counts every worker and totals count every day. The CSV file has the whole schedule.";
    }
}
