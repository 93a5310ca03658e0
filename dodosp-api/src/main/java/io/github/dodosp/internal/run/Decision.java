package io.github.dodosp.internal.run;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.dsl.Lock;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.engine.Replanner;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Plan;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.paper.ComplexityTable;
import io.github.dodosp.internal.replan.Past;
import io.github.dodosp.internal.report.Breach;
import io.github.dodosp.internal.report.Commitment;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.ViolationText;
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
final class Decision {

    private final Path file;
    private final String shownAs;
    private final Reading reading;
    private final InputFiles files;
    private final Question question;
    private final List<Diagnostic> diagnostics;
    private final Deadline deadline;
    private final long start = System.nanoTime();

    /** Null until the committed schedule has been read. */
    private @Nullable Lock committed;

    Decision(Path file, String shownAs, Reading reading, InputFiles files, Question question) {
        this.files = files;
        this.file = file;
        this.shownAs = shownAs;
        this.reading = reading;
        this.question = question;
        diagnostics = new ArrayList<>(reading.diagnostics());
        deadline = Deadline.after(question.timeLimit());
    }

    Result result() {
        Result.Answer answer = answer(Objects.requireNonNull(reading.roster()));
        Result result = new Result(shownAs, diagnostics, answer);
        return question.goal().givesSchedules() ? polished(result, deadline) : result;
    }

    /** The result of an update, with the file that is to be written for it. */
    Proposal proposal() {
        Result result = result();
        if (!(result.answer() instanceof Result.Solved solved)
                || solved.commitment() == null
                || !solved.commitment().isNew()) {
            return new Proposal(result, null);
        }
        ScheduleWriter writer = new ScheduleWriter(
                SpecFiles.lockOf(file),
                solved.commitment().file(),
                solved.roster(),
                Objects.requireNonNull(solved.schedule()),
                from(solved.roster().horizon()),
                diagnostics);
        ScheduleFile written = committed == null ? writer.create() : writer.edit(committed);
        return new Proposal(new Result(shownAs, diagnostics, written == null ? new Result.Refused() : solved), written);
    }

    /** With a schedule that was merely found improved, and any schedule marked as one to hand out. */
    static Result polished(Result result, Deadline deadline) {
        if (!(result.answer() instanceof Result.Solved solved) || solved.polished() || solved.schedule() == null) {
            return result;
        }
        long start = System.nanoTime();
        Commitment commitment = solved.commitment();
        boolean isFirst = commitment == null || commitment.action() == Commitment.Action.CREATED;
        Outcome outcome = isFirst ? Engine.improve(solved.outcome(), Plan.NONE, deadline) : solved.outcome();
        Duration elapsed = solved.elapsed().plusNanos(System.nanoTime() - start);
        return new Result(
                result.file(),
                result.diagnostics(),
                new Result.Solved(outcome, false, List.of(), elapsed, true, commitment));
    }

