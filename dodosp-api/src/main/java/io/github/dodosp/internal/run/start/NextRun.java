package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.period.NextPeriod;
import io.github.dodosp.internal.dsl.period.NextSpec;
import io.github.dodosp.internal.dsl.period.PeriodNames;
import io.github.dodosp.internal.dsl.period.WiderTotals;
import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.Run;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.io.FilePaths;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The command {@code next}: writes the spec of the period after a spec's, which goes on from its committed schedule. */
public final class NextRun {
    private final SolveOptions update;
    private final Listener listener;
    private final Messages messages;
    private final Drafts drafts = new Drafts();
    private final List<String> notes = new ArrayList<>();

    /** @param update the options with which a schedule that is not committed yet is found, and its listener */
    public NextRun(SolveOptions update, Listener listener, Messages messages) {
        this.update = update;
        this.listener = listener;
        this.messages = messages;
    }

    /**
     * Ends otherwise than as feasible only if the spec itself has no schedule to go on from.
     *
     * @param name of the new spec, or empty to call it after its days
     * @param days how many it has, or empty for as many days or months as before
     */
    public Exit run(Spec spec, String name, String days) throws Refusal, IOException {
        Reading reading = read(spec);
        Roster roster = Objects.requireNonNull(reading.roster());
        NextPeriod period = period(spec, reading, days);
        Spec target = name.isEmpty()
                ? beside(spec, new PeriodNames(roster.horizon(), period).fileName(Spec.stem(spec.name())))
                : named(spec, name);
        String advice = "To write another, give it a name, as in "
                + messages.either("dodosp next SPEC NAME.roster", "-Ddodosp.name=NAME");
        NewFiles.requireFree(target, advice);
        String targetLock = CommittedScheduleFile.shownBeside(target.path(), target.shownAs());
        NewFiles.requireAbsent(SpecFiles.lockOf(target.path()), targetLock, advice);

        Exit committed =
                Files.exists(SpecFiles.lockOf(spec.path()), LinkOption.NOFOLLOW_LINKS) ? Exit.FEASIBLE : update(spec);
        if (committed != Exit.FEASIBLE) {
            return committed;
        }
        Schedule schedule = schedule(spec, roster);
        NextSpec moved = new NextSpec(reading, period, schedule.workers(), true);
        Reading next = drafts.copy(spec, moved.edits(), target);
        if (next.roster() == null) {
            // In YAML, two keys can differ only in dates that are past.
            moved = new NextSpec(reading, period, schedule.workers(), false);
            next = drafts.copy(spec, moved.edits(), target);
        }
        if (next.roster() == null) {
            throw new Refusal(target.shownAs() + " was not written, since it would have errors:", next.diagnostics());
        }
        notes.addAll(moved.remarks().notes());
        noteLostCover(roster, next.roster());
        Verdict verdict = Drafts.verdict(next, update.timeLimit());
        verdict = verdict instanceof Verdict.Infeasible ? widenTotals(reading, next, target, verdict) : verdict;
        if (verdict instanceof Verdict.Undecided) {
            notes.add(
                    "a short search has found no schedule for it yet; if a longer one does not either, take fewer days with "
                            + messages.either("--days", "-Ddodosp.days") + ", or put `prefer` before some rules");
        }

        NewFiles files = new NewFiles();
        files.add(target.path(), target.shownAs(), drafts.get(target.path()));
        boolean repeats = roster.edges().wraps()
                && period.horizon().days() == roster.days()
                && verdict instanceof Verdict.Feasible;
        if (repeats) {
            files.add(SpecFiles.lockOf(target.path()), targetLock, repeated(target, next.roster(), schedule));
            notes.add("the pattern goes on in " + targetLock
                    + (roster.edges() == Edges.ROTATING ? ", with each worker one line further" : ""));
        }
        files.write();
        drafts.read(target).diagnostics().forEach(each -> messages.warn(DiagnosticText.of(each)));
        messages.print(report(spec, target, period, moved.remarks().leftOut()));
        if (repeats) {
            return update(target);
        }
        messages.print("\n" + nextSteps(target, verdict));
        return Exit.FEASIBLE;
    }

