package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.dsl.CommittedScheduleFile;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.schedule.ScheduleSheets;
import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.engine.Rebalancer;
import io.github.dodosp.internal.engine.Replanner;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Costs;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.ViolationMessage;
import io.github.dodosp.internal.report.text.CostText;
import io.github.dodosp.internal.report.text.ViolationText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.GivenSchedule;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Answers one question about one spec that has no error, from its committed schedule if it has one. It writes nothing. */
final class SpecSolver {

    private final Path file;
    private final String shownAs;
    private final Reading reading;
    private final InputFiles files;
    private final SolveOptions options;
    private final List<Diagnostic> diagnostics;
    private final Deadline deadline;
    private final long start = System.nanoTime();

    /** Null until the committed schedule has been read. */
    private @Nullable CommittedScheduleFile committed;

    /** Null unless a schedule is judged in place of the committed one. */
    private @Nullable GivenSchedule given;

    SpecSolver(Path file, String shownAs, Reading reading, InputFiles files, SolveOptions options) {
        this.files = files;
        this.file = file;
        this.shownAs = shownAs;
        this.reading = reading;
        this.options = options;
        diagnostics = new ArrayList<>(reading.diagnostics());
        deadline = options.deadline();
    }

    Result result() {
        Result.Answer answer = answer(Objects.requireNonNull(reading.roster()));
        Result result = NearestResult.added(new Result(shownAs, diagnostics, answer), options, deadline);
        return options.goal().givesSchedules() ? Polisher.polished(result, options, deadline) : result;
    }

    /** The result of a check of this schedule, in place of the committed one. */
    Result judge(GivenSchedule schedule) {
        given = schedule;
        return result();
    }

    /** The result of an update, with the file that is to be written for it. */
    ProposedUpdate proposal() {
        Result result = result();
        if (!(result.answer() instanceof Result.Solved solved)
                || solved.commitment() == null
                || !solved.commitment().isNew()) {
            return new ProposedUpdate(result, null);
        }
        ScheduleWriter writer = new ScheduleWriter(
                SpecFiles.lockOf(file),
                solved.commitment().file(),
                solved.roster(),
                Objects.requireNonNull(solved.schedule()),
                from(solved.roster().horizon()),
                diagnostics);
        ScheduleBytes written = committed == null ? writer.create() : writer.edit(committed);
        return new ProposedUpdate(
                new Result(shownAs, diagnostics, written == null ? new Result.Refused() : solved), written);
    }

    private Result.Answer answer(Roster spec) {
        if (options.goal() == SolveOptions.Goal.SIZE) {
            return new Result.Solved(Engine.size(spec, options.explain(), deadline), true, List.of(), elapsed());
        }
        // The number of minimal workers is known only after the search.
        String tooLarge = isUpdate() && !spec.staff().minimal() ? ScheduleWriter.refusal(spec) : null;
        if (tooLarge != null) {
            return refuse(Code.LIMIT, tooLarge);
        }
        boolean exists = given != null || files.exists(SpecFiles.lockOf(file));
        Outcome first = !exists || spec.staff().minimal() ? Engine.check(spec, options.explain(), deadline) : null;
        if (first != null && !(first.verdict() instanceof Verdict.Feasible && (exists || isUpdate()))) {
            return solved(first, null);
        }
        Roster roster = first == null ? spec : first.roster();
        tooLarge = isUpdate() ? ScheduleWriter.refusal(roster) : null;
        if (tooLarge != null) {
            return refuse(Code.LIMIT, tooLarge);
        }
        if (first != null && !exists) {
            return solved(first, CommittedScheduleStatus.created(CommittedScheduleFile.shownBeside(file, shownAs)));
        }
        CommittedScheduleFile lock = readSchedule(roster);
        if (options.from().past(roster.horizon()) < 0) {
            return refuse(Code.NOT_APPLICABLE, FirstOpenDay.NO_DATES);
        }
        if (lock != null) {
            diagnostics.addAll(isUpdate() ? lock.reviewRenames() : lock.reviewShifts());
        }
        if (lock == null || diagnostics.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
            return new Result.Refused();
        }
        committed = lock;
        return isUpdate() && (options.rebalance() || !lock.reviewShifts().isEmpty())
                ? mend(roster, lock, lock.past())
                : hold(roster, lock, lock.past());
    }

