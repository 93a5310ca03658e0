package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds groups by name. */
final class Groups {
    private final Map<String, GroupBuilder> byKey = new LinkedHashMap<>();
    private final Map<String, GroupBuilder> unknown = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final @Nullable WorkerIndex workerIndex;
    private final Problems problems;
    private boolean oneIsFaulty;

    Groups(List<Statement> statements, @Nullable WorkerIndex workerIndex, Problems problems) {
        this.workerIndex = workerIndex;
        this.problems = problems;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Members members) {
                declare(members);
            } else {
                oneIsFaulty |= statement.keyword() == Statement.Keyword.GROUP;
            }
        }
    }

    private void declare(Statement.Members members) {
        Name name = members.group();
        GroupBuilder first =
                byKey.putIfAbsent(Spelling.key(name.text()), new GroupBuilder(members, workerIndex, problems));
        if (first == null) {
            names.add(name.text());
        } else {
            problems.error(
                    Code.DUPLICATE,
                    name.span(),
                    "the group " + Problems.quote(name.text()) + " is given twice; the first is "
                            + Problems.cite(first.statement().excerpt()));
        }
    }

    /** In the order of the spec. */
    Collection<GroupBuilder> all() {
        return byKey.values();
    }

    /** The group of that name, or null after reporting that there is none. */
    @Nullable
    GroupBuilder find(Name name, boolean forBounds) {
        GroupBuilder group = byKey.get(Spelling.key(name.text()));
        if (group == null && !oneIsFaulty && !problems.hasGivenUp()) {
            String nearest = Spelling.nearest(name.text(), names);
            problems.error(
                    Code.UNKNOWN_GROUP,
                    name.span(),
                    "there is no group " + Problems.quote(name.text()) + "; " + advice(name, nearest, forBounds),
                    Problems.fix(name.span(), nearest == null ? null : Names.written(nearest)));
        }
        return group;
    }

    /** The group, or for an unknown name an empty stand-in, which lets the entries for it be checked too. */
    GroupBuilder orStandIn(Name name) {
        String key = Spelling.key(name.text());
        GroupBuilder group = byKey.get(key);
        return group != null
                ? group
                : unknown.computeIfAbsent(
                        key,
                        absent -> new GroupBuilder(
                                new Statement.Members(name, List.of(), new Excerpt(name.span(), "")), null, problems));
    }

    private String advice(Name name, @Nullable String nearest, boolean forBounds) {

        if (nearest != null) {
            return "did you mean " + Problems.quote(nearest) + "?";
        }
        if (forBounds && workerIndex != null && workerIndex.indexOf(name) >= 0) {
            return "one worker's bounds go in " + Problems.quote("worker " + name.text() + " { }");
        }
        return "list its members in a line that starts " + Problems.quote("group " + name.text() + ":");
    }
}
