package io.github.dodosp.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that a spec says, with the place of every rule.
 *
 * @param edgesRule the {@code edges} statement, or null where the spec has none
 * @param groups those that have requests; bounds for a group are part of its members' terms
 */
public record Roster(
        String title,
        Horizon horizon,
        Staff staff,
        Edges edges,
        @Nullable Rule edgesRule,
        Requests requests,
        List<Group> groups,
        List<Wish> wishes) {
    public Roster {
        groups = List.copyOf(groups);
        wishes = List.copyOf(wishes);
    }

    public Roster(
            String title, Horizon horizon, Staff staff, Edges edges, @Nullable Rule edgesRule, Requests requests) {
        this(title, horizon, staff, edges, edgesRule, requests, List.of(), List.of());
    }

    public int days() {
        return horizon.days();
    }

    public int workers() {
        return staff.size();
    }

    public Optional<Group> group(String name) {
        return groups.stream().filter(group -> group.name().equals(name)).findFirst();
    }

    /** The requests for a group of this roster, or the plain ones for null. */
    public Requests requests(@Nullable String group) {
        return group == null ? requests : group(group).orElseThrow().requests();
    }

    /** The number of workers in a group of this roster, or of all for null. */
    public int workers(@Nullable String group) {
        return group == null ? workers() : group(group).orElseThrow().members().size();
    }

    public Roster withStaff(Staff other) {
        return new Roster(title, horizon, other, edges, edgesRule, requests, groups, wishes);
    }

    public Roster withHorizon(Horizon other) {
        return new Roster(title, other, staff, edges, edgesRule, requests, groups, wishes);
    }

    /** The days within which broken runs are forgiven. A pattern that repeats has none. */
    public int pastOfRuns() {
        return edges.wraps() ? 0 : horizon.past();
    }

    public Roster withEdges(Edges other) {
        return new Roster(title, horizon, staff, other, edgesRule, requests, groups, wishes);
    }

    public Roster withRequests(Requests other) {
        return new Roster(title, horizon, staff, edges, edgesRule, other, groups, wishes);
    }

    /** This roster with each row of requests changed. The function gets the group's name, or null. */
    public Roster mapRequests(BiFunction<@Nullable String, Requests, Requests> change) {
        List<Group> changed = new ArrayList<>();
        for (Group group : groups) {
            changed.add(group.withRequests(change.apply(group.name(), group.requests())));
        }
        return new Roster(title, horizon, staff, edges, edgesRule, change.apply(null, requests), changed, wishes);
    }

    /** This roster with a number of unnamed workers who all have the terms of its first. It must have no groups. */
    public Roster withWorkers(int count) {
        Cohort all = new Cohort(0, count, staff.cohorts().get(0).terms());
        return withStaff(new Staff(List.of(), List.of(all), staff.rule()));
    }

    /** The lines of all requests, the groups' too. */
    public SortedSet<Rule> requestRules() {
        SortedSet<Rule> rules = requests.rules();
        groups.forEach(group -> rules.addAll(group.requests().rules()));
        return rules;
    }

    /** The rules that can be dropped: all but those that say which days, workers and groups there are. */
    public SortedSet<Rule> rules() {
        SortedSet<Rule> rules = requestRules();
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
        return withStaff(staff.mapTerms(cohort -> cohort.terms().keeping(kept)))
                .withEdges(edgesKeeping(kept))
                .mapRequests((group, row) -> row.keeping(kept));
    }

    /** The edges of {@link #keeping}. */
    public Edges edgesKeeping(Predicate<Rule> kept) {
        return edgesRule == null || kept.test(edgesRule) ? edges : Edges.OPEN;
    }
}
