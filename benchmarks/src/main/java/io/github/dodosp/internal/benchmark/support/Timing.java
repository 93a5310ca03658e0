package io.github.dodosp.internal.benchmark.support;

import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How long dodosp takes from a parsed roster to its verdict, in a warm JVM. A time-out counts as the limit. */
public record Timing(double millis, Trace.Status status) {

    private static final int RUNS = 5;
    private static final Duration WARM_UP = Duration.ofSeconds(2);

    /** The median of five runs, or one run if that takes a tenth of the limit. */
    public static Timing of(Roster roster, Duration limit) {
        List<Timing> runs = new ArrayList<>(List.of(once(roster, limit)));
        while (runs.size() < RUNS && !runs.get(0).isLong(limit)) {
            runs.add(once(roster, limit));
        }
        return median(runs);
    }

    /**
     * For a ratio between rosters: they run in turn, so that neither the JIT nor a drift in speed favours one. A run
     * that {@link #isLong} is not repeated.
     */
    public static List<Timing> inTurn(int runs, Duration limit, Roster... rosters) {
        Deadline warmedUp = Deadline.after(WARM_UP);
        List<Timing> first =
                Stream.of(rosters).map(roster -> once(roster, limit)).toList();
        Supplier<List<Timing>> nextTurn = () -> IntStream.range(0, rosters.length)
                .mapToObj(i -> first.get(i).isLong(limit) ? first.get(i) : once(rosters[i], limit))
                .toList();
        List<List<Timing>> turns = Stream.generate(nextTurn)
                .dropWhile(turn -> !warmedUp.hasPassed())
                .limit(runs)
                .toList();
        return IntStream.range(0, rosters.length)
                .mapToObj(i -> median(turns.stream().map(turn -> turn.get(i)).toList()))
                .toList();
    }

    /** Whether it took a tenth of the limit, and so is not worth repeating. */
    public boolean isLong(Duration limit) {
        return millis >= limit.toMillis() / 10.0;
    }

    public static Timing median(List<Timing> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timing::millis))
                .toList()
                .get(runs.size() / 2);
    }

    public static Timing once(Roster roster, Duration limit) {
        long start = System.nanoTime();
        Verdict verdict = Engine.check(roster, false, Deadline.after(limit)).verdict();
        return within(limit, (System.nanoTime() - start) / 1e6, Trace.Status.of(verdict));
    }

    public static Timing within(Duration limit, double millis, Trace.Status status) {
        double most = (double) limit.toMillis();
        return new Timing(status == Trace.Status.UNDECIDED ? most : Math.min(most, millis), status);
    }
}
