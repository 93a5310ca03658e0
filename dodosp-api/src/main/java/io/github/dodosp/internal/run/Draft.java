package io.github.dodosp.internal.run;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Diagnostic;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.EditedRepair;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.verdict.Outcome;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A spec that has been read and not yet decided. A fault of ours in either step becomes its result. */
public final class Draft {
    private final String shownAs;
    private final Reading reading;
    private final @Nullable Throwable fault;

    private Draft(String shownAs, Reading reading, @Nullable Throwable fault) {
        this.shownAs = shownAs;
        this.reading = reading;
        this.fault = fault;
    }

    public static Draft read(Path file, String shownAs) {
        try {
            return new Draft(shownAs, SpecReader.read(file, shownAs), null);
        } catch (RuntimeException | VirtualMachineError e) {
            return new Draft(shownAs, new Reading(null, List.of(), List.of(file)), e);
        }
    }

    /** The files that were read, the spec first. */
    List<Path> inputs() {
        return reading.inputs();
    }

    public Result decide(Question question) {
        if (question.sizing()) {
            return new Draft(shownAs, reading.identicalOnly(), fault)
                    .decide(
                            true,
                            roster -> Engine.size(roster, question.explain(), Deadline.after(question.timeLimit())));
        }
        return decide(false, roster -> Engine.check(roster, question.explain(), Deadline.after(question.timeLimit())));
    }

    Result decide(boolean sizing, Function<Roster, Outcome> solver) {
        Roster roster = reading.roster();
        if (roster == null) {
            return fault == null ? result(new Result.Refused()) : faulted(fault);
        }
        long start = System.nanoTime();
        try {
            Outcome outcome = solver.apply(roster);
            List<EditedRepair> repairs = RepairEdits.proved(reading, outcome);
            return result(new Result.Solved(outcome, sizing, repairs, Duration.ofNanos(System.nanoTime() - start)));
        } catch (RuntimeException | VirtualMachineError e) {
            return faulted(e);
        }
    }

    private Result result(Result.Answer answer) {
        return new Result(shownAs, reading.diagnostics(), answer);
    }

    private Result faulted(Throwable cause) {
        return result(new Result.Faulted(cause)).with(Diagnostic.Severity.ERROR, describe(cause));
    }

    /** A fault of ours in the user's words. */
    public static String describe(Throwable cause) {
        return cause instanceof OutOfMemoryError
                ? "dodosp ran out of memory. Give Java more, as in -Xmx2g."
                : "a fault in dodosp, not in the spec. Please report it with the spec: "
                        + Objects.requireNonNullElse(
                                cause.getMessage(), cause.getClass().getSimpleName());
    }
}
