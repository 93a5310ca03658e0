package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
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
final class Project implements Listener {
    static final String FEASIBLE = "days 2\nworkers 1\nrequests { daily: 1 }\n";
    static final String INFEASIBLE = "days 2\nworkers 1\nrequests { daily: 2 }\n";

    final Path root;
    final List<Result> results = new ArrayList<>();
    final List<String> skipped = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    String product = "one";

    Project(Path root) {
        this.root = root;
    }

    Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    Memory newBuild() {
        return Memory.keptIn(root.resolve("ledger"), product);
    }

    Exit generate(String... formats) throws IOException {
        return generate(newBuild(), formats);
    }

    Exit generate(Memory memory, String... formats) throws IOException {
        return run(memory, Destination.writing(root.resolve("out"), List.of(formats)));
    }

    Exit check(Memory memory) throws IOException {
        return run(memory, Destination.tidying(root.resolve("out")));
    }

    private Exit run(Memory memory, Destination destination) throws IOException {
        return run(memory, destination, "in", Today.NONE);
    }

    Exit run(Memory memory, Destination destination, String source, Today from) throws IOException {
        results.clear();
        skipped.clear();
        return new Run(
                        new Question(Question.Goal.GENERATE, Duration.ofMinutes(1), true, from),
                        destination.withSourceFolder(root.resolve(source)),
                        memory,
                        this)
                .decide(SpecFinder.in(root.resolve(source), source, name -> true));
    }

    Destination to(String folder, String... formats) {
        return Destination.writing(root.resolve(folder), List.of(formats));
    }

    /** The diagnostics of the last goal. */
    List<String> messages() {
        return results.stream()
                .flatMap(result -> result.diagnostics().stream())
                .map(diagnostic -> diagnostic.message().replace('\\', '/'))
                .toList();
    }

    /** The bytes of every file in a folder, hidden ones too. */
    Map<String, String> contents(String folder) throws IOException {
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

    List<String> outputs() throws IOException {
        Path out = Files.createDirectories(root.resolve("out"));
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith(Manifest.FILE))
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
