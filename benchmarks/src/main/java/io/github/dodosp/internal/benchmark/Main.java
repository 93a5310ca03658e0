package io.github.dodosp.internal.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Runs the benchmark that the first argument names: {@code speed [FOLDER]}, {@code scale} or {@code quality [ROSTERS]}. */
public final class Main {

    private static final Path PLOT = Path.of("benchmarks", "target", "speed.svg");

    private Main() {}

    public static void main(String[] args) throws IOException {
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        switch (args.length == 0 ? "" : args[0]) {
            case "speed" -> {
                List<Speed.Row> rows = Speed.run(args.length > 1 ? Speed.in(args[1]) : Speed.seeded(), out);
                Files.createDirectories(Objects.requireNonNull(PLOT.getParent()));
                out.println("The plot is " + Files.writeString(PLOT, Plot.of(rows)));
            }
            case "scale" -> Scale.run(out);
            case "quality" -> Quality.run(args.length > 1 ? Integer.parseInt(args[1]) : 100, out);
            default ->
                throw new IllegalArgumentException("the benchmarks are speed [FOLDER], scale and quality [ROSTERS]");
        }
    }
}
