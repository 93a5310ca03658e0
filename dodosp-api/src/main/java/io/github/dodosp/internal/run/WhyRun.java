package io.github.dodosp.internal.run;

import io.github.dodosp.internal.analysis.cell.Alternatives;
import io.github.dodosp.internal.analysis.replan.Past;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.report.CommittedScheduleStatus;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.why.WhyResult;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Alternative;
import io.github.dodosp.internal.verdict.LowerBound;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The command {@code why}: what else one worker could do on one day of the schedule that the user has. It writes nothing. */
public final class WhyRun {
    private static final long MOST_CELLS = 1_000_000;

    /** Prints the answer. A spec that has no valid schedule to ask about goes to the listener, as that of a check does. */
    public interface Printer {
        void print(WhyResult answer) throws IOException;
    }

    private final SolveOptions options;
    private final Listener listener;
    private final Printer printer;

    public WhyRun(SolveOptions options, Listener listener, Printer printer) {
        this.options = options;
        this.listener = listener;
        this.printer = printer;
    }

    public Exit answer(Spec spec, CellQuestion question) throws IOException {
        LoadedSpec loaded = LoadedSpec.read(spec.path(), spec.shownAs());
        List<WhyResult> answers = new ArrayList<>();
        Result result = Progress.during(
                spec.shownAs(),
                listener::progress,
                () -> LoadedSpec.guarded(spec.shownAs(), List.of(), () -> decide(spec, loaded, question, answers)));
        if (answers.isEmpty()) {
            listener.decided(result);
            return Exit.of(result);
        }
        printer.print(answers.get(0));
        return answers.get(0).options().stream().anyMatch(Alternative.Undecided.class::isInstance)
                ? Exit.UNDECIDED
                : Exit.FEASIBLE;
    }

    /** Returns the spec's own result, and adds the answer if there is one. */
    private Result decide(Spec spec, LoadedSpec loaded, CellQuestion question, List<WhyResult> answers) {
        Result checked = loaded.decide(options(SolveOptions.Goal.CHECK, true));
        if (checked.status() != Status.FEASIBLE || checked.hasErrors()) {
            return checked;
        }
        try {
            answers.add(answer(checked, question));
            return checked;
        } catch (CellQuestion.Misfit e) {
            return new Result(spec.shownAs(), checked.diagnostics(), new Result.Refused())
                    .with(Diagnostic.Severity.ERROR, e.code, String.valueOf(e.getMessage()));
        }
    }

    private WhyResult answer(Result checked, CellQuestion question) throws CellQuestion.Misfit {
        Result.Solved first = (Result.Solved) checked.answer();
        Roster spec = first.roster();
        int worker = question.workerIn(spec.staff());
        int day = question.dayIn(spec.horizon());
        if ((long) spec.days() * spec.workers() > MOST_CELLS) {
            throw new CellQuestion.Misfit(Code.LIMIT, "why takes schedules of at most 1,000,000 cells");
        }
        Roster roster = withPast(first, day);
        Result result = LoadedSpec.polish(checked, options(SolveOptions.Goal.GENERATE, false));
        if (result.answer() instanceof Result.Faulted faulted) {
            throw new IllegalStateException(faulted.cause().getMessage(), faulted.cause());
        }
        Result.Solved solved = (Result.Solved) result.answer();
        Schedule schedule = Objects.requireNonNull(solved.schedule()).withLeavers(List.of());
        LowerBound bound = solved.outcome().lowerBound();
        Alternatives alternatives = Engine.alternatives(roster, schedule, bound == null ? 0 : bound.value());

        Deadline deadline = options.deadline();
        int own = schedule.line(worker).value(day);
        List<Integer> values = IntStream.rangeClosed(1, roster.shifts().values())
                .map(value -> value % roster.shifts().values())
                .filter(value -> value != own)
                .boxed()
                .toList();
        List<Alternative> found = new ArrayList<>();
        boolean cutShort = solved.outcome().cutShort();
        for (int value : values) {
            Deadline share = deadline.sooner(1.0 / (values.size() - found.size()));
            found.add(alternatives.of(worker, day, value, share));
            cutShort |= share.hasPassed();
        }
        long saving = found.stream().anyMatch(WhyRun::isCheaper)
                        && alternatives.of(worker, day, own, deadline) instanceof Alternative.Possible same
                ? -same.extra()
                : 0;
        return new WhyResult(result, roster, schedule, worker, day, found, saving, cutShort || deadline.hasPassed());
    }

    private static boolean isCheaper(Alternative option) {
        return WhyResult.Finding.of(option) == WhyResult.Finding.CHEAPER;
    }

    /** Only a committed schedule has a past. */
    private Roster withPast(Result.Solved solved, int day) throws CellQuestion.Misfit {
        CommittedScheduleStatus committed = solved.commitment();
        Roster roster = solved.roster();
        int gone = committed == null ? 0 : options.from().past(roster.horizon());
        if (committed == null || gone <= 0) {
            return roster;
        }
        if (roster.edges() == Edges.ROTATING) {
            throw new CellQuestion.Misfit(
                    Code.NOT_APPLICABLE,
                    "a rotation comes round again, so its days cannot be frozen; run why without from");
        }
        if (day < gone) {
            throw new CellQuestion.Misfit(
                    Code.NOT_APPLICABLE,
                    "that day is past, and cannot change; ask about a later one, or give an earlier from");
        }
        CommittedSchedule plan = committed.earlier();
        return new Past(
                        plan,
                        gone,
                        worker ->
                                Objects.requireNonNull(plan.rows().get(worker)).source())
                .frozen(roster);
    }

    private SolveOptions options(SolveOptions.Goal goal, boolean explain) {
        return new SolveOptions(
                goal, options.timeLimit(), explain, options.from(), options.effort(), false, options.watcher());
    }
}
