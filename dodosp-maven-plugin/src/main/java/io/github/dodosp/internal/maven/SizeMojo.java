package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fewest and the most workers that each spec can have, and shows why one fewer or one more cannot work. The
 * workers must be identical. It fails the build where no number works.
 */
@Mojo(name = "size", threadSafe = true)
public final class SizeMojo extends RosterMojo {

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.SIZE;
    }

    @Override
    @Nullable
    OutputOptions destination(Path folder) {
        return null;
    }
}