    private @Nullable CommittedScheduleFile readSchedule(Roster roster) {
        int from = from(roster.horizon());
        if (given == null) {
            return CommittedScheduleFile.read(file, shownAs, roster, from, files, diagnostics);
        }
        TableFile sheet = ScheduleSheets.open(given.path(), given.shownAs(), given.sheet(), files, diagnostics);
        return sheet == null ? null : CommittedScheduleFile.given(sheet, roster, from, diagnostics);
    }

    /** The first day that is not past. It can lie outside the roster, as days of the committed schedule can. */
    private int from(Horizon horizon) {
        FirstOpenDay firstOpen = options.from();
        LocalDate date = firstOpen.date();
        LocalDate first = horizon.start();
        if (date == null || first == null) {
            return firstOpen.equals(FirstOpenDay.NONE) || date != null
                    ? CommittedScheduleFile.NO_PAST
                    : firstOpen.number() - 1;
        }
        return (int) Math.max(
                CommittedScheduleFile.NO_PAST, Math.min(Integer.MAX_VALUE, date.toEpochDay() - first.toEpochDay()));
    }

    private Result.Answer hold(Roster roster, CommittedScheduleFile lock, Past past) {
        List<ViolationMessage> breaches =
                new ArrayList<>(ViolationText.misfits(roster, reading.daysSource(), lock.plan(), lock.strangers()));
        Past.Judgement standing =
                lock.plan().fills(roster) ? past.hold(roster) : new Past.Judgement(List.of(), List.of());
        breaches.addAll(ViolationText.breaches(roster, standing.broken()));
        if (lock.plan().fills(roster) && standing.broken().isEmpty() && (breaches.isEmpty() || isUpdate())) {
            warn(roster, standing);
            Verdict verdict = new Verdict.Feasible(lock.plan().schedule(roster.workers()), Method.COMMITTED);
            Outcome outcome = Outcome.of(past.allowingForLeavers(roster), verdict, ComplexityTable.classify(roster));
            return solved(
                            outcome,
                            commitment(
                                    lock,
                                    !isUpdate()
                                            ? given == null
                                                    ? CommittedScheduleStatus.Action.HELD
                                                    : CommittedScheduleStatus.Action.GIVEN
                                            : lock.isCurrent()
                                                    ? CommittedScheduleStatus.Action.KEPT
                                                    : CommittedScheduleStatus.Action.REWRITTEN))
                    .withCosts(costs(roster, past));
        }
        if (isUpdate()) {
            return mend(roster, lock, past);
        }
        Outcome outcome = Replanner.check(roster, past, options.explain(), deadline);
        if (outcome.verdict() instanceof Verdict.Infeasible) {
            return solved(outcome, past::frozen, null);
        }
        warn(roster, standing);
        String from =
                options.from().equals(FirstOpenDay.NONE) ? "" : options.from().toString();
        return new Result.Violated(
                roster,
                outcome.complexity(),
                lock.file(),
                lock.plan(),
                from,
                breaches,
                costs(roster, past),
                elapsed(),
                given == null);
    }

    private Result.Answer mend(Roster roster, CommittedScheduleFile lock, Past past) {
        if (past.days() > 0 && roster.edges() == Edges.ROTATING) {
            return refuse(
                    Code.NOT_APPLICABLE,
                    "a rotation comes round again, so its days cannot be frozen; run update without from");
        }
        Outcome fewest = Replanner.update(roster, past, deadline);
        Outcome outcome = options.rebalance() ? rebalanced(roster, past, fewest) : fewest;
        if (outcome.verdict() instanceof Verdict.Feasible feasible) {
            CommittedSchedule mended = CommittedSchedule.of(feasible.schedule(), roster.days(), past.sources());
            Past after = new Past(mended, past.days(), past.sources());
            warn(roster, after.hold(roster));
            CommittedScheduleStatus rewritten = commitment(lock, CommittedScheduleStatus.Action.REWRITTEN);
            boolean same = options.rebalance()
                    && lock.plan().fills(roster)
                    && lock.isCurrent()
                    && lock.reviewShifts().isEmpty()
                    && rewritten.changes(roster, feasible.schedule()) == 0;
            return solved(outcome, same ? commitment(lock, CommittedScheduleStatus.Action.KEPT) : rewritten)
                    .withCosts(costs(roster, after));
        }
        boolean blocked = outcome.roster().horizon().past() > 0 && outcome.verdict() instanceof Verdict.Infeasible;
        return solved(outcome, past::frozen, blocked ? commitment(lock, CommittedScheduleStatus.Action.BLOCKED) : null);
    }

