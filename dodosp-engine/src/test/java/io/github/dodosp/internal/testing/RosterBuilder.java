package io.github.dodosp.internal.testing;

import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.BoundedMeasure;
import io.github.dodosp.internal.model.Cohort;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.History;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.model.measure.OnOffMeasure;
import io.github.dodosp.internal.source.SourceRef;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds rosters for tests, giving every rule a line of its own. */
public final class RosterBuilder {
    private final int days;
    private final @Nullable Bound[] requests;
    private final List<Cohort> cohorts = new ArrayList<>();
    private final SourceRef workersRule;
    private final Map<String, Set<Integer>> members = new TreeMap<>();
    private final Map<String, SourceRef> groupRules = new HashMap<>();
    private final Map<String, Bound[]> groupRequests = new HashMap<>();
    private DayOfWeek weekStart = DayOfWeek.MONDAY;
    private WeekendDays weekend = WeekendDays.USUAL;
    private LocalDate start;
    private Edges edges = Edges.CLOSED;
    private SourceRef edgesSource;
    private int lines;
    private int workers;

    public RosterBuilder(int days) {
        this.days = days;
        requests = new Bound[days];
        workersRule = rule("workers");
    }

    public SourceRef rule(String text) {
        return new SourceRef("test.roster", ++lines, 1, text);
    }

    public Bound bound(int min, int max) {
        return new Bound(new Range(min, max), rule(min + ".." + (max == Range.NO_MAX ? "" : max)));
    }

    public RosterBuilder start(LocalDate date) {
        start = date;
        return this;
    }

    public RosterBuilder edges(Edges value) {
        edges = value;
        edgesSource = rule("edges " + value);
        return this;
    }

    public RosterBuilder request(int day, int min, int max) {
        return request(null, day, min, max);
    }

    public RosterBuilder request(String group, int day, int min, int max) {
        (group == null ? requests : groupRequests.get(group))[day] = bound(min, max);
        return this;
    }

    public RosterBuilder weekStart(DayOfWeek day) {
        weekStart = day;
        return this;
    }

    public RosterBuilder weekend(WeekendDays days) {
        weekend = days;
        return this;
    }

    /** Puts the cohort that was added last into a group. */
    public RosterBuilder lastWorkersJoin(String group) {
        groupRules.computeIfAbsent(group, name -> rule("group " + name));
        groupRequests.putIfAbsent(group, new Bound[days]);
        IntStream.range(cohorts.get(cohorts.size() - 1).first(), workers)
                .forEach(members.computeIfAbsent(group, name -> new HashSet<>())::add);
        return this;
    }

    public RosterBuilder exactly(int... cover) {
        for (int day = 0; day < cover.length; day++) {
            request(day, cover[day], cover[day]);
        }
        return this;
    }

    public RosterBuilder workers(int count, Map<OnOffMeasure, Bound> bounds) {
        return workers(count, RosterBuilder.rules(bounds, List.of(), null));
    }

    public RosterBuilder workers(int count, WorkerRules rules) {
        cohorts.add(new Cohort(workers, count, rules));
        workers += count;
        return this;
    }

    public Roster build() {
        Cohort anyone = new Cohort(0, 1, RosterBuilder.rules(Map.of(), List.of(), null));
        Staff staff = new Staff(List.of(), cohorts.isEmpty() ? List.of(anyone) : cohorts, workersRule);
        List<Requests> rows = new ArrayList<>(List.of(new Requests(requests)));
        members.forEach((name, own) -> rows.add(new Requests(
                Requests.Origin.REQUESTS,
                Kind.ON,
                new Group(name, own, groupRules.get(name)),
                groupRequests.get(name))));
        return new Roster(
                "test",
                new Horizon(days, start, weekStart, weekend, 0),
                Shifts.NONE,
                staff,
                edges,
                edgesSource,
                rows,
                List.of());
    }

    public static WorkerRules rules(
            Map<OnOffMeasure, Bound> bounds, List<FixedDayRule> fixed, @Nullable History before) {
        return new WorkerRules(
                bounds.entrySet().stream()
                        .map(each -> new BoundedMeasure(each.getKey().measure(), each.getValue()))
                        .toList(),
                fixed,
                before);
    }
}
