package io.github.dodosp.internal.model;

import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.measure.LineFrame;
import io.github.dodosp.internal.model.measure.With;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All that a spec says, with the place of every rule.
 *
 * @param edgesSource the {@code edges} statement, or null where the spec has none
 * @param rows all rows of requests. The first is always the hard one for all workers and shifts.
 */
public record Roster(
        String title,
        Horizon horizon,
        Shifts shifts,
        Staff staff,
        Edges edges,
        @Nullable SourceRef edgesSource,
        List<Requests> rows,
        List<Wish> wishes,
        Fairness fairness) {
    /** With no named days and no earlier period. */
    public Roster(
            String title,
            Horizon horizon,
            Shifts shifts,
            Staff staff,
            Edges edges,
            @Nullable SourceRef edgesSource,
            List<Requests> rows,
            List<Wish> wishes) {
        this(title, horizon, shifts, staff, edges, edgesSource, rows, wishes, Fairness.PLAIN);
    }

    public Roster {
        rows = List.copyOf(rows);
        wishes = List.copyOf(wishes);
        if (!rows.get(0).isOnDuty() || rows.get(0).group() != null) {
            throw new IllegalArgumentException("the plain requests must come first");
        }
    }

    public int days() {
        return horizon.days();
    }

    public int workers() {
        return staff.size();
    }

    /** How many workers must be on duty, on whatever shift. */
    public Requests requests() {
        return rows.get(0);
    }

    /** The same for one of {@link #groups}, or for all workers if that is null. */
    public Requests requests(@Nullable String group) {
        for (Requests row : rows) {
            if (row.isOnDuty() && Objects.equals(row.groupName(), group)) {
                return row;
            }
        }
        throw new IllegalArgumentException("there are no requests for " + group);
    }

    /** The groups of which some number must be on duty, on whatever shift. */
    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (Requests row : rows) {
            if (row.isOnDuty() && row.group() != null) {
                groups.add(row.group());
            }
        }
        return groups;
    }

    public Optional<Group> group(String name) {
        return groups().stream().filter(group -> group.name().equals(name)).findFirst();
    }

    /** The number of workers in one of {@link #groups}, or of all for null. */
    public int workers(@Nullable String group) {
        return workers(requests(group));
    }

    /** The number of workers that a row counts. */
    public int workers(Requests row) {
        Group group = row.group();
        return group == null ? workers() : group.members().size();
    }

    /** What the measures of a worker with these rules depend on. */
    public LineFrame frame(WorkerRules rules) {
        DaySet leave = rules.leave();
        return new LineFrame(
                horizon,
                edges,
                shifts,
                leave,
                rules.days(FixedDayRule.Kind.EXCUSED).minus(leave),
                rules.notEmployed(),
                rules.before(),
                rules.openStart(),
                rules.workedBefore(horizon.past()));
    }

    /** Whether any of its rules, wishes included, may be broken at a cost. */
    public boolean hasPreferredRules() {
        return !wishes.isEmpty() || hasPreferredBounds();
    }

    /** The same without wishes. */
    public boolean hasPreferredBounds() {
        for (Cohort cohort : staff.cohorts()) {
            for (BoundedMeasure each : cohort.rules().bounds()) {
                if (!each.bound().isHard()) {
                    return true;
                }
            }
        }
        for (Requests row : rows) {
            if (!row.isOnDuty() && row.hasBound(bound -> !bound.isHard())) {
                return true;
            }
        }
        return false;
    }

    public Roster withStaff(Staff other) {
        return new Roster(title, horizon, shifts, other, edges, edgesSource, rows, wishes, fairness);
    }

    public Roster withHorizon(Horizon other) {
        return new Roster(title, other, shifts, staff, edges, edgesSource, rows, wishes, fairness);
    }

    public Roster withEdges(Edges other) {
        return new Roster(title, horizon, shifts, staff, other, edgesSource, rows, wishes, fairness);
    }

    public Roster withWishes(List<Wish> other) {
        return new Roster(title, horizon, shifts, staff, edges, edgesSource, rows, other, fairness);
    }

    public Roster withFairness(Fairness other) {
        return new Roster(title, horizon, shifts, staff, edges, edgesSource, rows, wishes, other);
    }

    public Roster withRows(List<Requests> other) {
        return new Roster(title, horizon, shifts, staff, edges, edgesSource, other, wishes, fairness);
    }

    /** With other {@linkplain #requests() plain requests}. */
    public Roster withRequests(Requests other) {
        List<Requests> changed = new ArrayList<>(rows);
        changed.set(0, other);
        return withRows(changed);
    }

    public Roster mapRows(UnaryOperator<Requests> change) {
        List<Requests> changed = new ArrayList<>();
        for (Requests row : rows) {
            changed.add(change.apply(row));
        }
        return withRows(changed);
    }

    /** The days within which broken runs are forgiven. A pattern that repeats has none. */
    public int pastOfRuns() {
        return edges.wraps() ? 0 : horizon.past();
    }

    /** This roster with a number of unnamed workers who all have the rules of its first. It must have no groups. */
    public Roster withWorkers(int count) {
        Cohort all = new Cohort(0, count, staff.cohorts().get(0).rules());
        return withStaff(new Staff(List.of(), List.of(all), staff.source()));
    }

    /** One worker with these rules, no requests, and no rule that needs other workers. */
    public Roster alone(WorkerRules rules) {
        WorkerRules own = rules.withBounds(rules.bounds().stream()
                .filter(each -> !(each.measure() instanceof With))
                .toList());
        return withStaff(new Staff(List.of(), List.of(new Cohort(0, 1, own)), staff.source()))
                .withRows(List.of(requests().onDays(day -> false)))
                .withWishes(List.of());
    }

    /** The places of all hard requests. */
    public SortedSet<SourceRef> requestSources() {
        SortedSet<SourceRef> sources = new TreeSet<>();
        for (Requests row : rows) {
            sources.addAll(row.sources());
        }
        return sources;
    }

    /** The places of the hard rules that can be dropped: all but those that say which days, workers and groups there are. */
    public SortedSet<SourceRef> sources() {
        SortedSet<SourceRef> sources = requestSources();
        staff.cohorts().forEach(cohort -> sources.addAll(cohort.rules().sources()));
        if (edgesSource != null && edges != Edges.OPEN) {
            sources.add(edgesSource);
        }
        return sources;
    }

    /**
     * This roster with all that the other rules bind set free, so that every schedule of it stays one. Deleting their lines
     * would not do: without its leave, its history or a line that replaces another, a spec can be stricter.
     */
    public Roster keeping(Predicate<SourceRef> kept) {
        return withStaff(staff.mapRules(cohort -> keeping(cohort.rules(), kept)))
                .withEdges(edgesKeeping(kept))
                .mapRows(row -> row.keeping(kept));
    }

    /** One worker's rules in {@link #keeping(Predicate)}. */
    public WorkerRules keeping(WorkerRules rules, Predicate<SourceRef> kept) {
        WorkerRules fewer = rules.keeping(kept);
        if (!edges.wraps() || edgesKeeping(kept).wraps()) {
            return fewer;
        }
        return fewer.withBounds(fewer.bounds().stream()
                .map(each ->
                        each.withRange(each.measure().withoutWrap(each.bound().range(), days())))
                .toList());
    }

    /** The edges of {@link #keeping(Predicate)}. */
    public Edges edgesKeeping(Predicate<SourceRef> kept) {
        return edgesSource == null || kept.test(edgesSource) ? edges : Edges.OPEN;
    }
}
