package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
        results.clear();
        skipped.clear();
        return new Run(Question.of(Question.Goal.GENERATE, Duration.ofMinutes(1)), destination, memory, this)
                .decide(SpecFinder.in(root.resolve("in"), "in", name -> true));
    }

    List<String> outputs() throws IOException {
        Path out = Files.createDirectories(root.resolve("out"));
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile)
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
