package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.start.Messages;
import io.github.dodosp.internal.run.start.NextRun;
import io.github.dodosp.internal.run.start.Refusal;
import io.github.dodosp.internal.run.start.SpecChain;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes the spec of the next period, which continues this one, and says which dated entries it left out. A spec without a
 * committed schedule gets one first. No file is replaced.
 */
@Mojo(name = "next", threadSafe = true)
public final class NextMojo extends ChosenSpecMojo {
    /** The name of the new spec, which is written beside the old. By default, it is called after its days. */
    @Parameter(property = "dodosp.name")
    private @Nullable String name;

    /** The length of the new period. By default, as many days or months as the old one has. */
    @Parameter(property = "dodosp.days")
    private @Nullable String days;

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.UPDATE;
    }

    @Override
    void run(List<Spec> specs, SolveOptions options, @Nullable OutputOptions destination, BuildLog log)
            throws IOException, MojoFailureException {
        // A parent project may have no specs of its own, and has had a warning.
        if (specs.isEmpty()) {
            return;
        }
        Messages messages = new LogMessages(getLog());
        try {
            new NextRun(options, log, messages)
                    .run(
                            SpecChain.last(specs, messages),
                            Objects.requireNonNullElse(name, ""),
                            Objects.requireNonNullElse(days, ""));
        } catch (Refusal e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
    }
}
