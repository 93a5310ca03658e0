package io.github.dodosp.internal.benchmark.onoff;

import io.github.dodosp.internal.benchmark.support.Specs;
import io.github.dodosp.internal.model.CommittedSchedule;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.improve.Improver;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds the schedules of {@code generate} and {@code update} against exact optima. */
public final class Quality {

    private static final int DAYS_OF_LEAVE = 3;

    /** Pairs of our figure and the least. */
    private final List<long[]> work = new ArrayList<>();

    private final List<long[]> changes = new ArrayList<>();
    private int canBeEven;
    private int even;
    private int unproved;

    private Quality() {}

    public static void run(int rosters, PrintStream out) {
        Quality quality = new Quality();
        int done = 0;
        for (long seed = 0; done < rosters; seed++) {
            done += quality.measure(seed) ? 1 : 0;
        }
        out.println(rosters + " feasible rosters; " + quality.unproved
                + " optima were not proved in time and are left out");
        out.println("days of work:  " + summary(quality.work, 2));
        out.println("totals within one day: " + quality.even + " of the " + quality.canBeEven
                + " where that can be had with no more work");
        out.println("changed cells: " + summary(quality.changes, 10));
    }

    /** The sets of workers who have the same rules. */
    static List<List<Integer>> alike(Roster roster) {
        return new OnOffProblem(roster, Deadline.never())
                .classes().stream()
                        .map(alike -> alike.cohorts().stream()
                                .flatMap(cohort -> IntStream.range(cohort.first(), cohort.first() + cohort.count())
                                        .boxed())
                                .toList())
                        .toList();
    }

    private boolean measure(long seed) {
        String spec = Wards.spec(seed);
        Roster roster = Specs.parse(spec);
        Schedule schedule = improved(roster, CommittedSchedule.NONE);
        if (schedule == null) {
            return false;
        }
        long days = IntStream.range(0, roster.workers())
                .mapToLong(worker -> schedule.daysOn(worker).size())
                .sum();
        Optima.work(roster).ifPresentOrElse(least -> work.add(new long[] {days, least}), () -> unproved++);
        boolean isEven = alike(roster).stream()
                .map(set -> set.stream()
                        .mapToInt(worker -> schedule.daysOn(worker).size())
                        .summaryStatistics())
                .allMatch(totals -> totals.getMax() - totals.getMin() <= 1);
        Optional<Boolean> possible = isEven ? Optional.of(true) : Optima.canBeEven(roster, days);
        even += isEven ? 1 : 0;
        canBeEven += possible.orElse(false) ? 1 : 0;
        unproved += possible.isEmpty() ? 1 : 0;
        replan(spec, schedule, new Random(seed));
        return true;
    }

    /** Gives a worker leave from one of its days on. */
    private void replan(String spec, Schedule earlier, Random random) {
        int worker = random.nextInt(earlier.workers());
        int first = 1 + earlier.daysOn(worker).next(random.nextInt(18));
        Roster roster = Specs.parse(spec + "worker W" + (worker + 1) + " { leave: day " + Math.max(1, first) + ".."
                + (first + DAYS_OF_LEAVE - 1) + " }\n");
        CommittedSchedule plan = CommittedSchedule.of(
                earlier, roster.days(), each -> roster.staff().source());
        Schedule mended = improved(roster, plan);
        if (mended != null) {
            long changed = IntStream.range(0, roster.workers())
                    .mapToLong(each ->
                            plan.changes(each, mended.line(each), roster.days()).size())
                    .sum();
            Optima.changes(roster, earlier)
                    .ifPresentOrElse(least -> changes.add(new long[] {changed, least}), () -> unproved++);
        }
    }

    private static @Nullable Schedule improved(Roster roster, CommittedSchedule earlier) {
        return OnOffSolver.solve(roster, Deadline.after(Duration.ofSeconds(20))) instanceof Verdict.Feasible first
                ? Improver.improve(roster, first.schedule(), earlier, Deadline.never())
                : null;
    }

    private static String summary(List<long[]> pairs, int percent) {
        long ours = pairs.stream().mapToLong(pair -> pair[0]).sum();
        long least = pairs.stream().mapToLong(pair -> pair[1]).sum();
        return String.format(
                Locale.ROOT,
                "%d of %d are the least, %d within %d%%; the worst is %.1f%% above, and all together %.2f%%",
                pairs.stream().filter(pair -> pair[0] == pair[1]).count(),
                pairs.size(),
                pairs.stream()
                        .filter(pair -> 100 * pair[0] <= (100 + percent) * pair[1])
                        .count(),
                percent,
                pairs.stream()
                        .mapToDouble(pair -> 100.0 * (pair[0] - pair[1]) / Math.max(1, pair[1]))
                        .max()
                        .orElse(0),
                100.0 * (ours - least) / least);
    }
}