    private Outcome rebalanced(Roster roster, Past past, Outcome mended) {
        if (!(mended.verdict() instanceof Verdict.Feasible feasible)) {
            return mended;
        }
        Rebalancer.Result even = Rebalancer.rebalance(roster, past, feasible.schedule(), deadline);
        if (even.miss() > 0) {
            diagnostics.add(Diagnostic.ofFile(
                    Diagnostic.Severity.WARNING,
                    Code.NO_EFFECT,
                    shownAs,
                    "no schedule with even shares was found: a worker is still "
                            + (even.miss() == 1 ? "1 day" : even.miss() + " days") + " from theirs"));
        }
        for (int worker : even.unshared()) {
            diagnostics.add(
                    Diagnostic.ofFile(
                            Diagnostic.Severity.WARNING,
                            Code.NO_EFFECT,
                            shownAs,
                            UserText.worker(roster, worker)
                                    + " still has no shifts: work is shared only among workers with the same bounds. Add the name"
                                    + " to the group of those who work as much, or give it a minimum such as `on per week: 3..`"));
        }
        return new Outcome(
                mended.roster(),
                new Verdict.Feasible(even.schedule(), feasible.method()),
                mended.complexity(),
                null,
                List.of(),
                List.of(),
                deadline.hasPassed());
    }

    /** Of a committed schedule, its past days included. */
    private static @Nullable Costs costs(Roster roster, Past past) {
        return roster.hasPreferredRules() && past.plan().fills(roster)
                ? CostText.costs(past.allowingForLeavers(roster), past.plan().schedule(roster.workers()), null)
                : null;
    }

    private void warn(Roster roster, Past.Judgement standing) {
        for (ViolationMessage breach : ViolationText.breaches(roster, standing.forgiven())) {
            SourceRef rule = breach.source();
            diagnostics.add(Diagnostic.at(
                    Diagnostic.Severity.WARNING,
                    Code.BROKEN_IN_PAST,
                    rule.file(),
                    rule.line(),
                    rule.column(),
                    "broken in the past: " + breach.message()));
        }
    }

    private static CommittedScheduleStatus commitment(
            CommittedScheduleFile lock, CommittedScheduleStatus.Action action) {
        return new CommittedScheduleStatus(
                lock.file(), action, lock.plan(), lock.spellings(), lock.strangers(), lock.removedDays());
    }

    private Result.Solved solved(Outcome outcome, @Nullable CommittedScheduleStatus commitment) {
        return solved(outcome, UnaryOperator.identity(), commitment);
    }

    /** Only those repairs stay that work for the roster which is {@code derived} from the edited spec. */
    private Result.Solved solved(
            Outcome outcome, UnaryOperator<Roster> derived, @Nullable CommittedScheduleStatus commitment) {
        List<EditedRepair> repairs = RepairEdits.proved(reading, outcome, derived);
        Outcome offered =
                outcome.withRepairs(repairs.stream().map(EditedRepair::repair).toList());
        return new Result.Solved(offered, false, repairs, elapsed(), false, commitment, null);
    }

    private Result.Answer refuse(Code code, String message) {
        diagnostics.add(Diagnostic.ofFile(Diagnostic.Severity.ERROR, code, shownAs, message));
        return new Result.Refused();
    }

    private boolean isUpdate() {
        return options.goal() == SolveOptions.Goal.UPDATE;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
