package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.start.InitOptions;
import io.github.dodosp.internal.run.start.InitRun;
import io.github.dodosp.internal.run.start.Refusal;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Writes a first spec, or learns one from a rota and commits that as its schedule. In a folder without a project, it adds a
 * POM. No file is replaced.
 */
@Mojo(name = "init", threadSafe = true, requiresProject = false, aggregator = true)
public final class InitMojo extends AbstractMojo {
    /** The new spec: a name such as <code>ward.roster</code> in <code>sourceDirectory</code>, or a path from where Maven is started. */
    @Parameter(property = "dodosp.spec", defaultValue = "rota.roster")
    private String spec = "rota.roster";

    /** The example to copy, such as <code>ward</code> or <code>on-call</code>. */
    @Parameter(property = "dodosp.example")
    private @Nullable String example;

    /** The rota to learn from, a CSV file or a workbook, as a path from where Maven is started. */
    @Parameter(property = "dodosp.like")
    private @Nullable String like;

    /** The rota's sheet, in a workbook that has several. */
    @Parameter(property = "dodosp.sheet")
    private @Nullable String sheet;

    /** The rota's first day, such as <code>2027-03-01</code>, if it has no dates or no year. */
    @Parameter(property = "dodosp.firstDay")
    private @Nullable String firstDay;

    /** Whether to add a POM. By default, only where there is no project. */
    @Parameter(property = "dodosp.maven")
    private @Nullable Boolean maven;

    /** The folder of the specs. */
    @Parameter(property = "dodosp.sourceDirectory", defaultValue = "${basedir}/src/main/rosters")
    private File sourceDirectory = new File("src/main/rosters");

    @Parameter(defaultValue = "${project.file}", readonly = true)
    private @Nullable File pom;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        InitOptions options = new InitOptions(
                Path.of(spec).getParent() == null
                        ? BuildLog.shown(sourceDirectory.toPath().resolve(spec))
                        : spec,
                Objects.requireNonNullElse(example, ""),
                Objects.requireNonNullElse(like, ""),
                Objects.requireNonNullElse(sheet, ""),
                Objects.requireNonNullElse(firstDay, ""),
                Objects.requireNonNullElse(maven, pom == null));
        try {
            new InitRun(options, LocalDate.now(ZoneId.systemDefault()), new LogMessages(getLog())).run();
        } catch (Refusal e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }
}
