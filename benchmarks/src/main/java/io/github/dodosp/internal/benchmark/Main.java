package io.github.dodosp.internal.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.grack.nanojson.JsonParserException;
import io.github.dodosp.internal.benchmark.cost.CostPlot;
import io.github.dodosp.internal.benchmark.cost.CostResult;
import io.github.dodosp.internal.benchmark.cost.CostTables;
import io.github.dodosp.internal.benchmark.editor.EditorLatency;
import io.github.dodosp.internal.benchmark.onoff.Quality;
import io.github.dodosp.internal.benchmark.onoff.ReleaseComparison;
import io.github.dodosp.internal.benchmark.onoff.Scale;
import io.github.dodosp.internal.benchmark.onoff.Speed;
import io.github.dodosp.internal.benchmark.onoff.SpeedPlot;
import io.github.dodosp.internal.benchmark.run.Tool;
import io.github.dodosp.internal.benchmark.run.TraceFolder;
import io.github.dodosp.internal.benchmark.shifts.Growth;
import io.github.dodosp.internal.benchmark.shifts.VerdictTables;
import io.github.dodosp.internal.benchmark.support.Checkout;
import io.github.dodosp.internal.benchmark.support.Instance;
import io.github.dodosp.internal.model.Roster;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands of {@code benchmarks/run.sh}. Tables go to standard output, and progress to standard error. */
@Command(
        name = "benchmarks/run.sh",
        description = "Measures dodosp. docs/benchmark.md has the methods.",
        subcommands = CommandLine.HelpCommand.class)
public final class Main {

    private static final String FOLDER = "Specs, and an expected.tsv that lists them.";

    private final PrintStream out = new PrintStream(System.out, true, UTF_8);

    static final class Filter {
        @Option(names = "--only", paramLabel = "REGEX", description = "Only the rosters whose name has a match.")
        Pattern pattern = Pattern.compile("");
    }

    static final class TimeLimit {
        @Option(names = "--limit", paramLabel = "SECONDS", description = "For each run (default: 60).")
        int seconds = 60;

        Duration duration() {
            return Duration.ofSeconds(positive(seconds, "--limit"));
        }
    }

    static final class Results {
        @Option(
                names = "--out",
                paramLabel = "FOLDER",
                description = "For traces, tables and plots (default: benchmarks/results).")
        Path folder = Checkout.ROOT.resolve("benchmarks/results");

        Path write(String name, String text) throws IOException {
            return Files.writeString(Files.createDirectories(folder).resolve(name), text);
        }
    }

    static final class Runs {
        @Option(names = "--tool", paramLabel = "TOOL", description = "Run only this: dodosp, cp-sat, timefold or none.")
        @Nullable
        String only;

        @Option(names = "--again", description = "Run a tool even where it has a trace.")
        boolean again;

        void make(List<Tool> tools, List<Instance> instances, TraceFolder traces)
                throws IOException, InterruptedException {
            List<Tool> chosen = tools.stream()
                    .filter(tool -> only == null || only.equals(name(tool)))
                    .toList();
            if (chosen.isEmpty() && !"none".equals(only)) {
                throw new IllegalArgumentException("--tool takes "
                        + String.join(
                                ", ", tools.stream().map(Runs::name).distinct().toList()) + " or none");
            }
            for (Instance instance : instances) {
                for (Tool tool : chosen) {
                    traces.run(instance, tool, again);
                }
            }
        }

