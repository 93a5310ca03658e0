package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.learn.LearntSpec;
import io.github.dodosp.internal.dsl.learn.SpecLearner;
import io.github.dodosp.internal.dsl.learn.Strictness;
import io.github.dodosp.internal.dsl.period.NextPeriod;
import io.github.dodosp.internal.dsl.period.NextSpec;
import io.github.dodosp.internal.dsl.period.PeriodNames;
import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.dsl.rota.RotaReader;
import io.github.dodosp.internal.dsl.text.FileSource;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Line;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.TimeLimit;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a spec and a committed schedule of a rota. Both are read back, and the next period is tried, before they are offered. */
final class RotaImport {
    /** A larger rota is taken in without a search for the next period's schedule, which would hold the command up. */
    private static final long MOST_CELLS_TRIED = 20_000;

    private static final int WEEK = 7;

    private final InitOptions options;
    private final Spec spec;
    private final LocalDate today;
    private final Messages messages;
    private final Path lock;
    private final String lockShown;
    private final Drafts drafts = new Drafts();

    RotaImport(InitOptions options, Spec spec, LocalDate today, Messages messages) {
        this.options = options;
        this.spec = spec;
        this.today = today;
        this.messages = messages;
        lock = SpecFiles.lockOf(spec.path());
        lockShown = CommittedScheduleFile.shownBeside(spec.path(), spec.shownAs());
    }

    /**
     * Adds both files, and returns what there is to say once they are written.
     *
     * @param isOwnLock whether the rota's file has the name of the committed schedule already
     */
    String draft(NewFiles files, boolean isOwnLock) throws Refusal {
        Rota rota = placed(read());
        Schedule schedule =
                Schedule.Lines.ofLines(IntStream.range(0, rota.workers().size())
                        .mapToObj(worker -> Line.of(rota.days(), day -> Math.max(Line.OFF, rota.cell(worker, day))))
                        .toList());
        SpecLearner learner =
                new SpecLearner(rota, String.valueOf(Path.of(options.like()).getFileName()));
        LearntSpec learnt = learner.learn(SpecFiles.isYaml(spec.path()), Strictness.ALL);
        Reading reading = read(learnt, schedule);
        boolean keepsLayout = commit(reading, schedule);
        if (isOwnLock && !keepsLayout) {
            throw new Refusal(lockShown
                    + " cannot serve as the committed schedule in the form that it has. Give the spec another name.");
        }
        Verdict ahead = (long) rota.days() * rota.workers().size() > MOST_CELLS_TRIED ? null : tryNext(reading);
        for (Strictness looser : EnumSet.complementOf(EnumSet.of(Strictness.ALL))) {
            if (ahead != null && !(ahead instanceof Verdict.Feasible)) {
                learnt = learner.learn(SpecFiles.isYaml(spec.path()), looser);
                reading = read(learnt, schedule);
                ahead = tryNext(reading);
            }
        }
        reading.diagnostics().forEach(each -> messages.warn(DiagnosticText.of(each)));
        files.add(spec.path(), spec.shownAs(), drafts.get(spec.path()));
        if (!isOwnLock) {
            files.add(lock, lockShown, drafts.get(lock));
        }
        return report(
                rota, learnt, isOwnLock ? null : keepsLayout ? "a copy of " + options.like() : "the rota as a grid");
    }

