package io.github.dodosp.internal.dsl;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.dsl.schedule.ExpectedDays;
import io.github.dodosp.internal.dsl.schedule.LayoutLimits;
import io.github.dodosp.internal.dsl.schedule.Likeness;
import io.github.dodosp.internal.dsl.schedule.Marking;
import io.github.dodosp.internal.dsl.schedule.Retention;
import io.github.dodosp.internal.dsl.schedule.RowOwnerIndex;
import io.github.dodosp.internal.dsl.schedule.ScheduleEditor;
import io.github.dodosp.internal.dsl.schedule.ScheduleRow;
import io.github.dodosp.internal.dsl.schedule.ScheduleTable;
import io.github.dodosp.internal.dsl.schedule.ShiftDoubts;
import io.github.dodosp.internal.dsl.table.Table;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.table.TableFiles;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Leaver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.UnmatchedRow;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The schedule that is committed beside a spec, laid over the spec's roster. */
public final class CommittedScheduleFile {
    /** The {@code from} of a run in which no day is past, not even those before the roster. */
    public static final int NO_PAST = Integer.MIN_VALUE;

    /** Null for a schedule that is only judged, and may be a workbook. */
    private final @Nullable TextFile text;

    private final ScheduleTable table;
    private final Roster roster;
    private final int from;
    private final Retention retention;
    private final CommittedSchedule plan;
    private final List<UnmatchedRow> strangers = new ArrayList<>();

    private CommittedScheduleFile(@Nullable TextFile text, ScheduleTable table, Roster roster, int from) {
        this.text = text;
        this.table = table;
        this.roster = roster;
        this.from = from;
        retention = new Retention(table, roster.horizon(), from);
        Map<Integer, CommittedSchedule.Row> rows = new HashMap<>();
        List<Leaver> leavers = new ArrayList<>();
        for (ScheduleRow line : table.lines()) {
            Line planned = line.line(roster.days());
            if (line.worker() >= 0) {
                rows.put(line.worker(), new CommittedSchedule.Row(planned, line.rule(file())));
            }
            if (line.likeness() == Likeness.CLEAR) {
                strangers.add(new UnmatchedRow(line.name(), UnmatchedRow.Kind.RENAMED, line.worker(), DaySet.EMPTY));
            } else if (line.worker() < 0) {
                BitSet later = planned.on().toBitSet();
                later.clear(0, pastDays());
                Line worked = pastDays() == 0 ? Line.EMPTY : line.line(pastDays());
                DaySet ahead = DaySet.copyOf(later);
                if (!worked.on().isEmpty()) {
                    leavers.add(new Leaver(line.name(), worked));
                }
                if (retention.fate(line) != Retention.Fate.LEAVER || !ahead.isEmpty() || line.likest() >= 0) {
                    strangers.add(new UnmatchedRow(line.name(), kind(line), line.likest(), ahead));
                }
            }
        }
        for (int worker = 0; table.listsOnlyWork() && worker < Math.min(roster.workers(), Limits.ROWS); worker++) {
            String name = roster.staff().name(worker);
            rows.computeIfAbsent(
                    worker,
                    key -> new CommittedSchedule.Row(
                            Line.EMPTY, new SourceRef(file(), 1, 1, "(no day for " + name + ")")));
        }
        plan = new CommittedSchedule(rows, DaySet.where(roster.days(), table.days()::contains), leavers);
    }

    /**
     * Reads the spec's committed schedule, which must exist. Returns null if it has an error.
     *
     * @param from the first day that is not past, counted from the roster's first and not confined to it
     */
    public static @Nullable CommittedScheduleFile read(
            Path spec, String shownAs, Roster roster, int from, InputFiles files, List<Diagnostic> diagnostics) {
        Path path = SpecFiles.lockOf(spec);
        String file = shownBeside(spec, shownAs);
        try {
            return parse(path, file, files.read(path), roster, from, diagnostics);
        } catch (TextFile.Unreadable e) {
            diagnostics.add(Diagnostic.ofFile(Diagnostic.Severity.ERROR, Code.FILE, file, e.reason()));
            return null;
        }
    }

