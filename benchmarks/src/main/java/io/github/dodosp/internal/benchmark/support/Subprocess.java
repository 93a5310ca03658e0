package io.github.dodosp.internal.benchmark.support;

import io.github.dodosp.internal.benchmark.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * A program that has run to its end.
 *
 * @param millis from its start to its end, by the clock
 * @param output what it wrote to standard output
 * @param errors what it wrote to standard error
 */
public record Subprocess(int exitCode, double millis, List<String> output, String errors) {

    /** The program that runs this JVM. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** One that is still running after {@code patience} is ended, and has the exit code of that. */
    public static Subprocess run(ProcessBuilder builder, Duration patience) throws IOException, InterruptedException {
        Path output = Files.createTempFile("dodosp-benchmark", ".out");
        Path errors = Files.createTempFile("dodosp-benchmark", ".err");
        try {
            long start = System.nanoTime();
            Process process = builder.redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            Thread ender = new Thread(process::destroyForcibly);
            Runtime.getRuntime().addShutdownHook(ender);
            boolean ended = process.waitFor(patience.toMillis(), TimeUnit.MILLISECONDS);
            double millis = (System.nanoTime() - start) / 1e6;
            int exitCode = process.destroyForcibly().waitFor();
            Runtime.getRuntime().removeShutdownHook(ender);
            return new Subprocess(
                    exitCode,
                    millis,
                    Files.readAllLines(output),
                    Files.readString(errors) + (ended ? "" : "It was ended after " + patience.toSeconds() + " s.\n"));
        } finally {
            Files.delete(output);
            Files.delete(errors);
        }
    }

    /** The verdict of a {@code dodosp} command. */
    public Trace.Status verdict() {
        return switch (exitCode) {
            case 0 -> Trace.Status.FEASIBLE;
            case 1 -> Trace.Status.INFEASIBLE;
            case 3 -> Trace.Status.UNDECIDED;
            default -> throw new IllegalStateException("dodosp ended with the exit code " + exitCode + ": " + errors);
        };
    }
}
