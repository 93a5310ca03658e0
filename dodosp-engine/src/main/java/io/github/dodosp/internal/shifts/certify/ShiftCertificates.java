package io.github.dodosp.internal.shifts.certify;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.shifts.compile.LoweredRules;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.shifts.line.LineCompiler;
import io.github.dodosp.internal.shifts.line.LineModel;
import io.github.dodosp.internal.shifts.line.LineSearch;
import io.github.dodosp.internal.shifts.line.Prices;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns what a search claims into a certificate, working from the roster alone. */
public final class ShiftCertificates {
    private ShiftCertificates() {}

    /** Returns null if the weights prove nothing. Weights on a rule of company have no stored form, and count as a search. */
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
        SortedSet<SourceRef> rules = roster.sources();
        rules.removeAll(roster.requestSources());
        rules.add(roster.staff().source());
        List<Certificate.Weight> weighted = new ArrayList<>();
        for (int slot = 0; slot < weights.length; slot++) {
            Requests row = problem.requests(slot);
            if (weights[slot] != 0 && row == null) {
                return new Certificate.Search(List.copyOf(roster.sources()), false);
            }
            if (weights[slot] != 0 && row != null) {
                int day = slot % problem.days;
                weighted.add(new Certificate.Weight(
                        day,
                        weights[slot],
                        row.groupName(),
                        row.kind().isOn() ? null : row.kind().name()));
                Optional.ofNullable(row.at(day)).ifPresent(bound -> rules.add(bound.source()));
                Optional.ofNullable(row.group()).ifPresent(group -> rules.add(group.source()));
            }
        }
        return new Certificate.Counting(weighted, count.need(), capacity, shares, List.copyOf(rules));
    }

    /** The certificate that these weights give under the cited rules alone, or null if they prove nothing then. */
    public static Certificate.@Nullable Counting underCited(
            Roster roster, List<Certificate.Weight> weights, Predicate<SourceRef> cited, Deadline deadline) {
        ShiftProblem loose = new ShiftProblem(roster.keeping(cited), false, deadline);
        int[] slots = slots(loose, weights);
        return slots != null && counting(loose, slots, deadline) instanceof Certificate.Counting counting
                ? counting
                : null;
    }

    /** The same with its figures for the whole roster, in which a worker who has no line counts as under the cited rules. */
    public static Certificate.@Nullable Counting citing(
            ShiftProblem problem, List<Certificate.Weight> weights, Predicate<SourceRef> cited, Deadline deadline) {
        Certificate.Counting loose = underCited(problem.roster, weights, cited, deadline);
        int[] slots = slots(problem, weights);
        if (loose == null || slots == null) {
            return null;
        }
        WeightedCount count = new WeightedCount(problem, slots);
        long[] bests = count.bests(new LineSearch(deadline));
        long capacity = 0;
        for (int line = 0; line < problem.lines(); line++) {
            long best = bests[problem.classOf(line)];
            capacity += best == WeightedCount.NO_LINE ? loose.shares().get(line).best() : best;
        }
        return count.need() != loose.need() || capacity >= count.need()
                ? null
                : new Certificate.Counting(
                        weights, loose.need(), Math.min(capacity, loose.granted()), loose.shares(), loose.rules());
    }

    /** A certificate's weights by slot, or null if one is 0, is repeated or names no hard request. */
    public static int @Nullable [] slots(ShiftProblem problem, List<Certificate.Weight> weights) {
        int[] bySlot = new int[problem.slots()];
        for (Certificate.Weight weight : weights) {
            int row = 0;
            while (row < bySlot.length && !weight.isOn(problem.requests(row))) {
                row += problem.days;
            }
            if (row == bySlot.length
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
        Roster frame = roster.withEdges(roster.edgesKeeping(kept));
        LineModel model = new LineCompiler(frame, deadline)
                .compile(LoweredRules.of(
                        frame, roster.keeping(roster.staff().cohortOf(worker).rules(), kept), false));
        return new LineSearch(deadline).bound(model, new Prices(model.days, model.values)) == LineSearch.NO_LINE;
    }
}