    /** The same for a text that need not be in the file yet, which is shown as {@code file}. */
    public static @Nullable CommittedScheduleFile parse(
            Path path, String file, TextFile text, Roster roster, int from, List<Diagnostic> diagnostics) {
        SourceText source = new SourceText(text.text());
        Problems problems = new Problems(file, source);
        text.warnOfGuessedEncoding(source, problems);
        Table rows = Table.parse(source, problems);
        CommittedScheduleFile lock =
                rows == null ? null : of(new TableFile(path, source, rows, problems), text, roster, from);
        diagnostics.addAll(problems.sorted());
        return lock;
    }

    /** The same for a schedule that is not committed, and that {@code update} will not edit. */
    public static @Nullable CommittedScheduleFile given(
            TableFile sheet, Roster roster, int from, List<Diagnostic> diagnostics) {
        CommittedScheduleFile given = of(sheet, null, roster, from);
        diagnostics.addAll(sheet.problems().sorted());
        return given;
    }

    private static @Nullable CommittedScheduleFile of(
            TableFile sheet, @Nullable TextFile text, Roster roster, int from) {
        ScheduleTable table = ScheduleTable.read(
                sheet,
                ExpectedDays.of(roster),
                new RowOwnerIndex(roster.staff().names(), roster.workers()),
                roster.shifts());
        CommittedScheduleFile read = table == null ? null : new CommittedScheduleFile(text, table, roster, from);
        if (read != null) {
            read.warn(sheet.problems());
        }
        return read;
    }

    /** What the committed schedule of a spec is called, whether or not it exists. */
    public static String shownBeside(Path spec, String shownAs) {
        return TableFiles.folderOf(shownAs) + SpecFiles.lockOf(spec).getFileName();
    }

    /** What rules and diagnostics call it. */
    public String file() {
        return table.sheet().file();
    }

    public TextFile text() {
        return Objects.requireNonNull(text);
    }

    public CommittedSchedule plan() {
        return plan;
    }

    /** The rows whose names are not workers, but for those of leavers who have no day on ahead. */
    public List<UnmatchedRow> strangers() {
        return Collections.unmodifiableList(strangers);
    }

    /** By worker, the names that it spells otherwise than the spec does. */
    public Map<Integer, String> spellings() {
        return table.lines().stream()
                .filter(line -> line.likeness() == Likeness.SAME
                        && !line.name().equals(roster.staff().name(line.worker())))
                .collect(Collectors.toMap(ScheduleRow::worker, ScheduleRow::name));
    }

    /** Its days outside the roster that {@code update} removes, counted from the roster's first. */
    public List<Integer> removedDays() {
        return List.copyOf(retention.removedDays());
    }

    /** Whether {@code update} would leave it as it is, provided that it keeps the rules. */
    public boolean isCurrent() {
        Marking marking = new Marking(table, roster, retention);
        return plan.fills(roster)
                && strangers.isEmpty()
                && retention.removedDays().isEmpty()
                && table.lines().stream()
                        .filter(line -> line.worker() >= 0)
                        .allMatch(line ->
                                line.likeness() == Likeness.SAME && marking.isCurrent(line, plan.line(line.worker())));
    }

    /** See {@link ScheduleTable#readsShiftAsLeave}. */
    public boolean readsShiftAsLeave() {
        return table.readsShiftAsLeave();
    }

    /** Its first days as the past. A schedule that has none of them says nothing about them. */
    public Past past() {
        int days = pastDays();
        return new Past(plan, plan.known().count(0, days) == 0 ? 0 : days, worker -> {
            CommittedSchedule.Row row = plan.rows().get(worker);
            return row != null
                    ? row.source()
                    : new SourceRef(
                            file(), 1, 1, "(no row for " + roster.staff().name(worker) + ")");
        });
    }