        private static String name(Tool tool) {
            return tool.title().toLowerCase(Locale.ROOT);
        }
    }

    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (!(fault instanceof IllegalArgumentException || fault instanceof IOException)) {
                        throw fault;
                    }
                    System.err.println("error: " + fault.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(args));
    }

    @Command(description = "The time to a verdict with shifts, beside CP-SAT.")
    int verdicts(
            @Parameters(paramLabel = "FOLDER", description = FOLDER) Path folder,
            @Mixin Runs runs,
            @Mixin Filter filter,
            @Mixin TimeLimit limit,
            @Mixin Results results)
            throws IOException, InterruptedException {
        List<Instance> instances = Instance.in(folder, filter.pattern);
        TraceFolder traces = new TraceFolder(results.folder, limit.duration());
        runs.make(Tool.DECIDERS, instances, traces);
        String tables = VerdictTables.of(instances, traces);
        out.print(tables);
        System.err.println("Wrote " + results.write("verdicts.md", tables));
        return Math.min(1, traces.failures());
    }

    @Command(description = "Ten times the days, and ten times the workers, with shifts.")
    void growth(@Mixin Filter filter, @Mixin TimeLimit limit) {
        Growth.run(filter.pattern, limit.duration(), out);
    }

    @Command(description = "Cost against time, beside CP-SAT and Timefold.")
    int cost(
            @Parameters(paramLabel = "FOLDER", description = FOLDER) Path folder,
            @Mixin Runs runs,
            @Mixin Filter filter,
            @Mixin TimeLimit limit,
            @Mixin Results results)
            throws IOException, InterruptedException {
        List<Instance> instances = Instance.in(folder, filter.pattern).stream()
                .filter(instance -> instance.bestKnown().isPresent())
                .toList();
        if (instances.isEmpty()) {
            throw new IllegalArgumentException("none of these instances has a best known cost");
        }
        TraceFolder traces = new TraceFolder(results.folder, limit.duration());
        runs.make(Tool.MINIMISERS, instances, traces);
        List<CostResult> rows = new ArrayList<>();
        for (Instance instance : instances) {
            rows.add(CostResult.read(instance, limit.duration(), traces));
        }
        String tables = CostTables.of(rows);
        out.print(tables);
        System.err.println(
                "Wrote " + results.write("cost.md", tables) + " and " + results.write("cost.svg", CostPlot.of(rows)));
        return Math.min(1, traces.failures());
    }

    @Command(description = "Rosters without shifts, beside the jar of a release.")
    void release(
            @Parameters(paramLabel = "JAR", description = "The release's dodosp.jar.") Path jar,
            @Option(
                            names = "--rounds",
                            paramLabel = "N",
                            defaultValue = "6",
                            description = "Turns for each jar (default: 6).")
                    int rounds,
            @Mixin Filter filter,
            @Mixin Results results)
            throws IOException, InterruptedException, JsonParserException {
        new ReleaseComparison(jar, Checkout.JAR, results.folder, filter.pattern).run(positive(rounds, "--rounds"), out);
    }

    @Command(description = "The time to a verdict without shifts, beside CP-SAT.")
    void speed(
            @Parameters(
                            paramLabel = "FOLDER",
                            arity = "0..1",
                            description = "Specs to take instead of the seeded ones.")
                    @Nullable
                    String folder,
            @Mixin Filter filter,
            @Mixin Results results)
            throws IOException {
        Map<String, Roster> rosters = folder == null ? Speed.seeded() : Speed.in(folder);
        rosters.keySet().removeIf(name -> !filter.pattern.matcher(name).find());
        System.err.println("Wrote " + results.write("speed.svg", SpeedPlot.of(Speed.run(rosters, out))));
    }

    @Command(description = "The language server: from a key to its errors, and to the verdict.")
    void editor(
            @Option(
                            names = "--rounds",
                            paramLabel = "N",
                            defaultValue = "20",
                            description = "How often each edit is made (default: 20).")
                    int rounds)
            throws IOException, InterruptedException {
        EditorLatency.run(positive(rounds, "--rounds"), out);
    }

    @Command(description = "Growth without shifts.")
    void scale() {
        Scale.run(out);
    }

    @Command(description = "Schedules without shifts, against exact optima.")
    void quality(
            @Parameters(
                            paramLabel = "ROSTERS",
                            arity = "0..1",
                            defaultValue = "100",
                            description = "How many (default: 100).")
                    int rosters) {
        Quality.run(positive(rosters, "ROSTERS"), out);
    }

    private static int positive(int number, String name) {
        if (number < 1) {
            throw new IllegalArgumentException(name + " must be at least 1");
        }
        return number;
    }
}
