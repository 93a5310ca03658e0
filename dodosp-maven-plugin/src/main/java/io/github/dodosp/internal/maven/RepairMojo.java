package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.RepairRun;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Lists the repairs of each spec that has no schedule, by number and as diffs. With <code>pick</code>, makes one of them in
 * the spec and its tables.
 */
@Mojo(name = "repair", threadSafe = true)
public final class RepairMojo extends ChosenSpecMojo {
    /** The number of the repair to make. Without it, no file is changed. */
    @Parameter(property = "dodosp.pick")
    private @Nullable String pick;

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.CHECK;
    }

    @Override
    void run(List<Spec> specs, SolveOptions options, @Nullable OutputOptions destination, BuildLog log)
            throws IOException, MojoFailureException {
        RepairRun run = new RepairRun(
                options,
                RepairCommands.FrontEnd.MAVEN,
                log,
                text -> (text + "\n\n").lines().forEach(getLog()::info));
        if (pick == null) {
            run.list(specs);
            return;
        }
        int number;
        try {
            number = RepairRun.number(pick);
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("Bad configuration: " + e.getMessage(), e);
        }
        run.pick(specs, number);
    }
}
