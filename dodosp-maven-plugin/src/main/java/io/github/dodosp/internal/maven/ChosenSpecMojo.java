package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.OutputOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that can be given one spec, and that leaves the output folder alone. */
public abstract class ChosenSpecMojo extends RosterMojo {

    /** The spec, as a path from where Maven is started. Without it, the goal looks in <code>sourceDirectory</code>. */
    @Parameter(property = "dodosp.spec")
    private @Nullable String spec;

    ChosenSpecMojo() {}

    @Override
    @Nullable
    OutputOptions destination(Path folder) {
        return null;
    }

    @Override
    List<Spec> find(BuildLog log) throws IOException {
        return spec == null || spec.isBlank() ? super.find(log) : SpecFinder.at(spec);
    }
}
