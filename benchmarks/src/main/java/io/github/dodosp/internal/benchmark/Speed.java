package io.github.dodosp.internal.benchmark;

import com.google.ortools.sat.CpSolverStatus;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.text.SpecFiles;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.find.SpecFinder;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times dodosp and CP-SAT on the same rosters, in one run, and fails if their verdicts differ. */
final class Speed {

    /** Smaller rosters are shown and left out of the mean. */
    static final int LEAST_CELLS = 1_000;

    private static final int[][] SIZES = {{28, 8}, {28, 50}, {91, 30}, {182, 60}, {365, 200}};
    private static final int WARM_UP_PASSES = 3;

    /** One roster's times in milliseconds. A solver that gave no verdict has the limit. */
    record Row(String name, int days, int workers, String verdict, double ours, double peer) {

        long cells() {
            return (long) days * workers;
        }

        double ratio() {
            return peer / ours;
        }
    }

    private Speed() {}

    static Map<String, Roster> seeded() {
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
    static Map<String, Roster> in(String folder) throws IOException {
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

    static List<Row> run(Map<String, Roster> rosters, PrintStream out) {
        for (int pass = 0; pass < WARM_UP_PASSES; pass++) {
            rosters.values().forEach(Timing::once);
            new Peer(Family.LEAVE.roster(28, 8)).decide(Timing.LIMIT);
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
                    shown(row.ours()),
                    shown(row.peer()),
                    row.ratio());
        });
        List<Row> large =
                rows.stream().filter(row -> row.cells() >= LEAST_CELLS).toList();
        DoubleSummaryStatistics logs =
                large.stream().mapToDouble(row -> Math.log(row.ratio())).summaryStatistics();
        out.printf(
                Locale.ROOT,
                "%n%d rosters from %,d cells up: geometric mean %,.0f, least %.1f, CP-SAT timed out on %d%n",
                large.size(),
                LEAST_CELLS,
                Math.exp(logs.getAverage()),
                Math.exp(logs.getMin()),
                large.stream()
                        .filter(row -> row.peer() >= Timing.LIMIT.toMillis())
                        .count());
        return rows;
    }

    private static Row race(String name, Roster roster) {
        Timing ours = Timing.of(roster);
        long start = System.nanoTime();
        Peer model = new Peer(roster);
        CpSolverStatus status = model.decide(Timing.LIMIT.minusNanos(System.nanoTime() - start));
        double limit = (double) Timing.LIMIT.toMillis();
        double peer = status == CpSolverStatus.UNKNOWN ? limit : Math.min(limit, (System.nanoTime() - start) / 1e6);
        boolean undecided = ours.verdict() instanceof Verdict.Undecided;
        boolean feasible = ours.verdict() instanceof Verdict.Feasible;
        if (status == CpSolverStatus.MODEL_INVALID
                || (!undecided
                        && status != CpSolverStatus.UNKNOWN
                        && feasible == (status == CpSolverStatus.INFEASIBLE))) {
            throw new IllegalStateException("the verdicts differ on " + name + ": CP-SAT says " + status);
        }
        String verdict = undecided ? "undecided" : feasible ? "feasible" : "infeasible";
        return new Row(name, roster.days(), roster.workers(), verdict, undecided ? limit : ours.millis(), peer);
    }

    private static String shown(double millis) {
        return millis >= Timing.LIMIT.toMillis() ? "time-out" : Timing.shown(millis);
    }
}
