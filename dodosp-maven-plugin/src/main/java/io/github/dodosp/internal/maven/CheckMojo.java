package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.ScheduleCheck;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.GivenSchedule;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Decides every spec, and fails the build with a proof for each that has no schedule. Where a schedule is committed beside a spec, fails with every rule that it breaks. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends RosterMojo {
    /** A rota in a CSV file or an .xlsx workbook, to be held against the spec in place of the committed schedule. */
    @Parameter(property = "dodosp.schedule")
    private @Nullable File schedule;

    /** The sheet of that workbook, if it has several. */
    @Parameter(property = "dodosp.sheet")
    private @Nullable String sheet;

    /** The spec for <code>schedule</code>, as a path from where Maven is started. By default, the only one in <code>sourceDirectory</code>. */
    @Parameter(property = "dodosp.spec")
    private @Nullable String spec;

    @Override
    List<Spec> find(BuildLog log) throws IOException {
        return schedule == null || spec == null || spec.isBlank() ? super.find(log) : SpecFinder.at(spec);
    }

    @Override
    void run(List<Spec> specs, SolveOptions options, @Nullable OutputOptions destination, BuildLog log)
            throws IOException, MojoFailureException {
        if (schedule == null) {
            super.run(specs, options, destination, log);
            return;
        }
        if (specs.size() != 1) {
            throw new MojoFailureException("A schedule is held against one spec, and there are " + specs.size() + "."
                    + (specs.isEmpty()
                            ? ""
                            : " Name one, as in -Ddodosp.spec=" + specs.get(0).shownAs()));
        }
        Path file = schedule.toPath();

        ScheduleCheck.judge(
                specs.get(0),
                new GivenSchedule(file, BuildLog.shown(file), sheet == null || sheet.isBlank() ? null : sheet),
                options,
                log);
    }

    /** A failed check ends the build before {@code generate} could remove the spec's old schedule. */
    @Override
    OutputOptions destination(Path folder) {
        return OutputOptions.tidying(folder);
    }

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.CHECK;
    }
}