    /** What {@code update} has to say of the names that it would change: warnings, and errors where it must ask. */
    public List<Diagnostic> reviewRenames() {
        Problems problems = problems();
        String noun = table.noun(true);
        for (ScheduleRow line : table.lines()) {
            if (line.likeness() != Likeness.CLEAR && line.likeness() != Likeness.DOUBTFUL) {
                continue;
            }
            String old = Problems.quote(line.name());
            String name = Problems.quote(roster.staff().name(line.likest()));
            if (line.likeness() == Likeness.CLEAR) {
                problems.warning(
                        Code.BAD_NAME,
                        table.nameSpan(line),
                        old + " is taken to be " + name + " under a new name; if they are two people, "
                                + (table.listsOnlyWork() ? comment(line) : "give each a " + noun));
            } else {
                problems.error(
                        Code.BAD_NAME,
                        table.nameSpan(line),
                        "is " + old + " now " + name
                                + "? If so, write the new name "
                                + (table.listsOnlyWork() ? "in place of the old" : "in this " + noun)
                                + ". If they are two people, "
                                + (table.listsOnlyWork()
                                        ? comment(line)
                                        : "add a " + noun + " with only the name " + name)
                                + ". Then run update again");
            }
        }
        return problems.sorted();
    }

    private String comment(ScheduleRow line) {
        return "add the line " + Problems.quote("# " + roster.staff().name(line.likest()));
    }

    /** An error if a worker is marked as on, and that could be any of several shifts. Only {@code update} can go on then. */
    public List<Diagnostic> reviewShifts() {
        Problems problems = problems();
        new ShiftDoubts(table, roster).askWhichShift(problems, text != null);
        return problems.sorted();
    }

    /** The bytes of this file with another schedule in it. See {@link ScheduleEditor}. */
    public byte[] edited(Schedule schedule, ScheduleEditor.Headings headings, UnaryOperator<String> asText) {
        return new ScheduleEditor(table, text(), roster, retention, asText).write(schedule, headings);
    }

    /** Warnings of what an edit has made wrong or replaced. */
    public List<Diagnostic> reviewEdit(CommittedScheduleFile edited) {
        Problems problems = problems();
        table.warnOfStaleTotals(edited.table, problems);
        table.warnOfLeaveReplaced(edited.table, problems);
        return problems.sorted();
    }

    /** Why its layout cannot hold a schedule and what to do about it, or null if no cause is known. */
    public @Nullable String obstacle(Schedule schedule) {
        return new LayoutLimits(table, roster).obstacle(schedule);
    }

    private Problems problems() {
        return table.sheet().problems().emptyCopy();
    }

    private int pastDays() {
        return Math.max(0, Math.min(from, roster.days()));
    }

    private UnmatchedRow.Kind kind(ScheduleRow line) {
        return switch (retention.fate(line)) {
            case LEAVER -> UnmatchedRow.Kind.LEFT;
            case COMMENT -> UnmatchedRow.Kind.COMMENTED;
            case REMOVED -> UnmatchedRow.Kind.REMOVED;
        };
    }

    private void warn(Problems problems) {
        new ShiftDoubts(table, roster).warnOfLeaveForShift(problems);
        for (ScheduleRow line : table.lines()) {
            if (line.likeness() == Likeness.GARBLED) {
                problems.warning(
                        Code.BAD_NAME,
                        table.nameSpan(line),
                        Problems.quote(line.name()) + " is taken for "
                                + Problems.quote(roster.staff().name(line.worker()))
                                + ", garbled by a program that mistook the file's encoding; update corrects it");
            }
        }
        if (text == null) {
            return;
        }
        if (!retention.removedDays().isEmpty() && plan.fills(roster)) {
            problems.warning(
                    Code.NO_EFFECT,
                    table.headingSpan(retention.removedDays().first()),
                    "this schedule has days outside the roster; they are ignored, and update keeps only those before"
                            + " `from`");
        }
        retention.notedDays().entrySet().stream()
                .findFirst()
                .ifPresent(noted -> problems.warning(
                        Code.NO_EFFECT,
                        table.headingSpan(noted.getKey()),
                        "this day is outside the roster and is ignored; update keeps its " + table.noun(false)
                                + " for the note on line " + noted.getValue()));
    }
}