    private Result.Answer answer(Roster spec) {
        if (question.goal() == Question.Goal.SIZE) {
            return new Result.Solved(Engine.size(spec, question.explain(), deadline), true, List.of(), elapsed());
        }
        // The number of minimal workers is known only after the search.
        String tooLarge = isUpdate() && !spec.staff().minimal() ? ScheduleWriter.refusal(spec) : null;
        if (tooLarge != null) {
            return refuse(tooLarge);
        }
        boolean exists = files.exists(SpecFiles.lockOf(file));
        Outcome first = !exists || spec.staff().minimal() ? Engine.check(spec, question.explain(), deadline) : null;
        if (first != null && !(first.verdict() instanceof Verdict.Feasible && (exists || isUpdate()))) {
            return solved(first, null);
        }
        Roster roster = first == null ? spec : first.roster();
        tooLarge = isUpdate() ? ScheduleWriter.refusal(roster) : null;
        if (tooLarge != null) {
            return refuse(tooLarge);
        }
        if (first != null && !exists) {
            return solved(first, Commitment.created(Lock.shownBeside(file, shownAs)));
        }
        Lock lock = Lock.read(file, shownAs, roster, from(roster.horizon()), files, diagnostics);
        if (question.from().past(roster.horizon()) < 0) {
            return refuse(Today.NO_DATES);
        }
        if (lock != null && isUpdate()) {
            diagnostics.addAll(lock.reviewRenames());
        }
        if (lock == null || diagnostics.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR)) {
            return new Result.Refused();
        }
        committed = lock;
        return hold(roster, lock, lock.past());
    }

    /** The first day that is not past. It can lie outside the roster, as days of the committed schedule can. */
    private int from(Horizon horizon) {
        Today today = question.from();
        LocalDate date = today.date();
        LocalDate first = horizon.start();
        if (date == null || first == null) {
            return today.equals(Today.NONE) || date != null ? Lock.NO_PAST : today.number() - 1;
        }
        return (int) Math.max(Lock.NO_PAST, Math.min(Integer.MAX_VALUE, date.toEpochDay() - first.toEpochDay()));
    }

    private Result.Answer hold(Roster roster, Lock lock, Past past) {
        List<Breach> breaches =
                new ArrayList<>(ViolationText.misfits(roster, reading.daysRule(), lock.plan(), lock.strangers()));
        Past.Standing standing =
                lock.plan().fills(roster) ? past.hold(roster) : new Past.Standing(List.of(), List.of());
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
                                    ? Commitment.Action.HELD
                                    : lock.isCurrent() ? Commitment.Action.KEPT : Commitment.Action.REWRITTEN));
        }
        if (isUpdate()) {
            return mend(roster, lock, past);
        }
        Outcome outcome = Replanner.check(roster, past, question.explain(), deadline);
        if (outcome.verdict() instanceof Verdict.Infeasible) {
            return solved(outcome, past::frozen, null);
        }
        warn(roster, standing);
        String from = question.from().equals(Today.NONE) ? "" : question.from().toString();
        return new Result.Violated(roster, outcome.complexity(), lock.file(), lock.plan(), from, breaches, elapsed());
    }

    private Result.Answer mend(Roster roster, Lock lock, Past past) {
        if (past.days() > 0 && roster.edges() == Edges.ROTATING) {
            return refuse("a rotation comes round again, so its days cannot be frozen; run update without from");
        }
        Outcome outcome = Replanner.update(roster, past, deadline);
        if (outcome.verdict() instanceof Verdict.Feasible feasible) {
            Plan mended = Plan.of(feasible.schedule(), roster.days(), past.rules());
            warn(roster, new Past(mended, past.days(), past.rules()).hold(roster));
            return solved(outcome, commitment(lock, Commitment.Action.REWRITTEN));
        }
        boolean blocked = outcome.roster().horizon().past() > 0 && outcome.verdict() instanceof Verdict.Infeasible;
        return solved(outcome, past::frozen, blocked ? commitment(lock, Commitment.Action.BLOCKED) : null);
    }

    private void warn(Roster roster, Past.Standing standing) {
        for (Breach breach : ViolationText.breaches(roster, standing.forgiven())) {
            Rule rule = breach.rule();
            diagnostics.add(new Diagnostic(
                    Diagnostic.Severity.WARNING,
                    rule.file(),
                    rule.line(),
                    rule.column(),
                    "broken in the past: " + breach.message(),
                    ""));
        }
    }

    private static Commitment commitment(Lock lock, Commitment.Action action) {
        return new Commitment(lock.file(), action, lock.plan(), lock.spellings(), lock.strangers(), lock.removedDays());
    }

    private Result.Solved solved(Outcome outcome, @Nullable Commitment commitment) {
        return solved(outcome, UnaryOperator.identity(), commitment);
    }

    /** Only those repairs stay that work for the roster which is {@code derived} from the edited spec. */
    private Result.Solved solved(Outcome outcome, UnaryOperator<Roster> derived, @Nullable Commitment commitment) {
        List<EditedRepair> repairs = RepairEdits.proved(reading, outcome, derived);
        Outcome offered =
                outcome.withRepairs(repairs.stream().map(EditedRepair::repair).toList());
        return new Result.Solved(offered, false, repairs, elapsed(), false, commitment);
    }

    private Result.Answer refuse(String message) {
        diagnostics.add(new Diagnostic(Diagnostic.Severity.ERROR, shownAs, 1, 1, message, ""));
        return new Result.Refused();
    }

    private boolean isUpdate() {
        return question.goal() == Question.Goal.UPDATE;
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
