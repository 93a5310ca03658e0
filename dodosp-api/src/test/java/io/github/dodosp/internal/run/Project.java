package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.cache.BuildCache;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.OutputOptions;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A folder of specs that is built again and again, and what the last goal heard. */
public final class Project implements Listener {
    public static final String FEASIBLE = "days 2\nworkers 1\nrequests { daily: 1 }\n";
    public static final String INFEASIBLE = "days 2\nworkers 1\nrequests { daily: 2 }\n";

    public final Path root;
    public final List<Result> results = new ArrayList<>();
    public final List<String> skipped = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public String product = "one";
    public String effort = "normal";
    public Duration timeLimit = Duration.ofMinutes(1);

    public Project(Path root) {
        this.root = root;
    }

    public Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    public BuildCache newBuild() {
        return BuildCache.keptIn(root.resolve("ledger"), product);
    }

    public Exit generate(String... formats) throws IOException {
        return generate(newBuild(), formats);
    }

    public Exit generate(BuildCache cache, String... formats) throws IOException {
        return run(cache, OutputOptions.writing(root.resolve("out"), List.of(formats)));
    }

    public Exit check(BuildCache cache) throws IOException {
        return run(cache, OutputOptions.tidying(root.resolve("out")));
    }

    private Exit run(BuildCache cache, OutputOptions destination) throws IOException {
        return run(cache, destination, "in", FirstOpenDay.NONE);
    }

    public Exit run(BuildCache cache, OutputOptions destination, String source, FirstOpenDay from) throws IOException {
        results.clear();
        skipped.clear();
        return new Run(
                        new SolveOptions(SolveOptions.Goal.GENERATE, timeLimit, true, from).withEffort(effort),
                        destination.withSourceFolder(root.resolve(source)),
                        cache,
                        this)
                .decide(SpecFinder.in(root.resolve(source), source, name -> true));
    }

    public OutputOptions to(String folder, String... formats) {
        return OutputOptions.writing(root.resolve(folder), List.of(formats));
    }

    /** The diagnostics of the last goal. */
    public List<String> messages() {
        return results.stream()
                .flatMap(result -> result.diagnostics().stream())
                .map(diagnostic -> diagnostic.message().replace('\\', '/'))
                .toList();
    }

    /** The bytes of every file in a folder, hidden ones too. */
    public Map<String, String> contents(String folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(root.resolve(folder))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        root.resolve(folder).relativize(file).toString(),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    public List<String> outputs() throws IOException {
        Path out = Files.createDirectories(root.resolve("out"));
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith(".dodosp-manifest"))
                    .map(file -> out.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public void decided(Result result) {
        results.add(result);
    }

    @Override
    public void unchanged(Spec spec, List<String> warnings) {
        skipped.add(spec.name());
        skipped.addAll(warnings);
    }

    @Override
    public void progress(String line) {}

    @Override
    public void warn(String text) {
        warnings.add(text);
    }
}
