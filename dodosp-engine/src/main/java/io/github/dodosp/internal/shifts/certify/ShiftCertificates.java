package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.measure.With;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.LowerBound;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns what a search claims into a certificate, working from the roster alone. */
public final class ShiftCertificates {
    private ShiftCertificates() {}

    /** Returns null if the weights prove nothing. */
    public static @Nullable Certificate counting(ShiftProblem problem, int[] weights, Deadline deadline) {
        Roster roster = problem.roster;
        WeightedCount count = new WeightedCount(problem, weights);
        long[] bests = count.bests(new LineSearch(deadline));
        List<Certificate.Share> shares = new ArrayList<>();
        long capacity = 0;
        for (int line = 0; line < problem.lines(); line++) {
            long best = bests[problem.classOf(line)];
            if (best == WeightedCount.NO_LINE) {
                return null;
            }
            capacity += best;
            shares.add(new Certificate.Share(
                    new Cohort(line, 1, roster.staff().cohortOf(line).rules()), best, 1, null));
        }
        if (count.need() <= capacity) {
            return null;
        }
        List<Certificate.Weight> weighted = weights(problem, weights);
        SortedSet<SourceRef> rules = roster.sources();
        rules.removeAll(roster.requestSources());
        rules.addAll(
                Objects.requireNonNull(WeightedRequests.of(roster, weighted)).sources());
        return new Certificate.Counting(weighted, count.need(), capacity, shares, List.copyOf(rules));
    }

    /**
     * The certificate that these weights give, for any number of workers and with exact figures where it can. Null if they prove
     * nothing, or if a worker has no line at all.
     */
    public static Certificate.@Nullable Counting counting(
            Roster roster, List<Certificate.Weight> weights, Deadline deadline) {
        WeightedRequests requests = WeightedRequests.of(roster, weights);
        if (requests == null) {
            return null;
        }
        List<Certificate.Share> shares = new LineScores(roster, deadline).shares(requests, rule -> true);
        if (shares.stream().anyMatch(share -> share.best() == WeightedCount.NO_LINE)) {
            return null;
        }
        long granted =
                shares.stream().mapToLong(share -> share.best() * share.lines()).sum();
        SortedSet<SourceRef> rules = roster.sources();
        rules.removeAll(roster.requestSources());
        rules.addAll(requests.sources());
        return granted < requests.need()
                ? new Certificate.Counting(weights, requests.need(), granted, shares, List.copyOf(rules))
                : null;
    }

    /** A certificate with its capacity under all the rules of a roster, which may be stricter than the one that it was found for. */
    public static Certificate.Counting withCapacity(Roster roster, Certificate.Counting cited, LineScores scores) {
        WeightedRequests requests = Objects.requireNonNull(WeightedRequests.of(roster, cited.weights()));
        return new Certificate.Counting(
                cited.weights(),
                cited.need(),
                capacity(cited.shares(), scores.shares(requests, rule -> true)),
                cited.shares(),
                cited.rules());
    }

    /** A figure under more rules can be the higher one, since it may leave other counts out. Both are true. */
    static long capacity(List<Certificate.Share> cited, List<Certificate.Share> whole) {
        long capacity = 0;
        for (int index = 0; index < cited.size(); index++) {
            Certificate.Share loose = cited.get(index);
            Certificate.Share strict = whole.get(index);
            capacity += strict.best() == WeightedCount.NO_LINE
                    ? loose.best() * loose.lines()
                    : Math.min(strict.best() * strict.lines(), loose.best() * loose.lines());
        }
        return capacity;
    }

    /** The weights of some slots, as a certificate has them. */
    public static List<Certificate.Weight> weights(ShiftProblem problem, int[] bySlot) {
        // A rule that is stated twice gives two rows of one name.
        Map<Certificate.Weight, Integer> sums = new LinkedHashMap<>();
        for (int slot = 0; slot < bySlot.length; slot++) {
            if (bySlot[slot] != 0) {
                sums.merge(name(problem, slot), bySlot[slot], Integer::sum);
            }
        }
        List<Certificate.Weight> weights = new ArrayList<>();
        sums.forEach((name, sum) -> weights.add(name.withWeight(sum)));
        return weights;
    }

    /** The weight of 1 on a slot. */
    private static Certificate.Weight name(ShiftProblem problem, int slot) {
        Roster roster = problem.roster;
        int day = slot % problem.days;
        Requests row = problem.requests(slot);
        if (row != null) {
            return new Certificate.Weight(
                    day,
                    1,
                    row.groupName(),
                    row.kind().isOn() ? null : row.kind().name());
        }
        LowerBound.Tally tally = problem.tally(slot);
        int worker = tally.less();
        Kind kind = roster.shifts().kind(Long.numberOfTrailingZeros(tally.values()));
        for (BoundedMeasure each : roster.staff().cohortOf(worker).rules().bounds()) {
            if (each.bound().isHard()
                    && each.measure() instanceof With with
                    && with.members().stream()
                            .filter(other -> other != worker)
                            .sorted()
                            .toList()
                            .equals(tally.workers())) {
                return new Certificate.Weight(
                        day,
                        1,
                        with.group(),
                        kind.isOn() ? null : kind.name(),
                        roster.staff().name(worker));
            }
        }
        throw new IllegalArgumentException("slot " + slot + " stands for no hard rule");
    }

    /** A certificate's weights by slot, or null if one is 0, is repeated or names no hard rule. */
    public static int @Nullable [] slots(ShiftProblem problem, List<Certificate.Weight> weights) {
        boolean company = weights.stream().anyMatch(weight -> weight.worker() != null);
        Map<Certificate.Weight, Integer> rows = new HashMap<>();
        for (int row = 0; row < problem.slots(); row += problem.days) {
            if (company || problem.requests(row) != null) {
                rows.putIfAbsent(name(problem, row), row);
            }
        }
        int[] bySlot = new int[problem.slots()];
        for (Certificate.Weight weight : weights) {
            Integer row = rows.get(new Certificate.Weight(0, 1, weight.group(), weight.shift(), weight.worker()));
            if (row == null
                    || weight.day() < 0
                    || weight.day() >= problem.days
                    || weight.weight() == 0
                    || bySlot[row + weight.day()] != 0) {
                return null;
            }
            bySlot[row + weight.day()] = weight.weight();
        }
        return bySlot;
    }

    /** Returns the certificate that a worker has no line, or null if that cannot be shown. */
    public static Certificate.@Nullable Worker worker(Roster roster, int worker, Deadline deadline) {
        if (!hasNoLine(roster, worker, rule -> true, deadline)) {
            return null;
        }
        SortedSet<SourceRef> rules = roster.staff().cohortOf(worker).rules().sources();
        if (roster.edgesSource() != null && roster.edges() != Edges.OPEN) {
            rules.add(roster.edgesSource());
        }
        return new Certificate.Worker(worker, List.copyOf(rules));
    }

    /** Whether the dynamic programme shows that a worker has no line, even with all other rules dropped. */
    public static boolean hasNoLine(Roster roster, int worker, Predicate<SourceRef> kept, Deadline deadline) {
        return new LineScores(roster, deadline)
                .hasNoLine(roster.staff().cohortOf(worker).rules(), kept);
    }
}
