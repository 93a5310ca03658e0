package io.github.dodosp.internal.analysis.conflict;

import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.onoff.certify.Certificates;
import io.github.dodosp.internal.onoff.compile.OnOffProblem;
import io.github.dodosp.internal.onoff.compile.Weights;
import io.github.dodosp.internal.shifts.certify.ShiftCertificates;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.support.OutOfBudget;
import io.github.dodosp.internal.support.StepBudgets;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Decider;
import io.github.dodosp.internal.verdict.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds conflicts that are independent: each remains when the days, or the worker's rules, of those before are freed. */
public final class Conflicts {
    private static final int MOST = 5;
    private static final int STEPS_WITH_SHIFTS = 20;

    private Conflicts() {}

    /** The given conflict alone, shrunk as far as the deadline allows. */
    public static Certificate shortest(Roster roster, Certificate conflict, Decider decider, Deadline deadline) {
        return CertificateShrinker.shrink(roster, conflict, decider, deadline);
    }

    /** Returns the given conflict, shrunk, and then the others that were found before the deadline. */
    public static List<Certificate> find(Roster roster, Certificate first, Decider decider, Deadline deadline) {
        List<Certificate> found =
                new ArrayList<>(List.of(CertificateShrinker.shrink(roster, first, decider, deadline)));
        try {
            Roster rest = roster;
            boolean onOff = OnOffRules.fit(roster);
            Certificate last = found.get(0);
            while (found.size() < MOST) {
                deadline.check();
                rest = setAside(rest, last, onOff, deadline);
                if (!(decider.decide(rest, (onOff ? 1 : STEPS_WITH_SHIFTS) * StepBudgets.toExplain(roster), deadline)
                        instanceof Verdict.Infeasible infeasible)) {
                    break;
                }
                last = onOff
                        ? CertificateShrinker.shrink(rest, infeasible.certificate(), decider, deadline)
                        : CertificateShrinker.withShifts(roster, rest, infeasible.certificate(), decider, deadline);
                if (last == null) {
                    break;
                }
                found.add(onOff ? restate(roster, last, deadline) : last);
            }
        } catch (OutOfBudget e) {
            return found;
        }
        return found;
    }

    private static Roster setAside(Roster roster, Certificate conflict, boolean onOff, Deadline deadline) {
        if (conflict instanceof Certificate.Counting counting) {
            Set<SourceRef> companies = new HashSet<>();
            for (Certificate.Weight weight : counting.weights()) {
                if (weight.worker() != null) {
                    weight.row(roster).ifPresent(row -> companies.addAll(row.sources()));
                }
            }
            Roster alone = companies.isEmpty() ? roster : roster.keeping(rule -> !companies.contains(rule));
            return alone.mapRows(row -> {
                BitSet weighted = new BitSet();
                for (Certificate.Weight weight : counting.weights()) {
                    if (weight.isOn(row)) {
                        weighted.set(weight.day());
                    }
                }
                return row.onDays(day -> !weighted.get(day));
            });
        }
        Set<SourceRef> cited = new HashSet<>(conflict.rules());
        if (conflict instanceof Certificate.Search) {
            Set<SourceRef> requests = roster.requestSources();
            // A search can also refute one worker's rules, with no request among them.
            return roster.keeping(rule -> !cited.contains(rule)
                    || (!requests.contains(rule) && (onOff || !Collections.disjoint(cited, requests))));
        }
        if (roster.edges() == Edges.ROTATING) {
            return roster.keeping(rule -> !cited.contains(rule) || rule.equals(roster.edgesSource()));
        }
        // Only the workers who suffer from these rules are freed from them.
        return roster.withStaff(roster.staff().mapRules(cohort -> {
            boolean suffers = onOff
                    ? Certificates.hasNoLine(roster, cohort.first(), cited::contains, deadline)
                    : ShiftCertificates.hasNoLine(roster, cohort.first(), cited::contains, deadline);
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
