package io.github.dodosp.internal.solve;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.paper.PaperInstance;
import io.github.dodosp.internal.paper.PeriodCounters;
import io.github.dodosp.internal.paper.PotentialGraph;
import io.github.dodosp.internal.paper.RoundRobin;
import io.github.dodosp.internal.price.PriceSearch;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.proof.Certificates;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides rosters. */
public final class Solver {
    private final Problem problem;
    private final Deadline deadline;

    private Solver(Problem problem, Deadline deadline) {
        this.problem = problem;
        this.deadline = deadline;
    }

    /**
     * Returns a checked schedule, a rechecked certificate, or undecided. Short of the deadline, the same roster always
     * gets the same answer.
     *
     * @throws IllegalStateException if an algorithm claims something that fails its check
     */
    public static Verdict solve(Roster roster, Deadline deadline) {
        try {
            return new Solver(new Problem(roster, deadline), deadline).climb();
        } catch (OutOfBudget e) {
            return new Verdict.Undecided();
        }
    }

    private Verdict climb() {
        Finding screened = Screen.inspect(problem, deadline);
        if (screened != null) {
            return confirm(screened, Method.LINE_PROGRAMME);
        }
        PaperInstance instance = PaperInstance.of(problem);
        Verdict verdict = instance == null ? null : byThePaper(instance);
        if (verdict != null) {
            return verdict;
        }
        Finding finding = new PriceSearch(problem, deadline).advance(Long.MAX_VALUE);
        return finding == null ? new Verdict.Undecided() : confirm(finding, Method.PRICE_SEARCH);
    }

    /** Returns null for a roster with totals and minimum runs that neither relaxation settles. */
    private @Nullable Verdict byThePaper(PaperInstance instance) {
        if (!instance.hasMinimumRuns()) {
            return instance.hasExactRequests()
                    ? confirm(RoundRobin.decide(instance), Method.ROUND_ROBIN)
                    : confirm(PotentialGraph.decide(instance, deadline), Method.POTENTIAL_GRAPH);
        }
        Finding counted = PeriodCounters.decide(instance, deadline);
        if (!instance.hasTotals()
                || !(counted instanceof Finding.Solved solved)
                || ScheduleChecker.check(problem.roster(), solved.schedule()).isEmpty()) {
            return confirm(counted, Method.PERIOD_COUNTERS);
        }
        Finding summed = PotentialGraph.decide(instance, deadline);
        return summed instanceof Finding.Solved ? null : confirm(summed, Method.POTENTIAL_GRAPH);
    }

    private Verdict confirm(Finding finding, Method method) {
        Roster roster = problem.roster();
        if (finding instanceof Finding.Solved solved) {
            List<Violation> broken = ScheduleChecker.check(roster, solved.schedule());
            if (!broken.isEmpty()) {
                throw new IllegalStateException(method + " gave a schedule that breaks a rule: " + broken.get(0));
            }
            return new Verdict.Feasible(solved.schedule(), method);
        }
        Certificate certificate = finding instanceof Finding.Outweighed outweighed
                ? Certificates.counting(problem, outweighed.weights(), deadline)
                : Certificates.worker(roster, ((Finding.NoLine) finding).worker(), deadline);
        if (certificate == null) {
            throw new IllegalStateException(method + " gave a certificate that does not hold");
        }
        return new Verdict.Infeasible(certificate, method);
    }
}
