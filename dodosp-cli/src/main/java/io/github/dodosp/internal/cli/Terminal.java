package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.report.file.JsonWhy;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.report.text.ResultText;
import io.github.dodosp.internal.report.text.TablesText;
import io.github.dodosp.internal.report.text.TerminalStyle;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.report.why.WhyResult;
import io.github.dodosp.internal.report.why.WhyText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.run.Exit;
import io.github.dodosp.internal.run.RepairRun;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Prints a run: results on standard output; diagnostics and progress on standard error. */
final class Terminal implements Listener {
    private final Arguments request;
    private final Writer out;
    private final PrintWriter err;
    private final List<String> fileNews = new ArrayList<>();
    private boolean needsGap;

    Terminal(Arguments request, Writer out, PrintWriter err) {
        this.request = request;
        this.out = out;
        this.err = err;
    }

    /** Prints the stack trace of a fault if {@code DODOSP_TRACE} is set. */
    static void trace(Throwable fault, PrintWriter err) {
        if (System.getenv("DODOSP_TRACE") != null) {
            fault.printStackTrace(err);
        }
    }

    @Override
    public void decided(Result result) throws IOException {
        if (request.json()) {
            JsonResult.write(
                    result,
                    new JsonResult.Options(request.options().goal().givesSchedules(), request.timings(), ""),
                    out);
        } else {
            text(result);
        }
        if (result.answer() instanceof Result.Faulted faulted) {
            trace(faulted.cause(), err);
        }
        fileNews.clear();
        err.flush();
        out.flush();
    }

    private void text(Result result) throws IOException {
        if (needsGap) {
            out.append('\n').flush();
        }
        for (String table : request.tables() ? TablesText.of(result) : List.<String>of()) {
            out.append(table).append("\n\n").flush();
        }
        ResultText.diagnostics(result, err);
        err.flush();
        boolean drawn = request.options().goal() == SolveOptions.Goal.GENERATE && request.destination() == null;
        TerminalStyle screen = drawn ? TerminalDetector.standardOutput() : null;
        if (request.verbose()) {
            ResultText.verdictInFull(result, screen, out);
        } else {
            ResultText.verdict(result, screen, out);
        }
        if (request.verbose()
                && result.status() != Status.UNDECIDED
                && result.answer() instanceof Result.Solved solved) {
            out.append(VerdictText.complexity(solved)).append('\n');
        }
        if (request.timings() && result.answer() instanceof Result.Solved solved) {
            out.append("  took " + VerdictText.millis(solved.elapsed()) + " ms\n");
        }
        for (String line : fileNews) {
            out.append("  " + UserText.printable(line) + "\n");
        }
        if (result.answer() instanceof Result.Solved solved && !solved.repairs().isEmpty()) {
            RepairCommands commands = RepairRun.commands(request.options(), RepairCommands.FrontEnd.COMMAND_LINE);
            out.append('\n')
                    .append(commands.offer(result.file(), solved.repairs().size()))
                    .append('\n');
        }
        needsGap = Exit.of(result) == Exit.INFEASIBLE || (drawn && result.status() == Status.FEASIBLE);
    }

    void answer(WhyResult why) throws IOException {
        if (request.json()) {
            JsonWhy.write(why, out);
        } else {
            ResultText.diagnostics(why.result(), err);
            err.flush();
            print(request.verbose() ? WhyText.inFull(why) : WhyText.of(why));
        }
    }

    /** Prints a text that stands apart from what comes before and after it. */
    void print(String text) throws IOException {
        out.append(needsGap ? "\n" : "").append(text).append('\n').flush();
        needsGap = true;
    }

    @Override
    public void progress(String line) {
        err.append(line).append('\n').flush();
    }

    @Override
    public void wrote(Path file) {
        fileNews.add("wrote " + file);
    }

    @Override
    public void removed(Path file) {
        fileNews.add("removed the stale " + file);
    }
}
