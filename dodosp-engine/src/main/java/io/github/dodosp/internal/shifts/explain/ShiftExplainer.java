package io.github.dodosp.internal.shifts.explain;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.shifts.certify.LineScores;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.shifts.certify.WeightedRequests;
import io.github.dodosp.internal.shifts.compile.ShiftProblem;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.DeletionFilter;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns a certificate for a roster with shifts into the shortest that needs no search. Its effort is bounded in steps. */
public final class ShiftExplainer {
    private static final long STEPS_FOR_REASONS = 600_000_000L;

    private final Roster whole;
    private final Deadline deadline;
    private final LineScores scores;

    /** The results are to hold for this roster. */
    public ShiftExplainer(Roster whole, Deadline deadline) {
        this.whole = whole;
        this.deadline = deadline;
        scores = new LineScores(whole, deadline);
    }

    /**
     * Null if there is none that holds for the whole roster.
     *
     * @param roster the whole one, or one with some of its rules set free, for which the certificate was found
     */
    public @Nullable Certificate shortest(Roster roster, Certificate certificate) {
        if (certificate instanceof Certificate.Worker worker) {
            return worker(roster, worker.worker());
        }
        ShiftProblem problem = new ShiftProblem(roster, false, deadline);
        WeightCheck check = new WeightCheck(problem, deadline);
        AverageCover cover = new AverageCover(check);
        for (int kind : cover.start()) {
            Certificate.Worker clash = worker(roster, check.pool.example[kind]);
            if (clash != null) {
                return clash;
            }
        }
        int[] weights = new ClearestWeights(check, cover, any -> true)
                .find(
                        certificate instanceof Certificate.Counting counting
                                ? ShiftCertificates.slots(problem, counting.weights())
                                : null);
        return weights == null ? null : counting(roster, ShiftCertificates.weights(problem, weights), true);
    }

    /** The shortest for the whole roster that passes a test, or null. The test may be shown one without shares. */
    public Certificate.@Nullable Counting shortest(
            Certificate.Counting certificate, Predicate<Certificate.Counting> wanted) {
        List<Certificate.Weight> weights = certificate.weights();
        try {
            ShiftProblem problem = new ShiftProblem(whole, false, deadline);
            WeightCheck check = new WeightCheck(problem, deadline);
            AverageCover cover = new AverageCover(check);
            cover.start();
            List<SourceRef> all = List.copyOf(whole.sources());
            int[] clearest = new ClearestWeights(
                            check,
                            cover,
                            slots -> wanted.test(new Certificate.Counting(
                                    ShiftCertificates.weights(problem, slots), 0, 0, List.of(), all)))
                    .find(ShiftCertificates.slots(problem, weights));
            weights = clearest == null ? weights : ShiftCertificates.weights(problem, clearest);
        } catch (OutOfBudget e) {
            // With too many workers to list, the weights stay as they are, and only the rules are cut.
            deadline.check();
        }
        for (boolean atACost : new boolean[] {true, false}) {
            Certificate.Counting small = counting(whole, weights, atACost);
            if (small != null && wanted.test(small)) {
                return small;
            }
        }
        return null;
    }

    private Certificate.@Nullable Counting counting(Roster roster, List<Certificate.Weight> weights, boolean atACost) {
        WeightedRequests requests = Objects.requireNonNull(WeightedRequests.of(roster, weights));
        CitedRules rules = new CitedRules(roster, requests, scores);
        if (!rules.hold()) {
            return null;
        }
        Set<SourceRef> cited = new TreeSet<>(rules.fewest(atACost));
        cited.addAll(requests.sources());
        List<Certificate.Share> shares = new ArrayList<>();
        long until = scores.work() + STEPS_FOR_REASONS;
        for (Cohort cohort :
                Objects.requireNonNull(WeightedRequests.of(whole, weights)).cohorts()) {
            if (scores.best(
                            whole.edgesKeeping(cited::contains),
                            whole.keeping(cohort.rules(), cited::contains),
                            requests.points(cohort.first()))
                    .isNone()) {
                return null;
            }
            shares.add(new WorkerReasons(whole, cohort, cited::contains, scores)
                    .share(requests.points(cohort.first()), until));
        }
        Certificate.Counting small = new Certificate.Counting(weights, requests.need(), 0, shares, List.copyOf(cited));
        return small.granted() < small.need() ? ShiftCertificates.withCapacity(whole, small, scores) : null;
    }

    private Certificate.@Nullable Worker worker(Roster roster, int worker) {
        Cohort cohort = whole.staff().cohortOf(worker);
        Set<SourceRef> all = roster.staff().cohortOf(worker).rules().sources();
        if (roster.edgesSource() != null && roster.edges() != Edges.OPEN) {
            all.add(roster.edgesSource());
        }
        if (!scores.hasNoLine(cohort.rules(), all::contains)) {
            return null;
        }
        DeletionFilter<SourceRef> filter = new DeletionFilter<>(List.copyOf(all));
        filter.run(kept -> scores.hasNoLine(cohort.rules(), kept::contains));
        List<SourceRef> cited = filter.kept();
        List<SourceRef> own =
                cited.stream().filter(rule -> !rule.equals(whole.edgesSource())).toList();
        int alike = -1;
        for (Cohort other : whole.staff().cohorts()) {
            if (other.rules().sources().containsAll(own) && scores.hasNoLine(other.rules(), cited::contains)) {
                alike += other.count();
            }
        }
        return new WorkerReasons(whole, cohort, cited::contains, scores).clash(worker, cited, alike);
    }
}
