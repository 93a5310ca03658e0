package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.report.why.WhyText;
import io.github.dodosp.internal.run.CellQuestion;
import io.github.dodosp.internal.run.WhyRun;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Says, for each other thing that one worker could do on one day, that no schedule allows it, or what it would cost and which
 * cells would change. No file is changed.
 */
@Mojo(name = "why", threadSafe = true)
public final class WhyMojo extends ChosenSpecMojo {
    /** The worker's name. */
    @Parameter(property = "dodosp.worker")
    private @Nullable String worker;

    /** A date such as <code>2027-01-11</code>, or a day's number. */
    @Parameter(property = "dodosp.day")
    private @Nullable String day;

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.CHECK;
    }

    @Override
    void run(List<Spec> specs, SolveOptions options, @Nullable OutputOptions destination, BuildLog log)
            throws IOException, MojoFailureException {
        if (worker == null || day == null) {
            throw new MojoFailureException(
                    "Name a worker and a day, as in: mvn dodosp:why -Ddodosp.worker=Ada -Ddodosp.day=2027-03-04");
        }
        if (specs.size() > 1) {
            throw new MojoFailureException("There are " + specs.size() + " specs. Name one, as in -Ddodosp.spec="
                    + specs.get(0).shownAs());
        }
        WhyRun run = new WhyRun(options, log, answer -> {
            DiagnosticText.all(answer.result(), Diagnostic.Severity.WARNING).forEach(log::warn);
            (getLog().isDebugEnabled() ? WhyText.inFull(answer) : WhyText.of(answer))
                    .lines()
                    .forEach(getLog()::info);
        });
        for (Spec only : specs) {
            run.answer(only, new CellQuestion(worker, day));
        }
    }
}
