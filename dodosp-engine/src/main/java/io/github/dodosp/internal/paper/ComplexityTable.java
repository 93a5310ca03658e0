package io.github.dodosp.internal.paper;

import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Range;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Rule;
import io.github.dodosp.internal.model.Terms;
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

    private static final Set<Measure> MEASURES =
            Set.of(Measure.CONSECUTIVE_ON, Measure.CONSECUTIVE_OFF, Measure.TOTAL_ON, Measure.TOTAL_OFF);

    private ComplexityTable() {}

    public static Complexity classify(Roster roster) {
        boolean cyclic = roster.edges() == Edges.CYCLIC;
        if (!covers(cyclic ? roster.withEdges(Edges.CLOSED) : roster)) {
            return Complexity.EXTENDED;
        }
        Terms terms = roster.staff().cohorts().get(0).terms();
        Side on = side(roster, terms, Measure.CONSECUTIVE_ON, Measure.TOTAL_ON, Measure.TOTAL_OFF);
        Side off = side(roster, terms, Measure.CONSECUTIVE_OFF, Measure.TOTAL_OFF, Measure.TOTAL_ON);
        boolean floors = false;
        boolean ceilings = false;
        for (int day = 0; day < roster.days(); day++) {
            Range request = roster.requests().range(day);
            floors |= request.min() > 0;
            ceilings |= request.hasMax() && (roster.staff().minimal() || request.max() < roster.workers());
        }
        boolean hard;
        if (floors && ceilings) {
            hard = on.total() || off.total();
        } else {
            hard = (ceilings && isHardUnderCeilings(on, off)) || (floors && isHardUnderCeilings(off, on));
        }
        hard &= on.minRun() || off.minRun();
        if (cyclic) {
            // The paper's corollary carries over its hardness for requests on both sides, and none of its algorithms.
            return hard && floors && ceilings ? Complexity.NP_HARD : Complexity.EXTENDED;
        }
        return hard ? Complexity.NP_HARD : Complexity.POLYNOMIAL;
    }

    /** Maximums alone are met by staying off, unless something makes the workers come. */
    private static boolean isHardUnderCeilings(Side on, Side off) {
        return off.total() || (on.total() && off.maxRun());
    }

    /** The rules that set a total. Without them, or without the minimum runs, a roster of the paper's is easy. */
    public static List<Rule> totals(Roster roster) {
        return rules(
                roster,
                List.of(Measure.TOTAL_ON, Measure.TOTAL_OFF),
                range -> range.min() > 0 || range.max() < roster.days());
    }

    /** The rules that set a minimum run. */
    public static List<Rule> minimumRuns(Roster roster) {
        return rules(roster, List.of(Measure.CONSECUTIVE_ON, Measure.CONSECUTIVE_OFF), range -> range.min() > 1);
    }

    /** Whether the roster has identical workers, closed edges and only the paper's bounds. */
    static boolean covers(Roster roster) {
        Terms first = roster.staff().cohorts().get(0).terms();
        for (Cohort cohort : roster.staff().cohorts()) {
            Terms terms = cohort.terms();
            if (!MEASURES.containsAll(terms.bounds().keySet())
                    || !terms.fixed().isEmpty()
                    || terms.before() != null
                    || terms.openStart()) {
                return false;
            }
            for (Measure measure : Measure.values()) {
                Range range = terms.range(measure);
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

    private static Side side(Roster roster, Terms terms, Measure runs, Measure total, Measure otherTotal) {
        return new Side(
                terms.range(total).max() < roster.days()
                        || terms.range(otherTotal).min() > 0,
                terms.range(runs).min() > 1,
                terms.range(runs).max() < roster.days());
    }

    private static List<Rule> rules(Roster roster, List<Measure> measures, Predicate<Range> binds) {
        SortedSet<Rule> rules = new TreeSet<>();
        for (Cohort cohort : roster.staff().cohorts()) {
            cohort.terms().bounds().forEach((measure, bound) -> {
                if (measures.contains(measure) && binds.test(bound.range())) {
                    rules.add(bound.rule());
                }
            });
        }
        return List.copyOf(rules);
    }
}
