package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Fairness;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Wish;
import io.github.dodosp.internal.model.basic.DaySet;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.Shifts;
import io.github.dodosp.internal.model.measure.Measure;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gives the statements of a spec their meaning. Their order does not matter, except among requests. */
public final class Resolver {
    private final Problems problems;
    private final Map<Statement.Keyword, Statement> single = new EnumMap<>(Statement.Keyword.class);
    private final List<Statement.Block> blocks = new ArrayList<>();

    private final Tables tables;

    private Resolver(Tables tables, Problems problems) {
        this.tables = tables;
        this.problems = problems;
    }

    /** The roster of the statements that are sound, or null without days or workers. It is whole only if no error is reported. */
    public static @Nullable Roster resolve(
            List<Statement> statements, String defaultTitle, Tables tables, Problems problems) {
        Resolver resolver = new Resolver(tables, problems);
        for (Statement statement : statements) {
            resolver.add(statement);
        }
        IdenticalWorkers.requireIfDemanded(statements, problems);
        return resolver.roster(statements, defaultTitle);
    }

    private void add(Statement statement) {
        if (statement instanceof Statement.Block block) {
            blocks.add(block);
        } else if (!statement.keyword().repeats()) {
            Statement first = single.putIfAbsent(statement.keyword(), statement);
            if (first != null && !(first instanceof Statement.Faulty) && !(statement instanceof Statement.Faulty)) {
                problems.error(
                        Code.DUPLICATE,
                        statement.excerpt().span(),
                        "`" + statement.keyword().word() + "` is given twice; the first is "
                                + Problems.cite(first.excerpt()));
            }
        }
    }

    private @Nullable Roster roster(List<Statement> statements, String defaultTitle) {
        require(Statement.Keyword.DAYS, "`days 28` or `days 2027-01-04..2027-01-31`");
        require(Statement.Keyword.WORKERS, "`workers 7` or `workers Ada, Ben`");
        Horizon horizon = horizon();
        tables.useZone(single.get(Statement.Keyword.ZONE) instanceof Statement.Zone stated ? stated.zone() : null);
        Calendar calendar = horizon == null ? null : NamedDays.calendar(statements, horizon, tables, problems);
        tables.keep(calendar);
        Statement.Workers workers =
                single.get(Statement.Keyword.WORKERS) instanceof Statement.Workers given ? given : null;

        WorkerIndex workerIndex = workers == null || workers.minimal() ? null : new WorkerIndex(workers, problems);
        Groups groups = new Groups(statements, workerIndex, problems);
        ShiftCatalog catalog = new ShiftCatalog(statements, problems);
        Shifts shifts = catalog.build(
                single.get(Statement.Keyword.LEAVE_COUNTS) instanceof Statement.LeaveCounts given ? given : null,
                single.get(Statement.Keyword.ZONE) instanceof Statement.Zone zone ? zone : null,
                calendar);
        Scope scope = new Scope(
                calendar, catalog, shifts, name -> groups.find(name, false), new IdentityHashMap<>(), problems);
        StaffBuilder staff = new StaffBuilder(workerIndex, scope);
        distribute(statements, groups, staff, scope);
        for (Statement statement : statements) {
            if (statement instanceof Statement.LeaveFrom table) {
                tables.read(table, calendar, workerIndex, staff, problems);
            }
        }
        staff.join(groups.all());
        List<Wish> wishes = staff.wishes();
        Statement.EdgesChoice edges =
                single.get(Statement.Keyword.EDGES) instanceof Statement.EdgesChoice given ? given : null;
        if (edges != null && edges.edges().wraps()) {
            WrapWarnings.check(edges, scope, blocks);
        }
        if (single.get(Statement.Keyword.CONTINUES) instanceof Statement.Continues continues) {
            if (edges != null && edges.edges() == Edges.CYCLIC) {
                WrapWarnings.refuseHistory("continues", continues.excerpt(), edges, problems);
            } else if (horizon != null && workerIndex != null) {
                new Continuation(horizon, shifts, workerIndex, statements, problems)
                        .read(continues, tables.sheets(), staff);
            }
        }
        warnOfIdleWeeks(scope);
        List<Requests> rows =
                calendar == null ? null : rows(statements, new RequestRows(scope, calendar, groups), workerIndex);
        if (horizon == null || calendar == null || rows == null || workers == null || problems.hasGivenUp()) {
            return null;
        }

        Roster roster = new Roster(
                single.get(Statement.Keyword.ROSTER) instanceof Statement.Title title ? title.title() : defaultTitle,
                horizon,
                shifts,
                staff.build(workers),
                edges == null ? Edges.CLOSED : edges.edges(),
                edges == null ? null : edges.excerpt().rule(problems.file()),
                rows,
                wishes,
                fairness(calendar));
        if (problems.errors() == 0) {
            Overlaps.warn(roster, blocks, problems);
            IdleRules.warn(roster, blocks, scope);
        }
        return roster;
    }

