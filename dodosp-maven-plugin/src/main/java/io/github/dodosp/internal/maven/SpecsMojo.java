package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.find.NamePatterns;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that say which specs a goal works on. */
public abstract class SpecsMojo extends AbstractMojo {
    /** The folder that is searched for specs, with its subfolders. */
    @Parameter(property = "dodosp.sourceDirectory", defaultValue = "${project.basedir}/src/main/rosters")
    private File sourceDirectory = new File("src/main/rosters");

    /** Patterns for the specs to take, such as <code>wards/*.roster</code>. By default, all of them. */
    @Parameter(property = "dodosp.includes")
    private List<String> includes = List.of();

    /** Patterns for the specs to leave out, such as <code>drafts/**</code>. */
    @Parameter(property = "dodosp.excludes")
    private List<String> excludes = List.of();

    /** Whether to do nothing. */
    @Parameter(property = "dodosp.skip", defaultValue = "false")
    private boolean skip;

    SpecsMojo() {}

    /** What the goal does unless it is skipped. */
    abstract void work() throws MojoExecutionException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Rosters are skipped.");
        } else {
            work();
        }
    }

    final Path sourceFolder() {
        return sourceDirectory.toPath();
    }

    List<Spec> find(BuildLog log) throws IOException {
        Path folder = sourceFolder();
        NamePatterns patterns = new NamePatterns(given(includes), given(excludes));
        List<Spec> specs =
                Files.isDirectory(folder) ? SpecFinder.in(folder, BuildLog.shown(folder), patterns) : List.of();
        if (specs.isEmpty()) {
            log.warn("No .roster or .roster.yaml file found in " + folder
                    + (includes.isEmpty() ? "" : ", including " + includes)
                    + (excludes.isEmpty() ? "" : ", excluding " + excludes) + ".");
        }
        return specs;
    }

    /** A list parameter without the nulls that Maven makes of empty elements. */
    static List<String> given(List<String> values) {
        return values.stream()
                .filter(value -> value != null && !value.isBlank())
                .toList();
    }
}
