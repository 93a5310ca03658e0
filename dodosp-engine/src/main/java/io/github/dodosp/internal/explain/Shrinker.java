package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.price.PriceSearch;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.proof.Certificates;
import io.github.dodosp.internal.proof.Recheck;
import io.github.dodosp.internal.verdict.Certificate;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a certificate into the smallest that can be found for the same roster. */
final class Shrinker {
    private Shrinker() {}

    /** The result has been rechecked. At the deadline it is the best so far, which may be what was passed in. */
    static Certificate shrink(Roster roster, Certificate certificate, Deadline deadline) {
        Certificate best = certificate;
        try {
            if (best instanceof Certificate.Search search) {
                best = ConflictCore.shrink(roster, search, deadline);
                best = Objects.requireNonNullElse(weigh(roster, best, deadline), best);
            }
            if (best instanceof Certificate.Counting counting) {
                best = shrinkCounting(roster, counting, deadline);
            } else if (best instanceof Certificate.Worker worker) {
                Certificate.Worker small = WorkerClash.shrink(roster, worker, deadline);
                require(Recheck.worker(roster, small.worker(), Set.copyOf(small.rules())::contains, deadline));
                best = small;
            }
        } catch (OutOfBudget e) {
            return best;
        }
        return best;
    }

    /** Cites only the rules that these weights need: for any shortfall if it may be at a cost, else for all of it. */
    static Certificate.Counting cite(Problem problem, int[] weights, boolean atACost, Deadline deadline) {
        Certificate.Counting whole = Certificates.counting(problem, weights, deadline);
        if (whole == null) {
            throw new IllegalStateException("shrinking gave weights that do not hold");
        }
        Certificate.Counting small = new Citation(problem, weights, deadline).cite(whole, atACost);
        require(Recheck.counting(
                problem.roster(),
                small.weights(),
                small.need(),
                small.capacity(),
                Set.copyOf(small.rules())::contains,
                deadline));
        return small;
    }

    private static Certificate shrinkCounting(Roster roster, Certificate.Counting counting, Deadline deadline) {
        Problem problem = new Problem(roster, deadline);
        return cite(
                problem,
                WeightSearch.clearest(problem, Weights.of(problem, counting.weights()), deadline),
                true,
                deadline);
    }

    /** Gives the price search one long turn on the conflicting rules alone, where it has little else to distract it. */
    private static Certificate.@Nullable Counting weigh(Roster roster, Certificate core, Deadline deadline) {
        Problem small = new Problem(roster.keeping(Set.copyOf(core.rules())::contains), deadline);
        return new PriceSearch(small, deadline).advance(4 * Effort.toExplain(roster))
                        instanceof Finding.Outweighed found
                ? Certificates.counting(new Problem(roster, deadline), found.weights(), deadline)
                : null;
    }

    private static void require(Recheck.Result result) {
        if (result == Recheck.Result.UNFINISHED) {
            throw new OutOfBudget();
        }
        if (result != Recheck.Result.HOLDS) {
            throw new IllegalStateException("a shrunk certificate fails its recheck: " + result);
        }
    }
}
