package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.FormatRun;
import io.github.dodosp.internal.run.find.Spec;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Gives each <code>.roster</code> file the one layout. Only white space changes. A spec with an error is left as it is, and so
 * is one in YAML.
 */
@Mojo(name = "format", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class FormatMojo extends SpecsMojo {
    /** Whether to change no file, and to fail the build if one is not formatted. */
    @Parameter(property = "dodosp.check", defaultValue = "false")
    private boolean check;

    @Override
    void work() throws MojoExecutionException, MojoFailureException {
        BuildLog log = new BuildLog(
                getLog(), true, false, new BuildLog.Warned(), new RepairCommands(RepairCommands.FrontEnd.MAVEN, ""));
        FormatRun run = new FormatRun(log, getLog()::info);
        try {
            List<Spec> specs = find(log);
            if (check) {
                run.check(specs);
            } else {
                run.apply(specs);
            }
            run.unformatted().forEach(line -> log.fail(line + "\n  To mend that, run: mvn dodosp:format"));
            log.failIfNeeded(specs.size());
        } catch (IOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }
}