    /** A spec in the same folder and syntax. */
    static Spec beside(Spec spec, String stem) {
        String name = stem + spec.name().substring(Spec.stem(spec.name()).length());
        return new Spec(spec.path().resolveSibling(name), spec.folder(), name);
    }

    private Reading read(Spec spec) throws Refusal {
        if (!SpecFiles.isSpec(spec.path())) {
            throw new Refusal(spec.shownAs() + " is not named like a spec, NAME.roster or NAME.roster.yaml.");
        }
        try {
            drafts.put(spec.path(), FileSource.DISK.open(spec.path()));
        } catch (TextFile.Unreadable e) {
            throw new Refusal("cannot read " + spec.shownAs() + ": " + e.reason() + ".", e);
        }
        Reading reading = drafts.read(spec);
        if (reading.roster() == null) {
            throw new Refusal(spec.shownAs() + " has errors.", reading.diagnostics());
        }
        return reading;
    }

    private NextPeriod period(Spec spec, Reading reading, String days) throws Refusal {
        Roster roster = Objects.requireNonNull(reading.roster());
        if (!days.isEmpty()) {
            if (!days.matches("[1-9]\\d{0,4}") || Integer.parseInt(days) > Limits.DAYS) {
                throw new Refusal(
                        "the number of days is from 1 to " + Limits.show(Limits.DAYS) + ", not \"" + days + "\".");
            }
            return NextPeriod.ofDays(roster.horizon(), Integer.parseInt(days));
        }
        if (roster.edges().wraps()) {
            return NextPeriod.ofDays(roster.horizon(), roster.days());
        }
        NextPeriod period = NextPeriod.after(roster.horizon(), SpecChain.earlierDays(spec, reading));
        if (period.doubtful()) {
            notes.add("the " + roster.days() + " days of " + spec.shownAs() + " are "
                    + (period.months() == 0 ? "not " : "") + "taken for whole months; "
                    + messages.either("--days", "-Ddodosp.days") + " sets another length");
        }
        return period;
    }

    /** Paths of tables start from a spec's folder, so the new one cannot be in another. */
    private static Spec named(Spec spec, String name) throws Refusal {
        Path given = Path.of(name);
        Spec target = beside(spec, Spec.stem(String.valueOf(given.getFileName())));
        Path folder = given.getParent();
        if (folder != null && !FilePaths.real(folder).equals(FilePaths.real(spec.sourceFolder()))) {
            throw new Refusal(
                    "the next spec has to be in the folder of " + spec.shownAs() + ", where the paths in it start.");
        }
        if (!SpecFiles.isSpec(target.path())
                || (SpecFiles.isSpec(given) && SpecFiles.isYaml(given) != SpecFiles.isYaml(spec.path()))) {
            throw new Refusal(
                    "\"" + name + "\" cannot name the next spec, which has the syntax of " + spec.shownAs() + ".");
        }
        return target;
    }

    private Exit update(Spec spec) throws IOException {
        return new Run(update, null, BuildCache.none(), listener).decide(List.of(spec));
    }

    /** The committed one. It may break rules, since it is what happened, but it must have every day. */
    private Schedule schedule(Spec spec, Roster roster) throws Refusal {
        Roster sized = roster.staff().minimal()
                ? Engine.check(roster, false, update.deadline()).roster()
                : roster;
        List<Diagnostic> diagnostics = new ArrayList<>();
        CommittedScheduleFile lock = CommittedScheduleFile.read(
                spec.path(), spec.shownAs(), sized, CommittedScheduleFile.NO_PAST, new InputFiles(), diagnostics);
        if (lock == null) {
            throw new Refusal("cannot read the committed schedule.", diagnostics);
        }
        if (!lock.plan().fills(sized)) {
            throw new Refusal(lock.file() + " lacks days or workers of " + spec.shownAs() + ". First run "
                    + messages.either("dodosp update " + RepairCommands.path(spec.shownAs()), "mvn dodosp:update"));
        }
        return lock.plan().schedule(sized.workers());
    }

