package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.dsl.table.ScheduleTable;
import io.github.dodosp.internal.dsl.table.Sheet;
import io.github.dodosp.internal.dsl.table.Sheets;
import io.github.dodosp.internal.dsl.table.Table;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Source;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.DaySet;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Plan;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.replan.Past;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The schedule that is committed beside a spec, laid over the spec's roster.
 *
 * @param file what rules and diagnostics call it
 * @param spellings by worker, the names that it spells otherwise than the spec does
 * @param strangers the names of its rows that are not workers of the roster
 * @param reachesOutside whether it has days that the roster lacks
 * @param marksLeave whether it marks as leave just the days off that are leave in the roster
 */
public record Lock(
        String file,
        Plan plan,
        Map<Integer, String> spellings,
        List<String> strangers,
        boolean reachesOutside,
        boolean marksLeave) {

    public Lock {
        spellings = Map.copyOf(spellings);
        strangers = List.copyOf(strangers);
    }

    /** Reads the spec's committed schedule, which must exist. Returns null if it has an error. */
    public static @Nullable Lock read(
            Path spec, String shownAs, Roster roster, InputFiles files, List<Diagnostic> diagnostics) {
        Path path = SpecFiles.lockOf(spec);
        String file = shownBeside(spec, shownAs);
        TextFile text;
        try {
            text = files.read(path);
        } catch (TextFile.Unreadable e) {
            diagnostics.add(new Diagnostic(Diagnostic.Severity.ERROR, file, 1, 1, e.reason(), ""));
            return null;
        }
        Source source = new Source(text.text());
        Problems problems = new Problems(file, source);
        text.warnOfGuessedEncoding(source, problems);
        Table table = Table.parse(source, problems);
        ToIntFunction<String> workers = workers(roster.staff());
        ScheduleTable schedule = table == null
                ? null
                : ScheduleTable.read(
                        new Sheet(path, source, table, problems),
                        roster.horizon(),
                        name -> workers.applyAsInt(name) >= 0);
        Lock lock = schedule == null ? null : lay(file, schedule, roster, workers);
        if (schedule != null
                && lock != null
                && lock.reachesOutside()
                && lock.plan().fills(roster)) {
            problems.warning(
                    schedule.headerSpan(),
                    "this schedule has days outside the roster; they are ignored, and update does not keep them");
        }
        diagnostics.addAll(problems.sorted());
        return lock;
    }

    /** Its first days as the past. A schedule that has none of them says nothing about them. */
    public Past past(Roster roster, int days) {
        return new Past(plan, plan.known().count(0, days) == 0 ? 0 : days, worker -> {
            Plan.Row row = plan.rows().get(worker);
            return row != null
                    ? row.rule()
                    : new Rule(file, 1, 1, "(no row for " + roster.staff().name(worker) + ")");
        });
    }

    /** What the committed schedule of a spec is called, whether or not it exists. */
    public static String shownBeside(Path spec, String shownAs) {
        return Sheets.folderOf(shownAs) + SpecFiles.lockOf(spec).getFileName();
    }

    private static ToIntFunction<String> workers(Staff staff) {
        Map<String, Integer> byKey = new HashMap<>();
        staff.names().forEach(name -> byKey.put(Spelling.key(name), byKey.size()));
        return name -> byKey.isEmpty()
                ? staff.indexOf(name.toUpperCase(Locale.ROOT))
                : byKey.getOrDefault(Spelling.key(name), -1);
    }

    private static Lock lay(String file, ScheduleTable table, Roster roster, ToIntFunction<String> workers) {
        DaySet known = DaySet.where(roster.days(), table.days()::contains);
        Map<Integer, Plan.Row> rows = new HashMap<>();
        List<String> strangers = new ArrayList<>();
        Map<Integer, String> spellings = new HashMap<>();
        boolean marksLeave = true;
        for (ScheduleTable.Line line : table.lines()) {
            int worker = workers.applyAsInt(line.worker());
            if (worker < 0) {
                strangers.add(line.worker());
                continue;
            }
            DaySet on = DaySet.where(roster.days(), day -> table.mark(line, day) == ScheduleTable.Mark.ON);
            DaySet leave = roster.staff().cohortOf(worker).terms().leave();
            marksLeave &= known.stream()
                    .allMatch(day -> on.contains(day)
                            || leave.contains(day) == (table.mark(line, day) == ScheduleTable.Mark.LEAVE));
            rows.put(worker, new Plan.Row(on, line.rule()));
            if (!line.worker().equals(roster.staff().name(worker))) {
                spellings.put(worker, line.worker());
            }
        }
        return new Lock(
                file,
                new Plan(rows, known),
                spellings,
                strangers,
                known.size() < table.days().size(),
                marksLeave);
    }
}
