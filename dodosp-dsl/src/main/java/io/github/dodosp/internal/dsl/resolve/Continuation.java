package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.ScheduleTable;
import io.github.dodosp.internal.dsl.table.Sheet;
import io.github.dodosp.internal.dsl.table.Sheets;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.History;
import io.github.dodosp.internal.model.Horizon;
import java.time.LocalDate;
import java.util.List;

/** Gives each worker the run that it is in, on the eve of day 1, in an earlier schedule. */
final class Continuation {

    /** Where the order of day and month is in doubt, the earlier schedule is taken to be within so many days. */
    private static final int DAYS_BACK = 62;

    private final Horizon horizon;
    private final Directory directory;
    private final Problems problems;

    Continuation(Horizon horizon, Directory directory, Problems problems) {
        this.horizon = horizon;
        this.directory = directory;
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
        LocalDate start = horizon.start();
        Horizon earlier =
                new Horizon(DAYS_BACK, (start == null ? LocalDate.of(2000, 1, 1) : start).minusDays(DAYS_BACK));
        ScheduleTable table = ScheduleTable.read(sheet, earlier, name -> directory.indexOf(name) >= 0);
        problems.include(sheet.problems());
        if (table == null) {
            return;
        }
        int eve =
                start != null && table.isDated() ? DAYS_BACK - 1 : table.days().last();
        if (!table.days().contains(eve)) {
            problems.error(
                    file.span(),
                    shown + " does not have " + earlier.date(eve).orElseThrow()
                            + ", the day before this roster; it covers "
                            + earlier.date(table.days().first()).orElseThrow() + ".."
                            + earlier.date(table.days().last()).orElseThrow());
            return;
        }
        List<ScheduleTable.Line> ours = table.lines().stream()
                .filter(line -> directory.indexOf(line.worker()) >= 0)
                .toList();
        ours.forEach(line -> staff.termsOf(directory.indexOf(line.worker())).continueFrom(history(table, line, eve)));
        if (ours.isEmpty()) {
            problems.warning(file.span(), "this line has no effect: " + shown + " has none of this roster's workers");
        }
    }

    private static History history(ScheduleTable table, ScheduleTable.Line line, int eve) {
        boolean on = table.mark(line, eve) == ScheduleTable.Mark.ON;
        int length = 0;
        int counted = 0;
        for (int day = eve;
                table.days().contains(day) && (table.mark(line, day) == ScheduleTable.Mark.ON) == on;
                day--) {
            length++;
            counted += table.mark(line, day) == ScheduleTable.Mark.LEAVE ? 0 : 1;
        }
        return new History(on, length, counted, line.rule());
    }
}
