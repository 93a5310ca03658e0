package io.github.dodosp.internal.onoff.polynomial;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.OnOffRules;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.verdict.Complexity;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The paper's table of complexity, with its rows for requests that are bounded on one side only. */
public final class ComplexityTable {
    /** For days on or for days off: which bounds can bind. */
    private record Side(boolean total, boolean minRun, boolean maxRun) {}

    private static final Set<OnOffMeasure> MEASURES = Set.of(
            OnOffMeasure.CONSECUTIVE_ON, OnOffMeasure.CONSECUTIVE_OFF, OnOffMeasure.TOTAL_ON, OnOffMeasure.TOTAL_OFF);

    private ComplexityTable() {}

    public static Complexity classify(Roster roster) {
        boolean cyclic = roster.edges() == Edges.CYCLIC;
        if (!covers(cyclic ? roster.withEdges(Edges.CLOSED) : roster)) {
            return Complexity.EXTENDED;
        }
        WorkerRules workerRules = roster.staff().cohorts().get(0).rules();
        Side on = side(roster, workerRules, OnOffMeasure.CONSECUTIVE_ON, OnOffMeasure.TOTAL_ON, OnOffMeasure.TOTAL_OFF);
        Side off =
                side(roster, workerRules, OnOffMeasure.CONSECUTIVE_OFF, OnOffMeasure.TOTAL_OFF, OnOffMeasure.TOTAL_ON);
        boolean hasMinimums = false;
        boolean hasMaximums = false;
        for (int day = 0; day < roster.days(); day++) {
            Range request = roster.requests().range(day);
            hasMinimums |= request.min() > 0;
            hasMaximums |= request.hasMax() && (roster.staff().minimal() || request.max() < roster.workers());
        }
        boolean hard;
        if (hasMinimums && hasMaximums) {
            hard = on.total() || off.total();
        } else {
            hard = (hasMaximums && isHardUnderMaximums(on, off)) || (hasMinimums && isHardUnderMaximums(off, on));
        }
        hard &= on.minRun() || off.minRun();
        if (cyclic) {
            // With rules beyond the paper's, its corollary still shows hardness if requests are bounded on both sides.
            // Its algorithms no longer apply.
            return hard && hasMinimums && hasMaximums ? Complexity.NP_HARD : Complexity.EXTENDED;
        }
        return hard ? Complexity.NP_HARD : Complexity.POLYNOMIAL;
    }

    /**
     * If requests have only maximums, staying off meets them all. So the roster is hard only if some rule forces days
     * on.
     */
    private static boolean isHardUnderMaximums(Side on, Side off) {
        return off.total() || (on.total() && off.maxRun());
    }

    /** The rules that set a total. Without them, or without the minimum runs, a roster of the paper's is easy. */
    public static List<SourceRef> totals(Roster roster) {
        return rules(
                roster,
                List.of(OnOffMeasure.TOTAL_ON, OnOffMeasure.TOTAL_OFF),
                range -> range.min() > 0 || range.max() < roster.days());
    }

    /** The rules that set a minimum run. */
    public static List<SourceRef> minimumRuns(Roster roster) {
        return rules(
                roster, List.of(OnOffMeasure.CONSECUTIVE_ON, OnOffMeasure.CONSECUTIVE_OFF), range -> range.min() > 1);
    }

    /** Whether the roster has identical workers, closed edges and only the paper's bounds. */
    static boolean covers(Roster roster) {
        if (!OnOffRules.fit(roster)) {
            return false;
        }
        WorkerRules first = roster.staff().cohorts().get(0).rules();
        for (Cohort cohort : roster.staff().cohorts()) {
            WorkerRules workerRules = cohort.rules();
            if (!MEASURES.containsAll(OnOffRules.bounds(workerRules).keySet())
                    || !workerRules.fixed().isEmpty()
                    || workerRules.before() != null
                    || workerRules.openStart()) {
                return false;
            }
            for (OnOffMeasure measure : OnOffMeasure.values()) {
                Range range = workerRules.range(measure);
                if (range.min() != first.range(measure).min()
                        || range.max() != first.range(measure).max()) {
                    return false;
                }
            }
        }
        return roster.edges() == Edges.CLOSED
                && roster.groups().isEmpty()
                && roster.horizon().past() == 0;
    }

    private static Side side(
            Roster roster, WorkerRules workerRules, OnOffMeasure runs, OnOffMeasure total, OnOffMeasure otherTotal) {
        return new Side(
                workerRules.range(total).max() < roster.days()
                        || workerRules.range(otherTotal).min() > 0,
                workerRules.range(runs).min() > 1,
                workerRules.range(runs).max() < roster.days());
    }

    private static List<SourceRef> rules(Roster roster, List<OnOffMeasure> measures, Predicate<Range> binds) {
        SortedSet<SourceRef> rules = new TreeSet<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            for (OnOffMeasure measure : measures) {
                Bound bound = cohort.rules().bound(measure.measure());
                if (bound != null && binds.test(bound.range())) {
                    rules.add(bound.source());
                }
            }
        }
        return List.copyOf(rules);
    }
}
