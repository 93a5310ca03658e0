package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.schedule.Likeness;
import io.github.dodosp.internal.dsl.schedule.Line;
import io.github.dodosp.internal.dsl.schedule.Mark;
import io.github.dodosp.internal.dsl.schedule.Period;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.schedule.Workers;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.Sheet;
import io.github.dodosp.internal.dsl.table.Sheets;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Horizon;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives each worker the run that it is in, on the eve of day 1, in an earlier schedule. */
final class Continuation {
    private final Horizon horizon;
    private final Directory directory;
    private final List<Statement> statements;
    private final Problems problems;

    /** @param statements those of the whole spec, which has workers */
    Continuation(Horizon horizon, Directory directory, List<Statement> statements, Problems problems) {
        this.horizon = horizon;
        this.directory = directory;
        this.statements = statements;
        this.problems = problems;
    }

    void read(Statement.Continues statement, Sheets sheets, StaffBuilder staff) {
        Name file = statement.file();
        String shown = Problems.quote(file.text());
        Sheet sheet = sheets.open(file, problems);
        if (sheet == null) {
            return;
        }
        if (sheet.path()
                .normalize()
                .equals(SpecFiles.lockOf(sheets.inputs().get(0)).normalize())) {
            problems.error(
                    file.span(),
                    shown + " is this spec's own schedule, which `update` rewrites; continue from a copy of it");
            return;
        }
        Period earlier = Period.before(horizon);
        ScheduleTable table = ScheduleTable.read(sheet, earlier, workers());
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
                    file.span(),
                    shown + " does not have " + earlier.date(eve) + ", the day before this roster; it covers "
                            + earlier.date(table.days().first()) + ".."
                            + earlier.date(table.days().last()));
            return;
        }
        List<Line> ours =
                table.lines().stream().filter(line -> line.worker() >= 0).toList();
        ours.forEach(line -> staff.termsOf(line.worker()).continueFrom(history(table, line, eve)));
        if (ours.isEmpty()) {
            problems.warning(file.span(), "this line has no effect: " + shown + " has none of this roster's workers");
        }
    }

    private Workers workers() {
        Statement.Workers workers = statements.stream()
                .filter(Statement.Workers.class::isInstance)
                .map(Statement.Workers.class::cast)
                .findFirst()
                .orElseThrow();
        return new Workers(workers.names().stream().map(Name::text).toList(), workers.count());
    }

    /** A written `before` settles whose history it is, and so ends the warning. */
    private void warnOfOtherNames(ScheduleTable table) {
        Set<Integer> settled = new HashSet<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Block block
                    && block.name() != null
                    && block.entries().stream().anyMatch(Entry.Before.class::isInstance)) {
                settled.add(directory.indexOf(block.name()));
            }
        }
        for (Line line : table.lines()) {
            if (line.likest() < 0 || line.likeness() == Likeness.SAME || settled.contains(line.likest())) {
                continue;
            }
            String old = Problems.quote(line.name());
            String name = Problems.quote(directory.name(line.likest()));
            String advice = "; a `before` for " + name + " in " + problems.file() + " settles it";
            table.sheet()
                    .problems()
                    .warning(
                            table.nameSpan(line),
                            line.worker() >= 0
                                    ? old + " is taken for " + name + ", who continues this row" + advice
                                    : name + " may be " + old + " under a new name, but does not continue this row"
                                            + advice);
        }
    }

    private static History history(ScheduleTable table, Line line, int eve) {
        boolean on = line.mark(eve) == Mark.ON;
        int length = 0;
        int counted = 0;
        for (int day = eve; table.days().contains(day) && (line.mark(day) == Mark.ON) == on; day--) {
            length++;
            counted += line.mark(day) == Mark.LEAVE ? 0 : 1;
        }
        return new History(on, length, counted, line.rule(table.sheet().file()));
    }
}
