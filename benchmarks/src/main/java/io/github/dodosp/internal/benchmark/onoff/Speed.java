package io.github.dodosp.internal.benchmark.onoff;

import io.github.dodosp.internal.benchmark.cpsat.CpSat;
import io.github.dodosp.internal.benchmark.support.Averages;
import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.support.Timing;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.polynomial.ComplexityTable;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.verdict.Complexity;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times dodosp and CP-SAT on the same rosters, in one run, and fails if their verdicts differ. */
public final class Speed {

    /** Smaller rosters are shown and left out of the mean. */
    private static final int LEAST_CELLS = 1_000;

    static final Duration LIMIT = Duration.ofSeconds(20);

    private static final int[][] SIZES = {{28, 8}, {28, 50}, {91, 30}, {182, 60}, {365, 200}};
    private static final int WARM_UP_PASSES = 3;

    /** One roster's times in milliseconds. A solver that gave no verdict has the limit. */
    public record Row(
            String name, int days, int workers, boolean polynomial, String verdict, double ours, double peer) {

        long cells() {
            return (long) days * workers;
        }

        double ratio() {
            return peer / ours;
        }
    }

    private Speed() {}

    public static Map<String, Roster> seeded() {
        Map<String, Roster> rosters = new LinkedHashMap<>();
        for (Family family : Family.values()) {
            for (int[] size : SIZES) {
                rosters.put(family.label() + "-" + size[0] + "x" + size[1], family.roster(size[0], size[1]));
            }
        }
        for (int workers : List.of(4, 8, 16)) {
            rosters.put("3-partition-" + workers, Family.partition(workers, 40));
        }
        return rosters;
    }

    /** The specs of a folder that have a number of workers. */
    public static Map<String, Roster> in(String folder) throws IOException {
        Map<String, Roster> rosters = new LinkedHashMap<>();
        for (Spec spec : SpecFinder.at(folder)) {
            Roster roster = SpecReader.read(spec.path(), spec.name()).roster();
            if (roster == null) {
                throw new IOException(spec.shownAs() + " has errors");
            }
            if (!roster.staff().minimal()) {
                rosters.put(SpecFiles.baseName(spec.path()), roster);
            }
        }
        return rosters;
    }

    public static List<Row> run(Map<String, Roster> rosters, PrintStream out) {
        for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
            rosters.values().forEach(roster -> Timing.once(roster, LIMIT));
            CpSat.decide(Family.LEAVE.roster(28, 8), LIMIT);
        }
        out.println(
                "| Roster | Days × workers | Verdict | dodosp, ms | CP-SAT, ms | Ratio |\n| --- | --- | --- | ---: | ---: | ---: |");
        List<Row> rows = new ArrayList<>();
        rosters.forEach((name, roster) -> {
            Row row = race(name, roster);
            rows.add(row);
            out.printf(
                    Locale.ROOT,
                    "| %s | %d × %d | %s | %s | %s | %,.1f |%n",
                    name,
                    row.days(),
                    row.workers(),
                    row.verdict(),
                    Markdown.millis(row.ours(), LIMIT),
                    Markdown.millis(row.peer(), LIMIT),
                    row.ratio());
        });
        List<Row> large =
                rows.stream().filter(row -> row.cells() >= LEAST_CELLS).toList();
        out.print("\n"
                + Markdown.heading(
                        1,
                        "Rosters of 1,000 cells or more",
                        "Number",
                        "Geometric mean of the ratios",
                        "Least ratio",
                        "Time-outs of CP-SAT"));
        out.print(summary(
                "Without the polynomial cases",
                large.stream().filter(row -> !row.polynomial()).toList()));
        out.print(summary("With them", large));
        return rows;
    }

    private static String summary(String title, List<Row> rows) {
        return rows.isEmpty()
                ? ""
                : Markdown.row(
                        title,
                        Markdown.whole(rows.size()),
                        Markdown.figure(Averages.geometricMean(rows.stream().mapToDouble(Row::ratio))),
                        Markdown.figure(
                                rows.stream().mapToDouble(Row::ratio).min().orElseThrow()),
                        Markdown.whole(rows.stream()
                                .filter(row -> row.peer() >= LIMIT.toMillis())
                                .count()));
    }

    private static Row race(String name, Roster roster) {
        Timing ours = Timing.of(roster, LIMIT);
        Trace trace = CpSat.decide(roster, LIMIT);
        if (trace.status().contradicts(ours.status())) {
            throw new IllegalStateException("the verdicts differ on " + name + ": CP-SAT says "
                    + trace.status().word());
        }
        double peer = Timing.within(LIMIT, trace.millis(), trace.status()).millis();
        return new Row(
                name,
                roster.days(),
                roster.workers(),
                ComplexityTable.classify(roster) == Complexity.POLYNOMIAL,
                ours.status().word(),
                ours.millis(),
                peer);
    }
}
