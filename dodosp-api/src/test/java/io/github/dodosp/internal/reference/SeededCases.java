package io.github.dodosp.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Runs a check on seeded rosters. Of those that fail it reports the one with the shortest spec. */
final class SeededCases {
    /** Drawing a roster takes longer than most checks of it, so the tests share the first round. */
    private static final Map<Integer, TinyRoster> FIRST_ROUND = new HashMap<>();

    /** Beyond the first round, the seeds that have shown a fault. */
    private static final int[] ONCE_FAILED = {1938, 6644, 7270};

    private SeededCases() {}

    /** Every pair of measures under every kind of edge. */
    static void everyPair(ObjIntConsumer<TinyRoster> check) {
        some(TinyRosters.ROUND, check);
    }

    static void some(int usual, ObjIntConsumer<TinyRoster> check) {
        run(
                usual,
                seed -> seed < TinyRosters.ROUND
                        ? FIRST_ROUND.computeIfAbsent(seed, TinyRoster::of)
                        : TinyRoster.of(seed),
                check);
    }

    static void run(int usual, IntFunction<TinyRoster> draw, ObjIntConsumer<TinyRoster> check) {
        List<Integer> failed = new ArrayList<>();
        String shortest = "";
        Throwable cause = null;
        for (int seed : IntStream.concat(Arrays.stream(TinyRoster.seeds(usual)), Arrays.stream(ONCE_FAILED))
                .distinct()
                .toArray()) {
            TinyRoster tiny = draw.apply(seed);
            try {
                check.accept(tiny, seed);
            } catch (AssertionError | RuntimeException e) {
                failed.add(seed);
                if (cause == null || tiny.text().length() < shortest.length()) {
                    shortest = "seed " + seed + "\n" + tiny.text();
                    cause = e;
                }
            }
        }
        if (cause != null) {
            throw new AssertionError(failed.size() + " seeds fail: " + failed + "\n" + shortest + cause, cause);
        }
    }

    /** Guards a test against passing because its case never came up. */
    static void assertCommon(AtomicInteger times, int usual) {
        assertThat(times.get()).isGreaterThanOrEqualTo(usual);
    }
}
