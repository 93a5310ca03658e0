package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a schedule for every spec, and fails the build with a proof for each that has none. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
public final class GenerateMojo extends RosterMojo {
    /** The files to write for each spec: <code>csv</code>, <code>json</code>, <code>html</code>, <code>ics</code>, <code>xlsx</code>, <code>md</code>. By default, the first three. */
    @Parameter(property = "dodosp.formats")
    private List<String> formats = List.of();

    /** Whether each <code>schedule.csv</code> starts with a byte-order mark, so that Excel shows accents. */
    @Parameter(property = "dodosp.bom", defaultValue = "false")
    private boolean bom;

    @Override
    OutputOptions destination(Path folder) {
        return OutputOptions.writing(folder, given(formats)).withBom(bom);
    }

    @Override
    SolveOptions.Goal goal() {
        return SolveOptions.Goal.GENERATE;
    }
}
