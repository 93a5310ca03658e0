package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.TableSummary;
import io.github.dodosp.internal.verdict.Complexity;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that came of one spec.
 *
 * @param file the spec's path as it is shown
 * @param diagnostics what was wrong with the input, or with writing its files
 * @param tables what was read from the tables that the spec names
 */
public record Result(String file, List<Diagnostic> diagnostics, Answer answer, List<TableSummary> tables) {
    /** The most cells of a schedule that is listed worker by worker. */
    public static final long CELL_LIMIT = 50_000_000;

    public Result {
        diagnostics = List.copyOf(diagnostics);
        tables = List.copyOf(tables);
    }

    public Result(String file, List<Diagnostic> diagnostics, Answer answer) {
        this(file, diagnostics, answer, List.of());
    }

    public Result withTables(List<TableSummary> read) {
        return new Result(file, diagnostics, answer, read);
    }

    /** How far the spec got. */
    public sealed interface Answer {}

    /** The input is bad, and the diagnostics say why. */
    public record Refused() implements Answer {}

    /**
     * The engine ran for {@code elapsed}.
     *
     * @param sizing whether the question was how many workers the roster can have
     * @param repairs those of the outcome's whose edited spec has been read again and has passed the checker
     * @param polished whether the schedule is one to hand out, and not just the first that was found
     * @param costs those of a schedule that is committed or handed out, where the spec has preferred rules
     * @param nearest from {@code generate}, where there is no schedule
     */
    public record Solved(
            Outcome outcome,
            boolean sizing,
            List<EditedRepair> repairs,
            Duration elapsed,
            boolean polished,
            @Nullable CommittedScheduleStatus commitment,
            @Nullable Costs costs,
            @Nullable Nearest nearest)
            implements Answer {
        public Solved(
                Outcome outcome,
                boolean sizing,
                List<EditedRepair> repairs,
                Duration elapsed,
                boolean polished,
                @Nullable CommittedScheduleStatus commitment,
                @Nullable Costs costs) {
            this(outcome, sizing, repairs, elapsed, polished, commitment, costs, null);
        }

        public Solved(Outcome outcome, boolean sizing, List<EditedRepair> repairs, Duration elapsed) {
            this(outcome, sizing, repairs, elapsed, false, null, null);
        }

        public Solved withCosts(@Nullable Costs other) {
            return new Solved(outcome, sizing, repairs, elapsed, polished, commitment, other, nearest);
        }

        public Solved withNearest(Nearest other) {
            return new Solved(outcome, sizing, repairs, elapsed, polished, commitment, costs, other);
        }

        /** The wishes that a schedule to hand out does not grant, each with just the days on which it does not. */
        public List<Wish> deniedWishes() {
            Schedule schedule = schedule();
            if (!polished || schedule == null) {
                return List.of();
            }
            return roster().wishes().stream()
                    .map(wish -> wish.deniedBy(schedule.line(wish.worker())))
                    .filter(wish -> !wish.days().isEmpty())
                    .toList();
        }

        public Solved {
            repairs = List.copyOf(repairs);
        }

        public Roster roster() {
            return outcome.roster();
        }

        public Verdict verdict() {
            return outcome.verdict();
        }

        public boolean isPastCellLimit() {
            return (long) roster().days() * roster().workers() > CELL_LIMIT;
        }

        public @Nullable Schedule schedule() {
            return verdict() instanceof Verdict.Feasible feasible ? feasible.schedule() : null;
        }
    }

    /**
     * The committed schedule, which is shown as {@code lock}, breaks rules of a spec that is not known to be infeasible.
     *
     * @param from the first day that may change, as a command takes it, or empty
     * @param costs where the spec has preferred rules, and the schedule has all its workers and days
     * @param isCommitted false for a file that was named in place of the committed schedule
     */
    public record Violated(
            Roster roster,
            Complexity complexity,
            String lock,
            CommittedSchedule plan,
            String from,
            List<ViolationMessage> breaches,
            @Nullable Costs costs,
            Duration elapsed,
            boolean isCommitted)
            implements Answer {
        public Violated {
            breaches = List.copyOf(breaches);
        }
    }

    /** A fault of ours, which claims nothing about the roster. */
    public record Faulted(Throwable cause) implements Answer {}

    public Status status() {
        if (answer instanceof Solved solved) {
            if (solved.verdict() instanceof Verdict.Feasible) {
                return Status.FEASIBLE;
            }
            return solved.verdict() instanceof Verdict.Infeasible ? Status.INFEASIBLE : Status.UNDECIDED;
        }
        return answer instanceof Refused
                ? Status.INVALID
                : answer instanceof Violated ? Status.VIOLATED : Status.UNDECIDED;
    }

    /** Whether more time might give a better result. */
    public boolean isHurried() {
        return status() == Status.UNDECIDED
                || (answer instanceof Solved solved && solved.outcome().cutShort());
    }

    public boolean hasErrors() {
        for (Diagnostic diagnostic : diagnostics) {
            if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
                return true;
            }
        }
        return false;
    }

    /** This result with one more diagnostic, which concerns the whole spec. */
    public Result with(Diagnostic.Severity severity, Code code, String message) {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.add(Diagnostic.ofFile(severity, code, file, message));
        return new Result(file, all, answer, tables);
    }
}
