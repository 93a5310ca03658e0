package io.github.dodosp.internal.report.text;

import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Prints a result in its two parts, which a terminal keeps on two streams. */
public final class ResultText {
    private ResultText() {}

    public static void diagnostics(Result result, Appendable out) throws IOException {
        for (Diagnostic diagnostic : result.diagnostics()) {
            out.append(DiagnosticText.of(diagnostic)).append('\n');
        }
    }

    /** Prints the verdict, if there is one, and the schedule if there is a screen to draw it on. */
    public static void verdict(Result result, @Nullable TerminalStyle screen, Appendable out) throws IOException {
        verdict(result, VerdictText::of, screen, out);
    }

    /** The same with every row of its proofs. */
    public static void verdictInFull(Result result, @Nullable TerminalStyle screen, Appendable out) throws IOException {
        verdict(
                result,
                (file, solved) -> VerdictText.inFull(file, solved) + UnavoidableText.working(solved),
                screen,
                out);
    }

    private static void verdict(
            Result result,
            BiFunction<String, Result.Solved, String> words,
            @Nullable TerminalStyle screen,
            Appendable out)
            throws IOException {
        if (result.answer() instanceof Result.Violated violated) {
            out.append(CommittedScheduleText.violated(result.file(), violated)).append('\n');
        } else if (result.answer() instanceof Result.Solved solved) {
            out.append(words.apply(result.file(), solved)).append('\n');
            Schedule schedule = solved.schedule();
            if (screen != null && schedule != null) {
                Grid.draw(solved.roster(), schedule, screen, out);
            } else if (screen != null && solved.nearest() != null) {
                Grid.draw(solved.roster(), solved.nearest(), screen, out);
            }
        }
    }
}