    /** Requests that were given by date, or in a table that ends, leave days on which nobody has to work. */
    private void noteLostCover(Roster now, Roster next) {
        for (Requests row : now.rows()) {
            long after = next.rows().stream()
                    .filter(other ->
                            other.kind().equals(row.kind()) && Objects.equals(other.groupName(), row.groupName()))
                    .mapToLong(other -> daysAskedFor(other, next))
                    .max()
                    .orElse(0);
            long before = daysAskedFor(row, now);
            if (2 * before > now.days() && 2 * after * now.days() <= before * next.days()) {
                notes.add((after == 0 ? "no day" : "only " + Words.count(after, "day")) + " of the new period "
                        + (after > 1 ? "have" : "has") + " a request"
                        + (row.kind().isOn() ? "" : " on " + row.kind().name())
                        + (row.groupName() == null ? "" : " for " + row.groupName())
                        + "; add the others before you use the schedule");
            }
        }
    }

    private static long daysAskedFor(Requests row, Roster roster) {
        return IntStream.range(0, roster.days())
                .mapToObj(row::at)
                .filter(bound -> bound != null && bound.range().min() > 0)
                .count();
    }

    /** Changes the draft only if that gives it a schedule. */
    private Verdict widenTotals(Reading earlier, Reading next, Spec target, Verdict infeasible) throws Refusal {
        WiderTotals totals = new WiderTotals(earlier, next);
        if (totals.changes().isEmpty()) {
            return infeasible;
        }
        TextFile plain = drafts.get(target.path());
        Reading wider = drafts.copy(target, totals.edits(), target);
        Verdict verdict = wider.roster() == null ? infeasible : Drafts.verdict(wider, update.timeLimit());
        if (verdict instanceof Verdict.Infeasible) {
            drafts.put(target.path(), plain);
        } else {
            totals.changes()
                    .forEach(change -> notes.add(
                            change + ", in step with the days that it counts; the old totals leave no schedule"));
        }
        return verdict;
    }

    private static TextFile repeated(Spec target, Roster next, Schedule schedule) throws Refusal {
        int step = next.edges() == Edges.ROTATING ? 1 : 0;
        Schedule moved = Schedule.Lines.ofLines(IntStream.range(0, schedule.workers())
                .mapToObj(worker -> schedule.line((worker + step) % schedule.workers()))
                .toList());
        return Drafts.committed(target, next.staff().minimal() ? next.withWorkers(schedule.workers()) : next, moved);
    }

    private String report(Spec spec, Spec target, NextPeriod period, List<String> leftOut) {
        Horizon days = period.horizon();
        List<String> lines = new ArrayList<>();
        lines.add(UserText.printable("Wrote " + target.shownAs() + " for "
                + (days.start() == null
                        ? "the next " + Words.count(days.days(), "day")
                        : days.start() + ".." + days.date(days.days() - 1).orElseThrow())
                + "."));
        if (!leftOut.isEmpty()) {
            lines.add("\nLeft out of " + UserText.printable(spec.shownAs()) + ", as past:");
            leftOut.forEach(line -> lines.add(Words.wrap("  ", UserText.printable(line), 4)));
        }
        if (!notes.isEmpty()) {
            lines.add("\nNote:");
            notes.forEach(note -> lines.add(Words.wrap("  - ", UserText.printable(note), 4)));
        }
        return String.join("\n", lines);
    }

    private String nextSteps(Spec target, Verdict verdict) {
        String file = RepairCommands.path(target.shownAs());
        return verdict instanceof Verdict.Infeasible
                ? "As it stands, it has no schedule. To see why, and what would give it one:\n  "
                        + messages.either("dodosp check " + file, "mvn dodosp:check")
                : "Add its leave and wishes. Then, to see its schedule and to commit it:\n  "
                        + messages.either(
                                "dodosp generate " + file + "\n  dodosp update " + file,
                                "mvn verify\n  mvn dodosp:update");
    }
}
