package io.github.dodosp.internal.benchmark.run;

import io.github.dodosp.internal.benchmark.support.Checkout;
import io.github.dodosp.internal.benchmark.support.Instance;
import io.github.dodosp.internal.benchmark.support.Subprocess;
import io.github.dodosp.internal.benchmark.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Keeps a trace for each instance and tool, in a folder for each time limit, so that a benchmark can be resumed. */
public final class TraceFolder {

    /** CP-SAT looks at the clock seldom while it loads a large model, and the checks come after the limit. */
    private static final Duration GRACE = Duration.ofMinutes(5);

    private final Path folder;
    private final Duration limit;
    private int failures;

    public TraceFolder(Path results, Duration limit) throws IOException {
        this.limit = limit;
        folder = Files.createDirectories(results.resolve("traces-" + limit.toSeconds() + "s"));
    }

    /** Makes the trace in a new JVM. A run that fails is reported and leaves none, and the others go on. */
    public void run(Instance instance, Tool tool, boolean again) throws IOException, InterruptedException {
        if (find(instance, tool).isPresent() && !again) {
            return;
        }
        Path file = file(instance, tool);
        Files.deleteIfExists(file);
        System.err.println(instance.name() + ": " + tool);
        List<String> command = new ArrayList<>(List.of(Subprocess.JAVA));
        command.addAll(tool.javaOptions());
        command.addAll(List.of(
                "-D" + Checkout.PROPERTY + "=" + Checkout.ROOT,
                "-classpath",
                System.getProperty("java.class.path"),
                Tool.class.getName(),
                tool.name(),
                instance.file().toString(),
                Long.toString(limit.toSeconds())));
        Subprocess run = Subprocess.run(new ProcessBuilder(command), limit.plus(GRACE));
        if (run.exitCode() != 0) {
            failures++;
            System.err.print(tool + " failed on " + instance.name() + " with the exit code " + run.exitCode() + ".\n"
                    + run.errors());
            return;
        }
        instance.expect(tool.title(), Trace.parse(run.output()).status());
        Path unfinished = Files.write(Files.createTempFile(folder, "trace", ".tmp"), run.output());
        Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    }

    public Optional<Trace> find(Instance instance, Tool tool) throws IOException {
        Path file = file(instance, tool);
        try {
            return Files.exists(file) ? Optional.of(Trace.parse(Files.readAllLines(file))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new IOException(file + " is not a trace: " + e.getMessage(), e);
        }
    }

    public Duration limit() {
        return limit;
    }

    public int failures() {
        return failures;
    }

    private Path file(Instance instance, Tool tool) {
        return folder.resolve(instance.name() + "." + tool + ".tsv");
    }
}
