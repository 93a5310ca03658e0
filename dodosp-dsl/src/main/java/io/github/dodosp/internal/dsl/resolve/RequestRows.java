package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Bound;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import io.github.dodosp.internal.model.basic.Kind;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.SourceRef;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sorts the requests of a spec into rows: one for each kind of day and group, hard and preferred apart. */
final class RequestRows {
    private record Key(Kind kind, @Nullable GroupBuilder group, boolean hard) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key
                    && kind.name().equals(key.kind.name())
                    && kind.values() == key.kind.values()
                    && isSameGroup(key.group)
                    && hard == key.hard;
        }

        @SuppressWarnings("ReferenceEquality") // There is one builder for each group.
        private boolean isSameGroup(@Nullable GroupBuilder other) {
            return group == other;
        }

        @Override
        public int hashCode() {
            return kind.name().hashCode() + Objects.hashCode(group);
        }
    }

    /** Each row keeps a bound for every day. So many of those still fit a heap of 256 MB. */
    private static final int MOST_CELLS = 10_000_000;

    private final Scope scope;
    private final Calendar calendar;
    private final Groups groups;
    private final Map<Key, RequestsBuilder> builders = new HashMap<>();
    private long cells;

    RequestRows(Scope scope, Calendar calendar, Groups groups) {
        this.scope = scope;
        this.calendar = calendar;
        this.groups = groups;
    }

    /** Later statements replace earlier ones, so they are taken from the last back. */
    void addAll(List<Statement> statements, Tables tables) {
        for (int index = statements.size() - 1; index >= 0 && hasRoom(statements.get(index)); index--) {
            if (statements.get(index) instanceof Statement.RequestsFrom table) {
                GroupBuilder group = table.group() == null ? null : groups.orStandIn(table.group());
                tables.read(table, kind(table.kind()), scope.catalog().declaredKinds(), calendar, scope.problems())
                        .forEach((kind, byDay) -> builder(kind, group, true).prepend(table.excerpt(), byDay));
            } else if (statements.get(index) instanceof Statement.Block block
                    && block.keyword() == Statement.Keyword.REQUESTS) {
                GroupBuilder group = block.name() == null ? null : groups.orStandIn(block.name());
                for (int entry = block.entries().size() - 1; entry >= 0; entry--) {
                    Entry.Request request = (Entry.Request) block.entries().get(entry);
                    builder(kind(block.kind()), group, request.strength().hard())
                            .prepend(request);
                }
            }
        }
    }

    private Kind kind(@Nullable Name name) {
        return name == null ? Kind.ON : scope.catalog().kind(name);
    }

    private RequestsBuilder builder(Kind kind, @Nullable GroupBuilder group, boolean hard) {
        return builders.computeIfAbsent(new Key(kind, group, hard), first -> {
            cells += kind.isOn() && hard ? 0 : calendar.length();
            return new RequestsBuilder(calendar, scope.problems());
        });
    }

    private boolean hasRoom(Statement statement) {
        if (cells > MOST_CELLS) {
            scope.problems()
                    .giveUp(
                            statement.excerpt().span(),
                            "the requests by shift, the preferred ones and `apart` are above the limit of "
                                    + Limits.show(MOST_CELLS) + " days in all");
        }
        return cells <= MOST_CELLS;
    }

    /** By kind in the order of the shifts, then by group, and the hard row before the preferred one. */
    List<Requests> build() {
        builder(Kind.ON, null, true);
        List<Kind> kinds = new ArrayList<>(List.of(Kind.ON));
        kinds.addAll(scope.catalog().declaredKinds());
        kinds.add(Kind.OFF);
        List<@Nullable GroupBuilder> owners = new ArrayList<>(groups.all());
        owners.add(0, null);
        List<Requests> rows = new ArrayList<>();
        for (Kind kind : kinds) {
            for (GroupBuilder group : owners) {
                for (boolean hard : new boolean[] {true, false}) {
                    RequestsBuilder builder = builders.get(new Key(kind, group, hard));
                    if (builder != null && (rows.isEmpty() || !builder.isEmpty())) {
                        rows.add(builder.build(
                                hard ? Requests.Origin.REQUESTS : Requests.Origin.PREFERRED_REQUESTS,
                                kind,
                                group == null ? null : group.build()));
                    }
                }
            }
        }
        return rows;
    }

    /** A row for each shift, which at most one of the workers may have. */
    List<Requests> apart(Statement.Apart apart, WorkerIndex workers) {
        cells += (long) calendar.length() * (scope.shifts().values() - 1);
        if (!hasRoom(apart)) {
            return List.of();
        }
        Set<Integer> members = new LinkedHashSet<>();
        for (Name name : apart.names()) {
            int worker = workers.find(name);
            if (worker >= 0 && !members.add(worker)) {
                scope.problems()
                        .warning(
                                Code.DUPLICATE,
                                name.span(),
                                Problems.quote(name.text()) + " is in this list already, and counts once");
            }
        }
        if (apart.names().size() < 2) {
            scope.problems()
                    .warning(
                            Code.NO_EFFECT,
                            apart.excerpt().span(),
                            "this line has no effect: it takes two workers to be apart");
        }
        SourceRef source = apart.excerpt().rule(scope.problems().file());
        Group group = new Group(members.stream().map(workers::name).collect(Collectors.joining(", ")), members, source);
        Bound[] byDay = new Bound[calendar.length()];
        Arrays.fill(byDay, new Bound(new Range(0, 1), apart.strength(), source));
        return IntStream.range(1, scope.shifts().values())
                .mapToObj(value ->
                        new Requests(Requests.Origin.APART, scope.shifts().kind(value), group, byDay))
                .toList();
    }
}
