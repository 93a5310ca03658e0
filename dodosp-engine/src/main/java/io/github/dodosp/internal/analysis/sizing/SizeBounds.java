package io.github.dodosp.internal.analysis.sizing;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Size;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What is known so far about the numbers of workers: the answers for single numbers, and the cuts at both ends. */
final class SizeBounds {
    private final Roster roster;
    private final Decider decider;
    private final Deadline deadline;
    private final Map<Integer, Verdict> decided = new HashMap<>();
    private Verdict.Undecided lastUndecided = new Verdict.Undecided();
    private int low = 1;
    private int high = Staff.MOST_WORKERS;
    private @Nullable WorkerCountCut lowCut;
    private @Nullable WorkerCountCut highCut;
    private @Nullable WorkerCountCut fatalCut;
    private boolean hasNoLine;

    SizeBounds(Roster roster, Decider decider, Deadline deadline) {
        this.roster = roster;
        this.decider = decider;
        this.deadline = deadline;
    }

    /** Every smaller number is ruled out. */
    int low() {
        return low;
    }

    /** Every larger number is ruled out. */
    int high() {
        return hasNoLine || fatalCut != null ? 0 : high;
    }

    Verdict.Undecided lastUndecided() {
        return lastUndecided;
    }

    /** The answer for a number that has been decided. */
    Verdict verdict(int workers) {
        return decided.getOrDefault(workers, lastUndecided);
    }

    /** Decides one number, and learns from it what it can about the others. */
    Verdict probe(int workers, long steps) {
        Verdict verdict = decided.get(workers);
        if (verdict != null) {
            return verdict;
        }
        verdict = decider.decide(roster.withWorkers(workers), steps, deadline);
        if (verdict instanceof Verdict.Undecided undecided) {
            lastUndecided = undecided;
            return verdict;
        }
        decided.put(workers, verdict);
        if (verdict instanceof Verdict.Infeasible infeasible) {
            hasNoLine |= infeasible.certificate() instanceof Certificate.Worker
                    && cut(List.of()).findsNoLine();
            if (infeasible.certificate() instanceof Certificate.Counting counting) {
                narrow(cut(counting.weights()));
            }
            while (low <= high && decided.get(low) instanceof Verdict.Infeasible) {
                low++;
            }
            while (low <= high && decided.get(high) instanceof Verdict.Infeasible) {
                high--;
            }
        }
        return verdict;
    }

    /** Tries one weight on each day of each hard row that passes the test. Some number of workers must have lines. */
    WorkerCountCut weigh(BiPredicate<Requests, Integer> chosen, int weight) {
        List<Certificate.Weight> weights = new ArrayList<>();
        for (Requests row : roster.rows()) {
            for (int day = 0; day < roster.days(); day++) {
                if (row.origin() == Requests.Origin.REQUESTS && chosen.test(row, day)) {
                    weights.add(new Certificate.Weight(
                            day,
                            weight,
                            null,
                            row.kind().isOn() ? null : row.kind().name()));
                }
            }
        }
        return weigh(weights);
    }

    WorkerCountCut weigh(List<Certificate.Weight> weights) {
        WorkerCountCut cut = cut(weights);
        narrow(cut);
        return cut;
    }

    private WorkerCountCut cut(List<Certificate.Weight> weights) {
        return WorkerCountCut.of(roster, roster.staff().cohortOf(0).rules(), weights, deadline);
    }

    private void narrow(WorkerCountCut cut) {
        Range allowed = cut.allows();
        if (allowed == null) {
            fatalCut = fatalCut == null ? cut : fatalCut;
            return;
        }
        if (allowed.min() > low) {
            low = allowed.min();
            lowCut = cut;
        }
        if (allowed.max() < high) {
            high = allowed.max();
            highCut = cut;
        }
    }

    /** Why the number just under {@link #low} fails, or why all do. Null if nothing is ruled out there. */
    Size.@Nullable Refusal below() {
        if (hasNoLine) {
            return refusal(1, null, new Range(1, Range.NO_MAX));
        }
        if (fatalCut != null) {
            int workers = Math.min(Staff.MOST_WORKERS, low);
            return refusal(workers, fatalCut, new Range(1, Staff.MOST_WORKERS));
        }
        if (low == 1) {
            return null;
        }
        Range allowed = lowCut == null ? null : lowCut.allows();
        return allowed != null && allowed.min() == low
                ? refusal(low - 1, lowCut, new Range(1, low - 1))
                : refusal(low - 1, null, new Range(low - 1, low - 1));
    }

    /** Why the number just over {@link #high} fails. Null if nothing is ruled out there, or if all is by one proof. */
    Size.@Nullable Refusal above() {
        if (hasNoLine || fatalCut != null || high == Staff.MOST_WORKERS) {
            return null;
        }
        Range allowed = highCut == null ? null : highCut.allows();
        return allowed != null && allowed.max() == high
                ? refusal(high + 1, highCut, new Range(high + 1, Range.NO_MAX))
                : refusal(high + 1, null, new Range(high + 1, high + 1));
    }

    /**
     * States a cut for one number of workers. That is as quick as it was to make, and so is done even after the deadline,
     * except for a rotation, whose ring grows with the number.
     */
    private Size.@Nullable Refusal refusal(int workers, @Nullable WorkerCountCut cut, Range covers) {
        Roster sized = roster.withWorkers(workers);
        if (cut == null) {
            return new Size.Refusal(sized, ((Verdict.Infeasible) verdict(workers)).certificate(), covers);
        }
        Deadline limit = roster.edges() == Edges.ROTATING ? deadline : Deadline.never();
        Certificate certificate;
        try {
            if (!OnOffRules.fit(roster)) {
                return withShifts(sized, cut, covers, limit);
            }
            Certificate.Worker noRing = Certificates.worker(sized, 0, limit);
            if (noRing != null) {
                return new Size.Refusal(sized, noRing, new Range(workers, workers));
            }
            OnOffProblem problem = new OnOffProblem(sized, limit);
            certificate = Certificates.counting(problem, Weights.of(problem, cut.weights()), limit);
        } catch (OutOfBudget e) {
            return null;
        }
        if (certificate == null) {
            throw new IllegalStateException("the weights that rule out " + workers + " workers do not hold");
        }
        return new Size.Refusal(sized, certificate, covers);
    }

    /** Null where the bound for this many workers, which may leave other counts out, is too weak to show it. */
    private static Size.@Nullable Refusal withShifts(Roster sized, WorkerCountCut cut, Range covers, Deadline limit) {
        Certificate certificate = ShiftCertificates.counting(sized, cut.weights(), limit);
        if (certificate == null) {
            Certificate noRing = ShiftCertificates.worker(sized, 0, limit);
            return noRing == null ? null : new Size.Refusal(sized, noRing, new Range(sized.workers(), sized.workers()));
        }
        return new Size.Refusal(sized, certificate, covers);
    }
}
