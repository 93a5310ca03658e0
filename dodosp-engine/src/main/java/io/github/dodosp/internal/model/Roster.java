package io.github.dodosp.internal.model;

import java.util.List;
import java.util.SortedSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a spec says, with the place of every rule.
 *
 * @param edgesRule the {@code edges} statement, or null where the spec has none
 */
public record Roster(
        String title,
        Horizon horizon,
        Staff staff,
        Edges edges,
        @Nullable Rule edgesRule,
        Requests requests) {
    public int days() {
        return horizon.days();
    }

    public int workers() {
        return staff.size();
    }

    public Roster withStaff(Staff other) {
        return new Roster(title, horizon, other, edges, edgesRule, requests);
    }

    public Roster withEdges(Edges other) {
        return new Roster(title, horizon, staff, other, edgesRule, requests);
    }

    public Roster withRequests(Requests other) {
        return new Roster(title, horizon, staff, edges, edgesRule, other);
    }

    /** This roster with a number of unnamed workers who all have the terms of its first. */
    public Roster withWorkers(int count) {
        Cohort all = new Cohort(0, count, staff.cohorts().get(0).terms());
        return withStaff(new Staff(List.of(), List.of(all), staff.rule()));
    }

    /** The rules that can be dropped: all but the days and the workers. */
    public SortedSet<Rule> rules() {
        SortedSet<Rule> rules = requests.rules();
        staff.cohorts().forEach(cohort -> rules.addAll(cohort.terms().rules()));
        if (edgesRule != null && edges != Edges.OPEN) {
            rules.add(edgesRule);
        }
        return rules;
    }

    /**
     * This roster with all that the other rules bind set free, so that every schedule of it stays one. Deleting
     * their lines would not do: without its leave, its history or a line that replaces another, a spec can be
     * stricter.
     */
    public Roster keeping(Predicate<Rule> kept) {
        return new Roster(
                title,
                horizon,
                staff.mapTerms(cohort -> cohort.terms().keeping(kept)),
                edgesKeeping(kept),
                edgesRule,
                requests.keeping(kept));
    }

    /** The edges of {@link #keeping}. */
    public Edges edgesKeeping(Predicate<Rule> kept) {
        return edgesRule == null || kept.test(edgesRule) ? edges : Edges.OPEN;
    }
}
