package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.schedule.ExpectedDays;
import io.github.dodosp.internal.dsl.schedule.Likeness;
import io.github.dodosp.internal.dsl.schedule.RowOwnerIndex;
import io.github.dodosp.internal.dsl.schedule.ScheduleRow;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.table.TableFiles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives each worker its days before day 1, from an earlier schedule. */
final class Continuation {
    private static final int WEEK = 7;

    private final Horizon horizon;
    private final Shifts shifts;
    private final WorkerIndex workerIndex;
    private final List<Statement> statements;
    private final Problems problems;

    /** @param statements those of the whole spec, which has workers */
    Continuation(
            Horizon horizon, Shifts shifts, WorkerIndex workerIndex, List<Statement> statements, Problems problems) {
        this.horizon = horizon;
        this.shifts = shifts;
        this.workerIndex = workerIndex;
        this.statements = statements;
        this.problems = problems;
    }

    void read(Statement.Continues statement, TableFiles sheets, StaffBuilder staff) {
        Name file = statement.file();
        String shown = Problems.quote(file.text());
        TableFile sheet = sheets.open(file, problems);
        if (sheet == null) {
            return;
        }
        if (sheet.path()
                .normalize()
                .equals(SpecFiles.lockOf(sheets.inputs().get(0)).normalize())) {
            problems.error(
                    Code.CONFLICT,
                    file.span(),
                    shown + " is this spec's own schedule, which `update` rewrites; continue from a copy of it");
            return;
        }
        ExpectedDays earlier = ExpectedDays.before(horizon);
        ScheduleTable table = ScheduleTable.read(sheet, earlier, workers(), shifts);
        if (table != null) {
            warnOfOtherNames(table);
        }
        problems.include(sheet.problems());
        if (table == null) {
            return;
        }
        int eve = earlier.isDated() && table.isDated()
                ? earlier.lastDay()
                : table.days().last();
        if (!table.days().contains(eve)) {
            problems.error(
                    Code.TABLE,
                    file.span(),
                    shown + " does not have " + earlier.date(eve) + ", the day before this roster; it covers "
                            + earlier.date(table.days().first()) + ".."
                            + earlier.date(table.days().last()));
            return;
        }
        int reach = reach();
        List<ScheduleRow> ours =
                table.lines().stream().filter(line -> line.worker() >= 0).toList();
        ours.forEach(line ->
                staff.rulesOf(line.worker()).continueFrom(history(table, line, eve, reach, statement.wholeWeeks())));
        if (ours.isEmpty()) {
            problems.warning(
                    Code.NO_EFFECT,
                    file.span(),
                    "this line has no effect: " + shown + " has none of this roster's workers");
        }
    }

    private RowOwnerIndex workers() {
        Statement.Workers workers = statements.stream()
                .filter(Statement.Workers.class::isInstance)
                .map(Statement.Workers.class::cast)
                .findFirst()
                .orElseThrow();
        return new RowOwnerIndex(workers.names().stream().map(Name::text).toList(), workers.count());
    }

    /** A written `before` settles whose history it is, and so ends the warning. */
    private void warnOfOtherNames(ScheduleTable table) {
        Set<Integer> settled = new HashSet<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Block block
                    && block.name() != null
                    && block.entries().stream().anyMatch(Entry.Before.class::isInstance)) {
                settled.add(workerIndex.indexOf(block.name()));
            }
        }
        for (ScheduleRow line : table.lines()) {
            if (line.likest() < 0 || line.likeness() == Likeness.SAME || settled.contains(line.likest())) {
                continue;
            }
            String old = Problems.quote(line.name());
            String name = Problems.quote(workerIndex.name(line.likest()));
            String advice = "; a `before` for " + name + " in " + problems.file() + " settles it";
            table.sheet()
                    .problems()
                    .warning(
                            Code.BAD_NAME,
                            table.nameSpan(line),
                            line.worker() >= 0
                                    ? old + " is taken for " + name + ", who continues this row" + advice
                                    : name + " may be " + old + " under a new name, but does not continue this row"
                                            + advice);
        }
    }

    /** How many days back any rule of the spec can look, runs aside. */
    private int reach() {
        int reach = WEEK;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Block block) {
                for (Entry entry : block.entries()) {
                    if (entry instanceof Entry.Limit limit) {
                        reach = Math.max(
                                reach,
                                Math.max(
                                        WEEK * limit.use().number(),
                                        limit.use().steps().size()));
                    }
                }
            }
        }
        return reach;
    }

    /** At least {@code reach} days where the schedule has them, and always its last run on and all that follows. */
    private History history(ScheduleTable table, ScheduleRow line, int eve, int reach, boolean wholeWeeks) {
        Deque<History.Run> runs = new ArrayDeque<>();
        boolean worked = false;
        for (int day = eve;
                table.days().contains(day) && (eve - day < reach || !worked || line.value(day) > Line.OFF);
                day--) {
            int value = line.value(day);
            worked |= value > Line.OFF;
            runs.addFirst(new History.Run(
                    value,
                    !runs.isEmpty() && runs.getFirst().value() == value
                            ? runs.removeFirst().length() + 1
                            : 1));
        }
        return new History(
                List.copyOf(runs), wholeWeeks, line.rule(table.sheet().file()));
    }
}
