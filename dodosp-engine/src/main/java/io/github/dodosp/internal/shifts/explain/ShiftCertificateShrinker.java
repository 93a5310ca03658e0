package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.shifts.certify.WeightedCount;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.DeletionFilter;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Drops the weights and the rules that a certificate can do without. Its effort is bounded in steps, not by the clock. */
public final class ShiftCertificateShrinker {
    private static final long STEPS = 1_500_000_000L;
    private static final long CELLS_TO_COMPILE = 300_000;

    private ShiftCertificateShrinker() {}

    /** Returns null if its weights, which may be from a looser roster, cannot be shown to hold for this one. */
    public static Certificate.@Nullable Counting counting(
            Roster roster, Certificate.Counting certificate, Deadline deadline) {
        ShiftProblem problem = new ShiftProblem(roster, false, deadline);
        int[] weights = ShiftCertificates.slots(problem, certificate.weights());
        LineSearch search = new LineSearch(deadline);
        if (weights == null
                || !new WeightedCount(problem, weights).refutes(List.of(), search)
                || !(ShiftCertificates.counting(problem, trimmed(problem, weights, search), deadline)
                        instanceof Certificate.Counting whole)) {
            return null;
        }
        Set<SourceRef> needed = new HashSet<>(whole.rules());
        needed.removeAll(roster.sources());
        needed.addAll(roster.requestSources());
        Set<SourceRef> common = roster.staff().common().sources();
        // Rules of single workers go first: an argument that treats all alike is the easiest to follow.
        DeletionFilter<SourceRef> filter = new DeletionFilter<>(whole.rules().stream()
                .filter(rule -> !needed.contains(rule))
                .sorted(Comparator.comparing(common::contains))
                .toList());
        needed.retainAll(whole.rules());
        long[] tests = {8 + CELLS_TO_COMPILE / ((long) roster.days() * roster.workers())};
        filter.run(kept -> tests[0]-- > 0
                && ShiftCertificates.underCited(roster, whole.weights(), either(needed, kept), deadline) != null);
        Certificate.Counting small =
                ShiftCertificates.citing(problem, whole.weights(), either(needed, filter.kept()), deadline);
        return small == null ? whole : small;
    }

    private static Predicate<SourceRef> either(Set<SourceRef> some, List<SourceRef> others) {
        Set<SourceRef> all = new HashSet<>(some);
        all.addAll(others);
        return all::contains;
    }

    /** Prefers weights of one sign and size, and then as few days as it can find. */
    private static int[] trimmed(ShiftProblem problem, int[] weights, LineSearch search) {
        long stop = search.work() + STEPS;
        int[][] best = {weights};
        Predicate<int[]> adopt = other -> {
            boolean holds = search.work() < stop && new WeightedCount(problem, other).refutes(List.of(), search);
            best[0] = holds ? other : best[0];
            return holds;
        };
        for (int pass = 0; pass < 2; pass++) {
            int[] start = best[0];
            boolean plain = Stream.<IntUnaryOperator>of(
                            weight -> weight > 0 ? 1 : 0, weight -> weight < 0 ? -1 : 0, Integer::signum)
                    .anyMatch(simpler ->
                            adopt.test(Arrays.stream(start).map(simpler).toArray()));
            int[] all = best[0];
            List<Integer> slots = IntStream.range(0, all.length)
                    .filter(slot -> all[slot] != 0)
                    .boxed()
                    .toList();
            new DeletionFilter<>(slots.stream()
                            .map(slot -> slot % problem.days)
                            .distinct()
                            .sorted(Comparator.reverseOrder())
                            .toList())
                    .run(days -> adopt.test(only(
                            all,
                            slots.stream()
                                    .filter(slot -> days.contains(slot % problem.days))
                                    .toList())));
            int[] fewer = best[0];
            new DeletionFilter<>(slots.stream().filter(slot -> fewer[slot] != 0).toList())
                    .run(kept -> adopt.test(only(fewer, kept)));
            if (plain) {
                break;
            }
        }
        return best[0];
    }

    private static int[] only(int[] weights, List<Integer> slots) {
        int[] rest = new int[weights.length];
        slots.forEach(slot -> rest[slot] = weights[slot]);
        return rest;
    }

    /** Returns null if the dynamic programme does not show that the worker has no line in this roster. */
    public static Certificate.@Nullable Worker worker(Roster roster, int worker, Deadline deadline) {
        Certificate.Worker whole = ShiftCertificates.worker(roster, worker, deadline);
        if (whole == null) {
            return null;
        }
        DeletionFilter<SourceRef> filter = new DeletionFilter<>(whole.rules());
        filter.run(kept -> ShiftCertificates.hasNoLine(roster, worker, kept::contains, deadline));
        return new Certificate.Worker(worker, filter.kept());
    }
}
