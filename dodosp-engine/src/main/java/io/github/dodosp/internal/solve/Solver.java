package io.github.dodosp.internal.solve;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.check.ScheduleChecker;
import io.github.dodosp.internal.check.Violation;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.paper.OneLine;
import io.github.dodosp.internal.paper.PaperInstance;
import io.github.dodosp.internal.paper.PeriodCounters;
import io.github.dodosp.internal.paper.PotentialGraph;
import io.github.dodosp.internal.paper.RoundRobin;
import io.github.dodosp.internal.problem.Finding;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.proof.Certificates;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Method;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Decides rosters with a given number of workers. */
public final class Solver {
    private final Problem problem;
    private final Deadline deadline;
    private final List<Method> tried;

    private Solver(Problem problem, List<Method> tried, Deadline deadline) {
        this.problem = problem;
        this.tried = tried;
        this.deadline = deadline;
    }

    /**
     * Returns a checked schedule, a certificate that cites every rule that may matter, or undecided. Short of the
     * deadline, the same roster always gets the same answer.
     *
     * @throws IllegalStateException if an algorithm claims something that fails its check
     */
    public static Verdict solve(Roster roster, Deadline deadline) {
        return solve(roster, Long.MAX_VALUE, deadline);
    }

    /** The same, but the searches give up after about this many steps, of roughly a nanosecond each. */
    public static Verdict solve(Roster roster, long steps, Deadline deadline) {
        List<Method> tried = new ArrayList<>(List.of(Method.LINE_PROGRAMME));
        try {
            return new Solver(new Problem(roster, deadline), tried, deadline).climb(steps);
        } catch (OutOfBudget e) {
            List<Method> tooLarge = deadline.hasPassed() ? List.of() : List.of(tried.get(tried.size() - 1));
            return new Verdict.Undecided(tried, tooLarge, OptionalLong.empty());
        }
    }

    private Verdict climb(long steps) {
        Finding screened = Screen.inspect(problem, deadline);
        if (screened != null) {
            return confirm(screened, Method.LINE_PROGRAMME);
        }
        PaperInstance instance = PaperInstance.of(problem);
        Verdict verdict = instance == null ? null : byThePaper(instance);
        if (verdict != null) {
            return verdict;
        }
        Turns turns = new Turns(problem, tried, deadline);
        Turns.Decision decision = turns.take(steps);
        return decision == null ? turns.undecided() : confirm(decision.finding(), decision.method());
    }

    /** Returns null for a roster with totals and minimum runs that neither relaxation settles. */
    private @Nullable Verdict byThePaper(PaperInstance instance) {
        Finding shared = OneLine.decide(instance, deadline);
        if (shared != null) {
            return confirm(shared, Method.LINE_PROGRAMME);
        }
        if (!instance.hasMinimumRuns()) {
            return instance.hasExactRequests()
                    ? confirm(RoundRobin.decide(instance), Method.ROUND_ROBIN)
                    : confirm(PotentialGraph.decide(instance, deadline), Method.POTENTIAL_GRAPH);
        }
        tried.add(Method.PERIOD_COUNTERS);
        Finding counted = PeriodCounters.decide(instance, deadline);
        if (!instance.hasTotals()
                || !(counted instanceof Finding.Solved solved)
                || ScheduleChecker.check(problem.roster(), solved.schedule()).isEmpty()) {
            return confirm(counted, Method.PERIOD_COUNTERS);
        }
        tried.add(Method.POTENTIAL_GRAPH);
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
        Certificate certificate;
        if (finding instanceof Finding.Outweighed outweighed) {
            certificate = Certificates.counting(problem, Weights.binding(problem, outweighed.weights()), deadline);
        } else if (finding instanceof Finding.NoLine noLine) {
            certificate = Certificates.worker(roster, noLine.worker(), deadline);
        } else {
            certificate = new Certificate.Search(List.copyOf(roster.rules()), false);
        }
        if (certificate == null) {
            throw new IllegalStateException(method + " gave a certificate that does not hold");
        }
        return new Verdict.Infeasible(certificate, method);
    }
}
