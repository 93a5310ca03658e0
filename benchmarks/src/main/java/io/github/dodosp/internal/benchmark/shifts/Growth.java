package io.github.dodosp.internal.benchmark.shifts;

import io.github.dodosp.internal.benchmark.support.Averages;
import io.github.dodosp.internal.benchmark.support.Markdown;
import io.github.dodosp.internal.benchmark.support.Timing;
import io.github.dodosp.internal.benchmark.trace.Trace;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Shows how the time to a verdict with shifts grows with the days and with the workers. */
public final class Growth {

    private static final int SEEDS = 3;
    private static final int RUNS = 3;

    private record Case(ShiftFamily family, int days, int workers) {

        String name() {
            return family.label() + "-" + days + "x" + workers;
        }
    }

    private static final List<Case> CASES = List.of(
            new Case(ShiftFamily.CONTRACTS, 28, 30),
            new Case(ShiftFamily.CONTRACTS, 91, 40),
            new Case(ShiftFamily.WORKING_TIME, 28, 30),
            new Case(ShiftFamily.WORKING_TIME, 91, 40),
            new Case(ShiftFamily.ROTATION, 7, 20));

    private Growth() {}

    public static void run(Pattern filter, Duration limit, PrintStream out) {
        out.print(Markdown.heading(
                1, "Roster", "ms", "Ten times the days, ms", "Ratio", "Ten times the workers, ms", "Ratio"));
        CASES.stream().filter(each -> filter.matcher(each.name()).find()).forEach(each -> out.print(row(each, limit)));
    }

    /** A search's time depends on luck, so each figure is the median of several seeds. */
    private static String row(Case each, Duration limit) {
        List<List<Timing>> bySeed = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Timing> times = Timing.inTurn(
                    RUNS,
                    limit,
                    each.family().roster(each.days(), each.workers(), seed),
                    each.family().roster(10 * each.days(), each.workers(), seed),
                    each.family().roster(each.days(), 10 * each.workers(), seed));
            if (times.stream().anyMatch(timing -> timing.status() == Trace.Status.INFEASIBLE)) {
                throw new IllegalStateException(
                        "dodosp finds no schedule for a size of " + each.name() + ", seed " + seed);
            }
            bySeed.add(times);
        }
        double[] millis = IntStream.range(0, 3)
                .mapToDouble(size -> Averages.median(
                        bySeed.stream().mapToDouble(times -> times.get(size).millis())))
                .toArray();
        return Markdown.row(
                each.name(),
                Markdown.millis(millis[0], limit),
                Markdown.millis(millis[1], limit),
                ratio(millis[1], millis[0], limit),
                Markdown.millis(millis[2], limit),
                ratio(millis[2], millis[0], limit));
    }

    private static String ratio(double large, double small, Duration limit) {
        return small >= limit.toMillis()
                ? ""
                : (large >= limit.toMillis() ? "over " : "") + Markdown.figure(large / small);
    }
}
