package io.github.dodosp.internal.benchmark.onoff;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import io.github.dodosp.internal.benchmark.support.Averages;
import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.support.Subprocess;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times this build beside the jar of a release, on seeded rosters without shifts. Both are driven by the command line
 * alone, since their classes differ. They take turns, and who goes first alternates.
 */
public final class ReleaseComparison {

    private static final int[][] SIZES = {{28, 50}, {182, 60}};
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** The columns of the result. A warm one is the median of the later half of so many passes over all rosters in one JVM. */
    private enum Mode {
        WARM_CHECK("`check`, warm", 40, "check", "--no-explain"),
        WARM_GENERATE("`generate`, warm", 4, "generate"),
        COLD_CHECK("`check`, cold", 0, "check");

        final String title;
        final int passes;
        final String arguments;

        Mode(String title, int passes, String... arguments) {
            this.title = title;
            this.passes = passes;
            this.arguments = String.join(" ", arguments);
        }
    }

    private record Key(Mode mode, String roster, int jar) {}

    private final List<Path> jars;
    private final Path folder;
    private final Map<String, String> specs = new LinkedHashMap<>();
    private final Map<Key, List<Double>> times = new HashMap<>();
    private final Map<String, String> verdicts = new HashMap<>();

    /** The specs are written to a folder in {@code results}. */
    public ReleaseComparison(Path release, Path current, Path results, Pattern filter) throws IOException {
        jars = List.of(release, current);
        for (Path jar : jars) {
            if (!Files.isRegularFile(jar)) {
                throw new IllegalArgumentException("there is no " + jar);
            }
        }
        for (Family family : Family.values()) {
            for (int[] size : SIZES) {
                String name = family.label() + "-" + size[0] + "x" + size[1];
                if (filter.matcher(name).find()) {
                    specs.put(name, family.spec(size[0], size[1]));
                }
            }
        }
        if (specs.isEmpty()) {
            throw new IllegalArgumentException("no seeded roster matches \"" + filter + "\"");
        }
        folder = Files.createDirectories(results.resolve("release-specs"));
    }

    public void run(int rounds, PrintStream out) throws IOException, InterruptedException, JsonParserException {
        for (int round = 0; round < rounds; round++) {
            System.err.println("round " + (round + 1) + " of " + rounds);
            for (Mode mode : List.of(Mode.WARM_CHECK, Mode.WARM_GENERATE)) {
                warm(mode, round % 2);
                warm(mode, 1 - round % 2);
            }
            for (String name : specs.keySet()) {
                cold(name, round % 2);
                cold(name, 1 - round % 2);
            }
        }
        print(out);
    }

    /** Each pass has its own copy of every spec, since the command takes a file only once. */
    private void warm(Mode mode, int jar) throws IOException, InterruptedException, JsonParserException {
        List<String> names = List.copyOf(specs.keySet());
        List<String> arguments = new ArrayList<>(List.of("--json", "--timings"));
        for (int pass = 0; pass < mode.passes; pass++) {
            for (String name : names) {
                arguments.add(write(name, pass).toString());
            }
        }
        Subprocess run = dodosp(mode, jar, arguments);
        if (run.output().size() != mode.passes * names.size()) {
            throw new IllegalStateException(jars.get(jar) + " did not give a result for each spec: " + run.errors());
        }
        for (int line = mode.passes / 2 * names.size(); line < run.output().size(); line++) {
            JsonObject result = JsonParser.object().from(run.output().get(line));
            add(
                    new Key(mode, names.get(line % names.size()), jar),
                    result.getString("status"),
                    result.getDouble("millis"));
        }
    }

    private void cold(String name, int jar) throws IOException, InterruptedException {
        Subprocess run = dodosp(Mode.COLD_CHECK, jar, List.of(write(name, 0).toString()));
        add(new Key(Mode.COLD_CHECK, name, jar), run.verdict().word(), run.millis());
    }

    private Path write(String name, int pass) throws IOException {
        return Files.writeString(
                folder.resolve(String.format(Locale.ROOT, "%02d-%s.roster", pass, name)),
                Objects.requireNonNull(specs.get(name)));
    }

    private Subprocess dodosp(Mode mode, int jar, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(Subprocess.JAVA, "-Xmx1g", "-jar", jars.get(jar).toString()));
        command.addAll(List.of(mode.arguments.split(" ", -1)));
        command.addAll(arguments);
        return Subprocess.run(new ProcessBuilder(command), PATIENCE);
    }

    private void add(Key key, String verdict, double millis) {
        if (!verdicts.computeIfAbsent(key.roster(), name -> verdict).equals(verdict)) {
            throw new IllegalStateException("the verdicts differ on " + key.roster());
        }
        times.computeIfAbsent(key, absent -> new ArrayList<>()).add(millis);
    }

    private void print(PrintStream out) {
        out.print(Markdown.heading(
                1,
                Stream.concat(
                                Stream.of("Roster"),
                                Stream.of(Mode.values())
                                        .flatMap(mode -> Stream.of(mode.title + ", ms: release / now", "Ratio")))
                        .toArray(String[]::new)));
        for (String name : specs.keySet()) {
            List<String> cells = new ArrayList<>(List.of(name));
            for (Mode mode : Mode.values()) {
                cells.add(Markdown.figure(median(mode, name, 0)) + " / " + Markdown.figure(median(mode, name, 1)));
                cells.add(Markdown.figure(ratio(mode, name)));
            }
            out.print(Markdown.row(cells.toArray(String[]::new)));
        }
        List<String> means = new ArrayList<>(List.of("Geometric mean"));
        for (Mode mode : Mode.values()) {
            means.add("");
            means.add(Markdown.figure(
                    Averages.geometricMean(specs.keySet().stream().mapToDouble(name -> ratio(mode, name)))));
        }
        out.print(Markdown.row(means.toArray(String[]::new)));
    }

    private double ratio(Mode mode, String name) {
        return median(mode, name, 1) / median(mode, name, 0);
    }

    private double median(Mode mode, String name, int jar) {
        return Averages.median(Objects.requireNonNull(times.get(new Key(mode, name, jar))).stream()
                .mapToDouble(Double::doubleValue));
    }
}
