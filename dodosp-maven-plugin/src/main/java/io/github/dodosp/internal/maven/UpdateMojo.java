package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the schedule to commit, <code>NAME.lock.csv</code> beside each spec, or mends it with the fewest changed cells.
 * One that keeps every rule is left as it is.
 */
@Mojo(name = "update", threadSafe = true)
public final class UpdateMojo extends RosterMojo {

    /** Whether to even out the shares of the work too, from the first open day and with the fewest changes. */
    @Parameter(property = "dodosp.rebalance", defaultValue = "false")
    private boolean rebalance;

    @Override
    boolean rebalances() {
        return rebalance;
    }

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.UPDATE;
    }

    @Override
    @Nullable
    OutputOptions destination(Path folder) {
        return null;
    }
}
