package io.github.dodosp.internal.explain;

import io.github.dodosp.internal.budget.Deadline;
import io.github.dodosp.internal.budget.OutOfBudget;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.problem.Problem;
import io.github.dodosp.internal.problem.Weights;
import io.github.dodosp.internal.proof.Certificates;
import io.github.dodosp.internal.solve.Solver;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds conflicts that are independent: each remains when the days, or the worker's rules, of those before are freed. */
public final class Conflicts {
    private static final int MOST = 5;

    private Conflicts() {}

    /** Returns the given conflict, shrunk, and then the others that were found before the deadline. */
    public static List<Certificate> find(Roster roster, Certificate first, Deadline deadline) {
        List<Certificate> found = new ArrayList<>(List.of(Shrinker.shrink(roster, first, deadline)));
        try {
            Roster rest = roster;
            Certificate last = found.get(0);
            while (found.size() < MOST) {
                deadline.check();
                rest = setAside(rest, last, deadline);
                if (!(Solver.solve(rest, Effort.toExplain(roster), deadline)
                        instanceof Verdict.Infeasible infeasible)) {
                    break;
                }
                last = Shrinker.shrink(rest, infeasible.certificate(), deadline);
                found.add(restate(roster, last, deadline));
            }
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
    }

    private static Roster setAside(Roster roster, Certificate conflict, Deadline deadline) {
        if (conflict instanceof Certificate.Counting counting) {
            Problem problem = new Problem(roster, deadline);
            int[] weights = Weights.of(problem, counting.weights());
            return problem.withSlots(slot -> weights[slot] == 0);
        }
        Set<Rule> cited = new HashSet<>(conflict.rules());
        if (conflict instanceof Certificate.Search) {
            Set<Rule> requests = roster.requestRules();
            return roster.keeping(rule -> !(cited.contains(rule) && requests.contains(rule)));
        }
        if (roster.edges() == Edges.ROTATING) {
            return roster.keeping(rule -> !cited.contains(rule) || rule.equals(roster.edgesRule()));
        }
        // Only the workers who suffer from these rules are freed from them.
        return roster.withStaff(roster.staff().mapTerms(cohort -> {
            boolean suffers = Certificates.hasNoLine(roster, cohort.first(), cited::contains, deadline);
            return suffers ? cohort.terms().keeping(rule -> !cited.contains(rule)) : cohort.terms();
        }));
    }

    /** A conflict of the freed roster, with its figures for the whole one. */
    private static Certificate restate(Roster roster, Certificate conflict, Deadline deadline) {
        if (!(conflict instanceof Certificate.Counting counting)) {
            return conflict;
        }
        Problem problem = new Problem(roster, deadline);
        int[] weights = Weights.of(problem, counting.weights());
        long capacity = Certificates.capacity(problem, weights, Set.copyOf(counting.rules())::contains, deadline);
        return new Certificate.Counting(
                counting.weights(), counting.need(), capacity, counting.shares(), counting.rules());
    }
}
