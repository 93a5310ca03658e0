package io.github.dodosp.internal.analysis.conflict;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.certify.CertificateVerifier;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.explain.RuleMinimizer;
import io.github.dodosp.internal.onoff.explain.WeightSearch;
import io.github.dodosp.internal.onoff.explain.WorkerConflict;
import io.github.dodosp.internal.onoff.lagrangian.PriceSearch;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.shifts.explain.ShiftExplainer;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Verification;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a certificate into the smallest that can be found for the same roster. */
final class CertificateShrinker {
    private CertificateShrinker() {}

    /** The result has been rechecked. At the deadline it is the best so far, which may be what was passed in. */
    static Certificate shrink(Roster roster, Certificate certificate, Decider decider, Deadline deadline) {
        Certificate best = certificate;
        try {
            if (!OnOffRules.fit(roster)) {
                return Objects.requireNonNullElse(
                        withShifts(roster, roster, certificate, decider, deadline), certificate);
            }
            if (best instanceof Certificate.Search search) {
                best = ConflictCore.shrink(roster, search, decider, deadline);
                best = Objects.requireNonNullElse(weigh(roster, best, deadline), best);
            }
            if (best instanceof Certificate.Counting counting) {
                best = shrinkCounting(roster, counting, deadline);
            } else if (best instanceof Certificate.Worker worker) {
                Certificate.Worker small = WorkerConflict.shrink(roster, worker, deadline);
                require(CertificateVerifier.worker(
                        roster, small.worker(), Set.copyOf(small.rules())::contains, deadline));
                best = small;
            }
        } catch (OutOfBudget e) {
            return best;
        }
        return best;
    }

    /** A conflict of a looser roster, shrunk and with its figures for the whole one. Null if it cannot be verified for that. */
    static @Nullable Certificate withShifts(
            Roster whole, Roster looser, Certificate certificate, Decider decider, Deadline deadline) {
        ShiftExplainer explainer = new ShiftExplainer(whole, deadline);
        Certificate small = explainer.shortest(looser, certificate);
        if (small != null || !(certificate instanceof Certificate.Search search)) {
            return small;
        }
        Certificate.Search core = ConflictCore.shrink(looser, search, decider, deadline);
        try {
            // With fewer rules, a line's figure is more often exact.
            return Objects.requireNonNullElse(
                    explainer.shortest(looser.keeping(Set.copyOf(core.rules())::contains), core), core);
        } catch (OutOfBudget e) {
            return core;
        }
    }

    /** Cites only the rules that these weights need: for any shortfall if it may be at a cost, else for all of it. */
    static Certificate.Counting cite(OnOffProblem problem, int[] weights, boolean atACost, Deadline deadline) {
        Certificate.Counting whole = Certificates.counting(problem, weights, deadline);
        if (whole == null) {
            throw new IllegalStateException("shrinking gave weights that do not hold");
        }
        Certificate.Counting small = new RuleMinimizer(problem, weights, deadline).cite(whole, atACost);
        require(CertificateVerifier.counting(
                problem.roster(),
                small.weights(),
                small.need(),
                small.capacity(),
                Set.copyOf(small.rules())::contains,
                deadline));
        return small;
    }

    private static Certificate shrinkCounting(Roster roster, Certificate.Counting counting, Deadline deadline) {
        OnOffProblem problem = new OnOffProblem(roster, deadline);
        return cite(
                problem,
                WeightSearch.clearest(problem, Weights.of(problem, counting.weights()), deadline),
                true,
                deadline);
    }

    /** Gives the price search one long turn on the conflicting rules alone, where it has little else to distract it. */
    private static Certificate.@Nullable Counting weigh(Roster roster, Certificate core, Deadline deadline) {
        OnOffProblem small = new OnOffProblem(roster.keeping(Set.copyOf(core.rules())::contains), deadline);
        return new PriceSearch(small, deadline).advance(4 * StepBudgets.toExplain(roster))
                        instanceof SolverClaim.Outweighed found
                ? Certificates.counting(new OnOffProblem(roster, deadline), found.weights(), deadline)
                : null;
    }

    private static void require(Verification result) {
        if (result == Verification.UNFINISHED) {
            throw new OutOfBudget();
        }
        if (result != Verification.HOLDS) {
            throw new IllegalStateException("a shrunk certificate fails its recheck: " + result);
        }
    }
}
