package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.model.Group;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds groups by name, and hands each the blocks that are for it. */
final class Groups {
    private final Map<String, GroupBuilder> byKey = new LinkedHashMap<>();
    private final Map<String, GroupBuilder> unknown = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final @Nullable Directory directory;
    private final Problems problems;
    private boolean oneIsFaulty;

    Groups(List<Statement> statements, @Nullable Directory directory, Problems problems) {
        this.directory = directory;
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
                byKey.putIfAbsent(Spelling.key(name.text()), new GroupBuilder(members, directory, problems));
        if (first == null) {
            names.add(name.text());
        } else {
            problems.error(
                    name.span(),
                    "the group " + Problems.quote(name.text()) + " is given twice; the first is "
                            + Problems.cite(first.statement().excerpt()));
        }
    }

    /** In the order of the spec. */
    Collection<GroupBuilder> all() {
        return byKey.values();
    }

    void add(Name name, Statement.Block block) {
        GroupBuilder group = byKey.get(Spelling.key(name.text()));
        if (group != null) {
            group.add(block);
            return;
        }
        if (!oneIsFaulty && !problems.hasGivenUp()) {
            problems.error(
                    name.span(), "there is no group " + Problems.quote(name.text()) + "; " + advice(name, block));
        }
        // An empty stand-in for each unknown name lets its entries be checked too.
        String key = Spelling.key(name.text());
        unknown.computeIfAbsent(
                        key,
                        absent -> new GroupBuilder(
                                new Statement.Members(name, List.of(), block.excerpt()), null, problems))
                .add(block);
    }

    /** The groups that have requests. */
    List<Group> build(Calendar calendar) {
        List<Group> groups = new ArrayList<>();
        for (GroupBuilder builder : byKey.values()) {
            Group group = builder.build(calendar);
            if (group != null) {
                groups.add(group);
            }
        }
        for (GroupBuilder builder : unknown.values()) {
            builder.build(calendar);
        }
        return groups;
    }

    private String advice(Name name, Statement.Block block) {
        String nearest = Spelling.nearest(name.text(), names);
        if (nearest != null) {
            return "did you mean " + Problems.quote(nearest) + "?";
        }
        if (block.keyword() == Statement.Keyword.BOUNDS && directory != null && directory.indexOf(name) >= 0) {
            return "one worker's bounds go in " + Problems.quote("worker " + name.text() + " { }");
        }
        return "list its members in a line that starts " + Problems.quote("group " + name.text() + ":");
    }
}
