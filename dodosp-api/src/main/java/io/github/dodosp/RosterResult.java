package io.github.dodosp;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.report.text.ResultText;
import io.github.dodosp.internal.report.text.TerminalStyle;
import java.io.IOException;
import java.util.List;

/** The answer for one spec. It is immutable and may be shared between threads. */
public final class RosterResult {
    /** The answer in a word. Later releases may add to these. */
    public enum Status {
        /** There is a schedule. */
        FEASIBLE,
        /** There is a proof that no schedule exists. */
        INFEASIBLE,
        /** Time ran out, and nothing is claimed. */
        UNDECIDED,
        /** The schedule that is committed beside the spec breaks a rule. */
        VIOLATED,
        /** The spec could not be read, or has errors. */
        INVALID
    }

    private final Result result;

    RosterResult(Result result) {
        this.result = result;
    }

    /** {@return the answer in a word} */
    public Status status() {
        return switch (result.status()) {
            case FEASIBLE -> Status.FEASIBLE;
            case INFEASIBLE -> Status.INFEASIBLE;
            case UNDECIDED -> Status.UNDECIDED;
            case VIOLATED -> Status.VIOLATED;
            case INVALID -> Status.INVALID;
        };
    }

    /** {@return the schedule and its costs, the proofs and repairs, or the broken rules, as values} */
    public RosterVerdict verdict() {
        return PublicValues.verdict(result);
    }

    /** {@return the errors and warnings about the spec, its tables and its committed schedule} */
    public List<RosterDiagnostic> diagnostics() {
        return PublicValues.diagnostics(result.diagnostics());
    }

    /**
     * Prints for people: errors and warnings, then the schedule as a grid or the proof that there is none.
     *
     * @param out where the text goes; it is neither flushed nor closed
     * @throws IOException if {@code out} does
     */
    public void print(Appendable out) throws IOException {
        ResultText.diagnostics(result, out);
        ResultText.verdict(result, TerminalStyle.PLAIN, out);
    }

    /**
     * Prints for programs: the line of JSON that {@code dodosp generate --json} gives.
     *
     * @param out where the text goes; it is neither flushed nor closed
     * @throws IOException if {@code out} does
     */
    public void printJson(Appendable out) throws IOException {
        JsonResult.write(result, new JsonResult.Options(true, false, ""), out);
    }
}
