package io.github.dodosp.internal.onoff.solve;

import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.onoff.polynomial.OneLine;
import io.github.dodosp.internal.onoff.polynomial.PaperInstance;
import io.github.dodosp.internal.onoff.polynomial.PeriodCounters;
import io.github.dodosp.internal.onoff.polynomial.PotentialGraph;
import io.github.dodosp.internal.onoff.polynomial.RoundRobin;
import io.github.dodosp.internal.search.SolverClaim;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Decides on/off rosters with a given number of workers: presolve, then the paper's polynomial algorithms where they
 * apply, then a portfolio of searches.
 */
public final class OnOffSolver {
    private final OnOffProblem problem;
    private final Deadline deadline;
    private final List<Method> tried;

    private OnOffSolver(OnOffProblem problem, List<Method> tried, Deadline deadline) {
        this.problem = problem;
        this.tried = tried;
        this.deadline = deadline;
    }

    /** As {@link Decider#decide(Roster, Deadline)}, for a roster that {@linkplain OnOffRules#fit(Roster) fits}. */
    public static Verdict solve(Roster roster, Deadline deadline) {
        return solve(roster, Long.MAX_VALUE, deadline);
    }

    /** The same, but the searches give up after about this many steps, of roughly a nanosecond each. */
    public static Verdict solve(Roster roster, long steps, Deadline deadline) {
        List<Method> tried = new ArrayList<>(List.of(Method.LINE_PROGRAMME));
        try {
            return new OnOffSolver(new OnOffProblem(roster, deadline), tried, deadline).decide(steps);
        } catch (OutOfBudget e) {
            List<Method> tooLarge = deadline.hasPassed() ? List.of() : List.of(tried.get(tried.size() - 1));
            return new Verdict.Undecided(tried, tooLarge, OptionalLong.empty());
        }
    }

    private Verdict decide(long steps) {
        SolverClaim presolved = Presolve.inspect(problem, deadline);
        if (presolved != null) {
            return confirm(presolved, Method.LINE_PROGRAMME);
        }
        PaperInstance instance = PaperInstance.of(problem);
        Verdict verdict = instance == null ? null : byThePaper(instance);
        if (verdict != null) {
            return verdict;
        }
        SearchPortfolio portfolio = new SearchPortfolio(problem, tried, deadline);
        SearchPortfolio.Decision decision = portfolio.take(steps);
        return decision == null ? portfolio.undecided() : confirm(decision.claim(), decision.method());
    }

    /** Returns null for a roster with totals and minimum runs that neither relaxation settles. */
    private @Nullable Verdict byThePaper(PaperInstance instance) {
        SolverClaim shared = OneLine.decide(instance, deadline);
        if (shared != null) {
            return confirm(shared, Method.LINE_PROGRAMME);
        }
        if (!instance.hasMinimumRuns()) {
            return instance.hasExactRequests()
                    ? confirm(RoundRobin.decide(instance), Method.ROUND_ROBIN)
                    : confirm(PotentialGraph.decide(instance, deadline), Method.POTENTIAL_GRAPH);
        }
        tried.add(Method.PERIOD_COUNTERS);
        SolverClaim counted = PeriodCounters.decide(instance, deadline);
        if (!instance.hasTotals()
                || !(counted instanceof SolverClaim.Solved solved)
                || ScheduleChecker.broken(problem.roster(), solved.schedule()).isEmpty()) {
            return confirm(counted, Method.PERIOD_COUNTERS);
        }
        tried.add(Method.POTENTIAL_GRAPH);
        SolverClaim summed = PotentialGraph.decide(instance, deadline);
        return summed instanceof SolverClaim.Solved ? null : confirm(summed, Method.POTENTIAL_GRAPH);
    }

    private Verdict confirm(SolverClaim claim, Method method) {
        Roster roster = problem.roster();
        if (claim instanceof SolverClaim.Solved solved) {
            List<Violation> broken = ScheduleChecker.broken(roster, solved.schedule());
            if (!broken.isEmpty()) {
                throw new IllegalStateException(method + " gave a schedule that breaks a rule: " + broken.get(0));
            }
            return new Verdict.Feasible(solved.schedule(), method);
        }
        Certificate certificate;
        if (claim instanceof SolverClaim.Outweighed outweighed) {
            certificate = Certificates.counting(problem, Weights.binding(problem, outweighed.weights()), deadline);
        } else if (claim instanceof SolverClaim.NoLine noLine) {
            certificate = Certificates.worker(roster, noLine.worker(), deadline);
        } else if (claim instanceof SolverClaim.Exhausted) {
            certificate = new Certificate.Search(List.copyOf(roster.sources()), false);
        } else {
            throw new IllegalStateException(method + " gave an unknown claim: " + claim);
        }
        if (certificate == null) {
            throw new IllegalStateException(method + " gave a certificate that does not hold");
        }
        return new Verdict.Infeasible(certificate, method);
    }
}