    private Rota read() throws Refusal {
        LocalDate first;
        try {
            first = options.firstDay().isEmpty() ? null : LocalDate.parse(options.firstDay());
        } catch (DateTimeParseException e) {
            throw new Refusal("the first day is a date such as 2027-03-01, not \"" + options.firstDay() + "\".", e);
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        Rota rota = RotaReader.read(
                Path.of(options.like()),
                options.like(),
                options.sheet().isEmpty() ? null : options.sheet(),
                new RotaReader.Hints(first),
                diagnostics);
        if (rota == null) {
            throw new Refusal("cannot read the rota.", diagnostics);
        }
        diagnostics.forEach(each -> messages.warn(DiagnosticText.of(each)));
        if (rota.shifts().size() > Shifts.MOST) {
            throw new Refusal(options.like() + " has " + rota.shifts().size()
                    + " different shifts, which is above the limit of " + Shifts.MOST + ".");
        }
        return rota;
    }

    /** A roster without dates starts on a Monday, so a rota that starts on another weekday needs some. */
    private Rota placed(Rota rota) {
        if (rota.firstDate() != null) {
            return rota;
        }
        DayOfWeek weekday = rota.firstWeekday();
        LocalDate first = weekday == null || weekday == DayOfWeek.MONDAY
                ? null
                : today.with(TemporalAdjusters.previousOrSame(weekday));
        List<String> notes = new ArrayList<>(rota.notes());
        notes.add("the rota has no dates"
                + (first == null ? "" : ", and is taken to start on " + first + ", which is the right weekday") + "; "
                + messages.either("--first-day", "-Ddodosp.firstDay") + " would give it its own");
        return new Rota(rota.title(), first, weekday, rota.days(), rota.workers(), rota.shifts(), notes, rota.times());
    }

    private Reading read(LearntSpec learnt, Schedule schedule) throws Refusal {
        drafts.put(spec.path(), NewFiles.encoded(learnt.text()));
        Reading reading = drafts.read(spec);
        Roster roster = reading.roster();
        if (roster == null) {
            throw new Refusal("a spec cannot say all that " + options.like() + " has:", reading.diagnostics());
        }
        List<Violation> broken = ScheduleChecker.broken(roster, schedule);
        if (!broken.isEmpty()) {
            throw new IllegalStateException(
                    "the rota breaks the learnt rule `" + broken.get(0).source().text() + "`");
        }
        return reading;
    }

    /** Drafts the committed schedule, and returns whether that is the user's own file. */
    private boolean commit(Reading reading, Schedule schedule) throws Refusal {
        Roster roster = Objects.requireNonNull(reading.roster());
        TextFile own = ownFile(roster, schedule);
        if (own != null) {
            drafts.put(lock, own);
            if (endsAlike(next(reading), schedule, roster.days())) {
                return true;
            }
        }
        drafts.put(lock, Drafts.committed(spec, roster, schedule));
        return false;
    }

    /** The rota's file, if it is text that reads as this schedule without a doubt. */
    private @Nullable TextFile ownFile(Roster roster, Schedule schedule) {
        TextFile text;
        try {
            text = FileSource.DISK.open(Path.of(options.like()));
        } catch (TextFile.Unreadable e) {
            return null;
        }
        List<Diagnostic> doubts = new ArrayList<>();
        CommittedScheduleFile read =
                CommittedScheduleFile.parse(lock, lockShown, text, roster, CommittedScheduleFile.NO_PAST, doubts);
        boolean same = read != null
                && doubts.isEmpty()
                && read.strangers().isEmpty()
                && read.reviewShifts().isEmpty()
                && read.plan().fills(roster)
                && IntStream.range(0, roster.workers())
                        .allMatch(worker -> read.plan().line(worker).equals(schedule.line(worker)));
        return same ? text : null;
    }

    /** The next period reads the committed schedule again, with less to go by. */
    private boolean endsAlike(Reading next, Schedule schedule, int days) {
        Roster roster = next.roster();
        return roster != null
                && next.diagnostics().stream().noneMatch(each -> each.file().equals(lockShown))
                && IntStream.range(0, roster.workers()).allMatch(worker -> {
                    History before = roster.staff().cohortOf(worker).rules().before();
                    return before != null
                            && IntStream.rangeClosed(1, Math.min(WEEK, days))
                                    .allMatch(back -> isSame(
                                            before.valueOn(-back),
                                            schedule.line(worker).value(days - back),
                                            roster));
                });
    }

    private static boolean isSame(int read, int worked, Roster roster) {
        return read == worked
                || (read == Line.SOME_SHIFT
                        && worked != Line.OFF
                        && !roster.shifts().areDeclared());
    }

    private Reading next(Reading reading) throws Refusal {
        Roster roster = Objects.requireNonNull(reading.roster());
        NextPeriod period = NextPeriod.after(roster.horizon(), null);
        String name = new PeriodNames(roster.horizon(), period).fileName(Spec.stem(spec.name()));
        return drafts.copy(
                spec, new NextSpec(reading, period, roster.workers(), true).edits(), NextRun.beside(spec, name));
    }

    private @Nullable Verdict tryNext(Reading reading) throws Refusal {
        Reading next = next(reading);
        return next.roster() == null ? null : Drafts.verdict(next, TimeLimit.parse(TimeLimit.DEFAULT_SECONDS));
    }

    private String report(Rota rota, LearntSpec learnt, @Nullable String committed) {
        LocalDate first = rota.firstDate();
        List<String> lines = new ArrayList<>();
        lines.add(Words.wrap(
                "",
                UserText.printable("Wrote " + spec.shownAs() + ": "
                        + Words.count(rota.workers().size(), "worker") + ", "
                        + Words.count(rota.days(), "day") + (first == null ? "" : " from " + first) + ", "
                        + (rota.shifts().isEmpty()
                                ? ""
                                : (rota.shifts().size() == 1 ? "the shift " : "the shifts ")
                                        + Words.series(rota.shifts(), "and") + ", ")
                        + (learnt.rules() == 0
                                ? "and the cover"
                                : "the cover and " + Words.count(learnt.rules(), "rule"))
                        + (learnt.preferred() == 0 ? "." : ", " + learnt.preferred() + " of them preferred.")),
                2));
        lines.add(UserText.printable(
                committed == null
                        ? lockShown + " is its committed schedule."
                        : "Wrote " + lockShown + ", " + committed + ". It is the committed schedule."));
        lines.add("\nAssumed, or not known:");
        learnt.unknown().forEach(phrase -> lines.add(Words.wrap("  - ", UserText.printable(phrase), 4)));
        return String.join("\n", lines);
    }
}
