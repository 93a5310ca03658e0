package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.report.repair.RepairCommands;
import io.github.dodosp.internal.run.RepairRun;
import io.github.dodosp.internal.run.Run;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.options.TimeLimit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** The parameters and the steps that all goals share which decide specs. */
public abstract class RosterMojo extends SpecsMojo {
    private static final String CACHE = "dodosp.memory";
    private static final String WARNED = "dodosp.warned";

    /** The folder for the schedules, in the same subfolders as their specs. Stale ones are removed from it. */
    @Parameter(property = "dodosp.outputDirectory", defaultValue = "${project.build.directory}/rosters")
    private File outputDirectory = new File("target/rosters");

    /** The seconds that one spec may take before it counts as undecided. */
    @Parameter(property = "dodosp.timeLimit", defaultValue = TimeLimit.DEFAULT_SECONDS)
    private String timeLimit = TimeLimit.DEFAULT_SECONDS;

    /**
     * How long <code>generate</code> and a first <code>update</code> look for the least cost. <code>normal</code> gives the
     * same schedule on any machine; <code>max</code> goes on until the cost is proved least, or to the time limit.
     */
    @Parameter(property = "dodosp.effort", defaultValue = "normal")
    private String effort = "normal";

    /**
     * A date such as <code>2027-01-11</code>, or a day's number. The days before it are the past: <code>update</code>
     * leaves them alone, and a rule that the committed schedule breaks wholly within them is only a warning.
     */
    @Parameter(property = "dodosp.from")
    private @Nullable String from;

    /** Whether a spec that is undecided at the time limit fails the build. If not, it gets a warning. */
    @Parameter(property = "dodosp.failOnUndecided", defaultValue = "true")
    private boolean failOnUndecided;

    /** Whether to list the columns and rows that were read from each table. */
    @Parameter(property = "dodosp.tables", defaultValue = "false")
    private boolean tables;

    @Parameter(defaultValue = "${project.build.directory}", readonly = true)
    private File buildDirectory = new File("target");

    RosterMojo() {}

    /** What the goal asks of each spec. */
    abstract SolveOptions.Goal goal();

    boolean rebalances() {
        return false;
    }

    /** What the goal does with the output folder, or null if it leaves it alone. */
    abstract @Nullable OutputOptions destination(Path folder);

    @Override
    final void work() throws MojoExecutionException, MojoFailureException {
        SolveOptions options;
        OutputOptions destination;
        try {
            options = new SolveOptions(
                            goal(),
                            TimeLimit.parse(timeLimit),
                            true,
                            FirstOpenDay.parse(Objects.requireNonNullElse(from, "")))
                    .withEffort(effort)
                    .rebalancing(rebalances());
            OutputOptions own = destination(outputDirectory.toPath());
            destination = own == null ? null : own.withSourceFolder(sourceFolder());
        } catch (IllegalArgumentException e) {
            throw new MojoFailureException("Bad configuration: " + e.getMessage(), e);
        }

        BuildLog log = new BuildLog(
                getLog(),
                failOnUndecided,
                tables,
                shared(WARNED, BuildLog.Warned.class, BuildLog.Warned::new),
                RepairRun.commands(options, RepairCommands.FrontEnd.MAVEN));
        try {
            List<Spec> specs = find(log);
            run(specs, options, destination, log);
            log.failIfNeeded(specs.size());
        } catch (IOException e) {
            throw new MojoExecutionException(e.getMessage(), e);
        }
    }

    void run(List<Spec> specs, SolveOptions options, @Nullable OutputOptions destination, BuildLog log)
            throws IOException, MojoFailureException {
        BuildCache cache = destination == null
                ? BuildCache.none()
                : shared(
                        CACHE,
                        BuildCache.class,
                        () -> BuildCache.keptIn(buildDirectory.toPath().resolve("dodosp/ledger")));
        new Run(options, destination, cache, log).decide(specs);
    }

    /** The one object of its kind for all goals of this project in this build. */
    @SuppressWarnings("unchecked") // Maven's plugin context is a raw map.
    private <T> T shared(String key, Class<T> type, Supplier<T> maker) {
        Map<String, Object> context = getPluginContext();
        Object known = context.get(key);
        T value = type.isInstance(known) ? type.cast(known) : maker.get();
        context.put(key, value);
        return value;
    }
}
