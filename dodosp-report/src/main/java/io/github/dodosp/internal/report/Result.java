package io.github.dodosp.internal.report;

import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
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
 */
public record Result(String file, List<Diagnostic> diagnostics, Answer answer) {
    /** The most cells of a schedule that is listed worker by worker. */
    public static final long CELL_LIMIT = 50_000_000;

    public Result {
        diagnostics = List.copyOf(diagnostics);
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
     */
    public record Solved(Outcome outcome, boolean sizing, List<EditedRepair> repairs, Duration elapsed)
            implements Answer {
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

    /** A fault of ours, which claims nothing about the roster. */
    public record Faulted(Throwable cause) implements Answer {}

    public Status status() {
        if (answer instanceof Solved solved) {
            if (solved.verdict() instanceof Verdict.Feasible) {
                return Status.FEASIBLE;
            }
            return solved.verdict() instanceof Verdict.Infeasible ? Status.INFEASIBLE : Status.UNDECIDED;
        }
        return answer instanceof Refused ? Status.INVALID : Status.UNDECIDED;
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
    public Result with(Diagnostic.Severity severity, String message) {
        List<Diagnostic> all = new ArrayList<>(diagnostics);
        all.add(new Diagnostic(severity, file, 1, 1, message, ""));
        return new Result(file, all, answer);
    }
}
