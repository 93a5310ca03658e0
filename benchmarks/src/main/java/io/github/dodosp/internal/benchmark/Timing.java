package io.github.dodosp.internal.benchmark;

import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How long dodosp takes from a parsed roster to its verdict, in a warm JVM.
 *
 * @param millis the median of several runs
 */
record Timing(double millis, Verdict verdict) {

    static final Duration LIMIT = Duration.ofSeconds(20);

    private static final int RUNS = 5;
    private static final int TURNS = 15;
    private static final Duration WARM_UP = Duration.ofSeconds(2);

    static Timing of(Roster roster) {
        List<Timing> runs = new ArrayList<>(List.of(once(roster)));
        while (runs.size() < RUNS && runs.get(0).millis() < LIMIT.toMillis() / 10.0) {
            runs.add(once(roster));
        }
        return median(runs);
    }

    /** For a ratio between rosters: they run in turn, so that neither the JIT nor a drift in speed favours one. */
    static List<Timing> inTurn(Roster... rosters) {
        long warm = System.nanoTime() + WARM_UP.toNanos();
        while (System.nanoTime() < warm) {
            Stream.of(rosters).forEach(Timing::once);
        }
        List<List<Timing>> turns = Stream.generate(
                        () -> Stream.of(rosters).map(Timing::once).toList())
                .limit(TURNS)
                .toList();
        return IntStream.range(0, rosters.length)
                .mapToObj(i -> median(turns.stream().map(turn -> turn.get(i)).toList()))
                .toList();
    }

    private static Timing median(List<Timing> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Timing::millis))
                .toList()
                .get(runs.size() / 2);
    }

    static Timing once(Roster roster) {
        long start = System.nanoTime();
        Verdict verdict = Engine.check(roster, false, Deadline.after(LIMIT)).verdict();
        return new Timing((System.nanoTime() - start) / 1e6, verdict);
    }

    static String shown(double millis) {
        return String.format(Locale.ROOT, millis < 10 ? "%.2f" : "%,.0f", millis);
    }
}
