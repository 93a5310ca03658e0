package io.github.dodosp.internal.analysis.conflict;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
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
    public static List<Certificate> find(Roster roster, Certificate first, Decider decider, Deadline deadline) {
        List<Certificate> found =
                new ArrayList<>(List.of(CertificateShrinker.shrink(roster, first, decider, deadline)));
        try {
            Roster rest = roster;
            Certificate last = found.get(0);
            while (found.size() < MOST) {
                deadline.check();
                rest = setAside(rest, last, deadline);
                if (!(decider.decide(rest, StepBudgets.toExplain(roster), deadline)
                        instanceof Verdict.Infeasible infeasible)) {
                    break;
                }
                last = CertificateShrinker.shrink(rest, infeasible.certificate(), decider, deadline);
                found.add(restate(roster, last, deadline));
            }
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
    }

    private static Roster setAside(Roster roster, Certificate conflict, Deadline deadline) {
        if (conflict instanceof Certificate.Counting counting) {
            OnOffProblem problem = new OnOffProblem(roster, deadline);
            int[] weights = Weights.of(problem, counting.weights());
            return problem.withSlots(slot -> weights[slot] == 0);
        }
        Set<SourceRef> cited = new HashSet<>(conflict.rules());
        if (conflict instanceof Certificate.Search) {
            Set<SourceRef> requests = roster.requestSources();
            return roster.keeping(rule -> !(cited.contains(rule) && requests.contains(rule)));
        }
        if (roster.edges() == Edges.ROTATING) {
            return roster.keeping(rule -> !cited.contains(rule) || rule.equals(roster.edgesSource()));
        }
        // Only the workers who suffer from these rules are freed from them.
        return roster.withStaff(roster.staff().mapRules(cohort -> {
            boolean suffers = Certificates.hasNoLine(roster, cohort.first(), cited::contains, deadline);
            return suffers ? cohort.rules().keeping(rule -> !cited.contains(rule)) : cohort.rules();
        }));
    }

    /** A conflict of the freed roster, with its figures for the whole one. */
    private static Certificate restate(Roster roster, Certificate conflict, Deadline deadline) {
        if (!(conflict instanceof Certificate.Counting counting)) {
            return conflict;
        }
        OnOffProblem problem = new OnOffProblem(roster, deadline);
        int[] weights = Weights.of(problem, counting.weights());
        long capacity = Certificates.capacity(problem, weights, Set.copyOf(counting.rules())::contains, deadline);
        return new Certificate.Counting(
                counting.weights(), counting.need(), capacity, counting.shares(), counting.rules());
    }
}
