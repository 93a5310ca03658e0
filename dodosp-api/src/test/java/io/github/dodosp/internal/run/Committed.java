package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.report.text.ResultText;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A spec with a committed schedule, and the commands as a user runs them. */
public final class Committed {
    public final Path spec;
    public final Path lock;
    private final Project project;

    public Committed(Path folder) {
        project = new Project(folder);
        spec = folder.resolve("w.roster");
        lock = folder.resolve("w.lock.csv");
    }

    /** A bar stands for a line feed in both texts. */
    public Committed with(String roster, String schedule) throws IOException {
        Files.writeString(lock, schedule.replace('|', '\n'));
        return with(roster);
    }

    public Committed with(String roster) throws IOException {
        Files.writeString(spec, roster.replace('|', '\n'));
        return this;
    }

    public Result run(SolveOptions.Goal goal, String from) throws IOException {
        return run(options(goal, from));
    }

    private static SolveOptions options(SolveOptions.Goal goal, String from) {
        return new SolveOptions(goal, Duration.ofMinutes(1), true, FirstOpenDay.parse(from));
    }

    private Result run(SolveOptions options) throws IOException {
        project.results.clear();
        new Run(options, null, BuildCache.none(), project).decide(List.of(new Spec(spec, "", "w.roster")));
        return project.results.get(0);
    }

    public String check(String from) throws IOException {
        return told(run(SolveOptions.Goal.CHECK, from));
    }

    public String update(String from) throws IOException {
        return told(run(SolveOptions.Goal.UPDATE, from));
    }

    public String rebalance(String from) throws IOException {
        return told(run(options(SolveOptions.Goal.UPDATE, from).rebalancing(true)));
    }

    /** With a bar for each line feed. */
    public String schedule() throws IOException {
        return Files.readString(lock).replace('\n', '|');
    }

    /** All that is said of a result, as text and as JSON. */
    public static String told(Result result) throws IOException {
        StringBuilder text = new StringBuilder();
        ResultText.diagnostics(result, text);
        ResultText.verdict(result, null, text);
        JsonResult.write(result, new JsonResult.Options(true, false, ""), text);
        return text.toString();
    }
}
