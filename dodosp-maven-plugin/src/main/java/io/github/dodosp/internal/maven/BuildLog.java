package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.Status;
import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.report.text.CommittedScheduleText;
import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.report.text.TablesText;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.report.words.Words;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Logs a run, and gathers its failures so that the build fails once, with all of them. */
final class BuildLog implements Listener {
    /** The warnings that an earlier goal of the build has given. */
    static final class Warned {
        private final Set<String> texts = new HashSet<>();
    }

    private final Log log;
    private final boolean failOnUndecided;
    private final boolean tables;
    private final Warned warned;
    private final RepairCommands commands;
    private final List<String> failures = new ArrayList<>();
    private @Nullable Throwable fault;

    BuildLog(Log log, boolean failOnUndecided, boolean tables, Warned warned, RepairCommands commands) {
        this.commands = commands;
        this.tables = tables;
        this.log = log;
        this.failOnUndecided = failOnUndecided;
        this.warned = warned;
    }

    /** A path that a terminal can link to: from where Maven was started if it lies below, and else in full. */
    static String shown(Path path) {
        Path here = Path.of("").toAbsolutePath();
        Path full = path.toAbsolutePath().normalize();
        return (full.startsWith(here) ? here.relativize(full) : full).toString();
    }

    @Override
    public boolean needsEveryResult() {
        return tables;
    }

    @Override
    public void decided(Result result) {
        for (String table : tables ? TablesText.of(result) : List.<String>of()) {
            if (warned.texts.add(table)) {
                table.lines().forEach(log::info);
            }
        }
        DiagnosticText.all(result, Diagnostic.Severity.WARNING).forEach(this::warn);
        List<String> reasons = new ArrayList<>(DiagnosticText.all(result, Diagnostic.Severity.ERROR));
        if (result.answer() instanceof Result.Faulted faulted) {
            fault = faulted.cause();
        } else if (result.answer() instanceof Result.Violated violated) {
            reasons.add(CommittedScheduleText.violated(result.file(), violated));
        } else if (result.answer() instanceof Result.Solved solved) {
            String verdict = VerdictText.of(result.file(), solved);
            log.debug(result.file() + " took " + VerdictText.millis(solved.elapsed()) + " ms");
            log.debug(VerdictText.complexity(solved));
            if (result.status() == Status.FEASIBLE) {
                verdict.lines().forEach(log::info);
            } else if (result.status() != Status.UNDECIDED) {
                int repairs = solved.repairs().size();
                reasons.add(repairs == 0 ? verdict : verdict + "\n\n" + commands.offer(result.file(), repairs));
            } else if (failOnUndecided) {
                reasons.add(verdict + "\n  Raise dodosp.timeLimit, or set dodosp.failOnUndecided to false.");
            } else {
                warn(verdict);
            }
        }
        if (!reasons.isEmpty()) {
            failures.add(String.join("\n", reasons));
        }
    }

    @Override
    public void unchanged(Spec spec, List<String> warnings) {
        warnings.forEach(this::warn);
        log.info(UserText.printable(spec.shownAs()) + " is unchanged and has a schedule.");
    }

    @Override
    public void progress(String line) {
        log.info(line);
    }

    @Override
    public void wrote(Path file) {
        log.info("Wrote " + UserText.printable(shown(file)));
    }

    @Override
    public void removed(Path file) {
        log.info("Removed the stale " + UserText.printable(shown(file)));
    }

    /** Warns once in a build, though several goals find the same. */
    @Override
    public void warn(String text) {
        if (warned.texts.add(text)) {
            text.lines().forEach(log::warn);
        }
    }

    /** Adds the failure of a spec that has no result. */
    void fail(String reason) {
        failures.add(reason);
    }

    /** Maven joins the first line to a sentence of its own, so each spec's text starts on a later one. */
    void failIfNeeded(int specs) throws MojoExecutionException, MojoFailureException {
        if (failures.isEmpty()) {
            return;
        }
        String message = failures.size() + " of " + Words.count(specs, "spec") + " failed.\n\n"
                + String.join("\n\n", failures) + "\n";
        if (fault != null) {
            throw new MojoExecutionException(message, fault);
        }
        throw new MojoFailureException(message);
    }
}