    /** By the keys of the names, so that another period may spell them otherwise. */
    private static Fairness fairness(Calendar calendar) {
        SortedMap<String, DaySet> named = new TreeMap<>();
        calendar.namedDays().forEach((name, days) -> named.put(Spelling.key(name), days));
        named.values().removeIf(DaySet::isEmpty);
        return new Fairness(named, List.of());
    }

    /** Hands each block to the workers or the group that it is for. */
    private void distribute(List<Statement> statements, Groups groups, StaffBuilder staff, Scope scope) {
        for (Statement.Block block : blocks) {
            Name name = block.name();
            if (name != null && block.keyword() != Statement.Keyword.WORKER) {
                groups.find(name, block.keyword() == Statement.Keyword.BOUNDS);
                groups.orStandIn(name).add(block, scope);
            } else if (block.keyword() == Statement.Keyword.BOUNDS || block.keyword() == Statement.Keyword.WORKER) {
                staff.add(block);
            }
        }
        for (Statement statement : statements) {
            GroupBuilder group = statement instanceof Statement.RequestsFrom table && table.group() != null
                    ? groups.find(table.group(), false)
                    : null;
            if (group != null) {
                group.noteRequests();
            }
        }
    }

    private List<Requests> rows(List<Statement> statements, RequestRows requests, @Nullable WorkerIndex workers) {
        requests.addAll(statements, tables);
        List<Requests> rows = requests.build();
        for (Statement statement : statements) {
            if (statement instanceof Statement.Apart apart && workers != null) {
                rows.addAll(requests.apart(apart, workers));
            }
        }
        return rows;
    }

    private @Nullable Horizon horizon() {
        if (!(single.get(Statement.Keyword.DAYS) instanceof Statement.Days days)) {
            return null;
        }
        Horizon horizon = days.horizon();
        if (single.get(Statement.Keyword.WEEK) instanceof Statement.WeekStart week) {
            horizon = new Horizon(horizon.days(), horizon.start(), week.day());
        }
        return single.get(Statement.Keyword.WEEKEND) instanceof Statement.Weekend weekend
                ? horizon.withWeekend(weekend.days())
                : horizon;
    }

    private void warnOfIdleWeeks(Scope scope) {
        boolean counted = scope.measures().values().stream().anyMatch(Measure::countsWeeks);
        if (single.get(Statement.Keyword.WEEK) instanceof Statement.WeekStart week
                && !counted
                && problems.errors() == 0) {
            problems.warning(
                    Code.NO_EFFECT,
                    week.excerpt().span(),
                    "this line has no effect on the rules: no bound is `per week`");
        }
    }

    private void require(Statement.Keyword keyword, String examples) {
        if (!single.containsKey(keyword)) {
            boolean yaml = problems.file().matches("(?is).*\\.ya?ml");
            problems.errorOfFile(
                    Code.MISSING,
                    "`" + keyword.word() + "` is missing; add a line such as "
                            + (yaml ? examples.replace(keyword.word() + " ", keyword.word() + ": ") : examples));
        }
    }
}
