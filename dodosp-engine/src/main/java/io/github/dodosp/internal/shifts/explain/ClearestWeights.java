package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.support.DeletionFilter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the weights that are easiest to explain. It tries patterns, trims what holds, and then seeks weights on fewer
 * requests. Each stage is bounded in steps, so the result does not depend on the clock.
 */
final class ClearestWeights {
    private static final long STEPS = 250_000_000;

    /** Below this {@link ReadingEffort}, other weights are not worth seeking. */
    private static final double CLEAR = 3;

    private final WeightCheck check;
    private final AverageCover cover;
    private final Predicate<int[]> wanted;
    private final int days;
    private int @Nullable [] best;
    private double effort = Double.POSITIVE_INFINITY;
    private int[] current = new int[0];
    private long until;

    /** @param wanted what the caller asks of weights, besides that they hold */
    ClearestWeights(WeightCheck check, AverageCover cover, Predicate<int[]> wanted) {
        this.check = check;
        this.cover = cover;
        this.wanted = wanted;
        days = check.problem.days;
    }

    /**
     * Null if no weights are known or found.
     *
     * @param known weights that hold, or null
     */
    int @Nullable [] find(int @Nullable [] known) {
        if (known != null) {
            adopt(known);
        }
        if (effort < 2) {
            return best;
        }
        cover.round();
        until = check.work() + STEPS;
        boolean patterned = false;
        for (Iterator<int[]> patterns = WeightPatterns.promising(check, cover).iterator();
                patterns.hasNext() && check.work() < until; ) {
            int[] weights = patterns.next();
            patterned |= ReadingEffort.of(weights, check) < effort && offer(weights);
        }
        if (best == null) {
            Optional.ofNullable(cover.refute(slot -> true, check.work() + 2 * STEPS))
                    .filter(wanted)
                    .ifPresent(this::adopt);
        }
        if (best == null) {
            return null;
        }
        until = check.work() + STEPS;
        trim();
        if (effort > CLEAR && !(patterned && effort <= ReadingEffort.FEW + 0.5)) {
            until = check.work() + STEPS;
            narrow();
        }
        return best;
    }

    private void adopt(int[] weights) {
        int divisor = Math.max(1, Arrays.stream(weights).reduce(0, WeightPatterns::commonDivisor));
        current = Arrays.stream(weights).map(weight -> weight / divisor).toArray();
        double own = ReadingEffort.of(current, check);
        if (own < effort) {
            effort = own;
            best = current;
        }
    }

    /** Takes weights as the current ones if they hold. */
    private boolean offer(int[] weights) {
        boolean holds = check.work() < until && check.holds(weights) && wanted.test(weights);
        if (holds) {
            adopt(weights);
        }
        return holds;
    }

    /** Rounds the current weights, and drops whole rows, whole days and single requests. */
    private void trim() {
        for (int pass = 0; pass < 2; pass++) {
            int[] before = current;
            round();
            drop(slot -> slot / days);
            drop(slot -> slot % days);
            drop(slot -> slot);
            lower();
            if (Arrays.equals(before, current) || largest(before) == 1) {
                return;
            }
        }
    }

    private static int largest(int[] weights) {
        return Arrays.stream(weights).map(Math::abs).max().orElse(0);
    }

    private void round() {
        int[] start = current;
        int peak = largest(start);
        List<IntUnaryOperator> simpler =
                new ArrayList<>(List.of(weight -> weight > 0 ? 1 : 0, weight -> weight < 0 ? -1 : 0, Integer::signum));
        for (int size : new int[] {1, 2, 3, 4, 6, 12}) {
            if (size < peak) {
                simpler.add(weight -> (int) Math.round((double) weight * size / peak));
            }
        }
        for (IntUnaryOperator each : simpler) {
            int[] weights = Arrays.stream(start).map(each).toArray();
            if (Arrays.equals(weights, start) || offer(weights)) {
                return;
            }
        }
    }

    private List<Integer> keys(IntUnaryOperator keyOfSlot) {
        int[] weights = current;
        return IntStream.range(0, weights.length)
                .filter(slot -> weights[slot] != 0)
                .map(keyOfSlot)
                .distinct()
                .boxed()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    private void drop(IntUnaryOperator keyOfSlot) {
        new DeletionFilter<>(keys(keyOfSlot)).run(keys -> {
            if (check.work() >= until) {
                return false;
            }
            Set<Integer> kept = new HashSet<>(keys);
            int[] all = current;
            return offer(IntStream.range(0, all.length)
                    .map(slot -> kept.contains(keyOfSlot.applyAsInt(slot)) ? all[slot] : 0)
                    .toArray());
        });
    }

    private void lower() {
        for (int slot : keys(each -> each)) {
            for (boolean fell = true; fell && Math.abs(current[slot]) > 1 && check.work() < until; ) {
                int[] lower = current.clone();
                lower[slot] -= Integer.signum(lower[slot]) * Math.max(1, Math.abs(lower[slot]) / 8);
                fell = offer(lower);
            }
        }
    }

    /** Sets the requests of more and more days free, for as long as other weights refute the rest. */
    private void narrow() {
        new DeletionFilter<>(IntStream.range(0, days)
                        .boxed()
                        .sorted(Comparator.reverseOrder())
                        .toList())
                .run(some -> {
                    if (effort <= CLEAR || check.work() >= until) {
                        return false;
                    }
                    Set<Integer> kept = new HashSet<>(some);
                    if (kept.containsAll(keys(slot -> slot % days))) {
                        return true;
                    }
                    int[] weights =
                            cover.refute(slot -> kept.contains(slot % days), Math.min(until, check.work() + STEPS / 8));
                    if (weights == null || !wanted.test(weights)) {
                        return false;
                    }
                    adopt(weights);
                    trim();
                    return true;
                });
    }
}
