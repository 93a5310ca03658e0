package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Decides every spec, and fails the build with a proof for each that has no schedule. Where a schedule is committed beside a spec, fails with every rule that it breaks. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends RosterMojo {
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
