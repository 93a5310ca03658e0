package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Horizon;
import io.github.dodosp.internal.model.Measure;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Wish;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

    /** The roster, or null if the spec has an error, found here or earlier. */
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
        Calendar calendar = horizon == null ? null : new Calendar(horizon, problems);
        Statement.Workers workers =
                single.get(Statement.Keyword.WORKERS) instanceof Statement.Workers given ? given : null;

        Directory directory = workers == null || workers.minimal() ? null : new Directory(workers, problems);
        Groups groups = new Groups(statements, directory, problems);
        StaffBuilder staff = new StaffBuilder(directory, calendar, problems);
        for (Statement.Block block : blocks) {
            Name name = block.name();
            if (name != null && block.keyword() != Statement.Keyword.WORKER) {
                groups.add(name, block);
            } else if (block.keyword() != Statement.Keyword.REQUESTS) {
                staff.add(block);
            }
        }
        for (Statement statement : statements) {
            if (statement instanceof Statement.LeaveFrom table) {
                tables.read(table, calendar, directory, staff, problems);
            }
        }
        staff.join(groups.all());
        List<Wish> wishes = staff.wishes();
        Statement.EdgesChoice edges =
                single.get(Statement.Keyword.EDGES) instanceof Statement.EdgesChoice given ? given : null;
        if (edges != null && edges.edges().wraps()) {
            Wrapping.check(edges, horizon, blocks, problems);
        }
        if (single.get(Statement.Keyword.CONTINUES) instanceof Statement.Continues continues) {
            if (edges != null && edges.edges() == Edges.CYCLIC) {
                Wrapping.refuseHistory("continues", continues.excerpt(), edges, problems);
            } else if (horizon != null && directory != null) {
                new Continuation(horizon, directory, statements, problems).read(continues, tables.sheets(), staff);
            }
        }
        warnOfIdleWeeks();
        List<Group> requested = calendar == null ? List.of() : groups.build(calendar);
        Requests requests = calendar == null ? null : requests(statements, calendar);
        if (horizon == null || requests == null || workers == null || problems.errors() > 0) {
            return null;
        }

        return new Roster(
                single.get(Statement.Keyword.ROSTER) instanceof Statement.Title title ? title.title() : defaultTitle,
                horizon,
                staff.build(workers),
                edges == null ? Edges.CLOSED : edges.edges(),
                edges == null ? null : edges.excerpt().rule(problems.file()),
                requests,
                requested,
                wishes);
    }

    private Requests requests(List<Statement> statements, Calendar calendar) {
        RequestsBuilder builder = new RequestsBuilder(calendar, problems);
        for (int i = statements.size() - 1; i >= 0; i--) {
            if (statements.get(i) instanceof Statement.RequestsFrom table) {
                builder.prepend(table.excerpt(), tables.read(table, calendar, problems));
            } else if (statements.get(i) instanceof Statement.Block block
                    && block.keyword() == Statement.Keyword.REQUESTS
                    && block.name() == null) {
                builder.prepend(
                        block.entries().stream().map(Entry.Request.class::cast).toList());
            }
        }
        return builder.build();
    }

    private @Nullable Horizon horizon() {
        if (!(single.get(Statement.Keyword.DAYS) instanceof Statement.Days days)) {
            return null;
        }
        Horizon horizon = days.horizon();
        return single.get(Statement.Keyword.WEEK) instanceof Statement.WeekStart week
                ? new Horizon(horizon.days(), horizon.start(), week.day())
                : horizon;
    }

    private void warnOfIdleWeeks() {
        boolean counted = blocks.stream()
                .flatMap(block -> block.entries().stream())
                .anyMatch(entry -> entry instanceof Entry.Limit limit && limit.measure() == Measure.ON_PER_WEEK);
        if (single.get(Statement.Keyword.WEEK) instanceof Statement.WeekStart week
                && !counted
                && problems.errors() == 0) {
            problems.warning(week.excerpt().span(), "this line has no effect on the rules: no bound is `on per week`");
        }
    }

    private void require(Statement.Keyword keyword, String examples) {
        if (!single.containsKey(keyword)) {
            boolean yaml = problems.file().matches("(?is).*\\.ya?ml");
            problems.errorOfFile("`" + keyword.word() + "` is missing; add a line such as "
                    + (yaml ? examples.replace(keyword.word() + " ", keyword.word() + ": ") : examples));
        }
    }
}
