package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.source.Code;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the members of one group and the blocks that are for it. */
final class GroupBuilder {
    private final Statement.Members statement;
    private final Problems problems;
    private final Set<Integer> members = new HashSet<>();
    private @Nullable WorkerRulesBuilder bounds;
    private boolean counted;

    GroupBuilder(Statement.Members statement, @Nullable WorkerIndex workerIndex, Problems problems) {
        this.statement = statement;
        this.problems = problems;

        for (Name name : statement.names()) {
            int worker = workerIndex == null ? -1 : workerIndex.find(name);
            if (worker >= 0 && !members.add(worker)) {
                problems.warning(
                        Code.DUPLICATE,
                        name.span(),
                        Problems.quote(name.text()) + " is in this group already, and counts once");
            }
        }
    }

    Statement.Members statement() {
        return statement;
    }

    Set<Integer> members() {
        return members;
    }

    Map<String, WorkerRulesBuilder.Stated> limits() {
        return bounds == null ? Map.of() : bounds.limits();
    }

    /** The inherited rules, with the group's bounds added or in their place. */
    WorkerRules over(WorkerRules inherited) {
        return bounds == null ? inherited : bounds.build(inherited.bounds());
    }

    /** Whether being a member makes any difference. */
    boolean binds() {
        return counted || (bounds != null && !bounds.isEmpty());
    }

    /** The members, for a rule that one of them must be present. */
    Set<Integer> accompanying() {
        counted = true;
        return members;
    }

    void noteRequests() {
        counted = true;
    }

    void add(Statement.Block block, Scope scope) {
        if (block.keyword() == Statement.Keyword.REQUESTS) {
            counted |= !block.entries().isEmpty();
            return;
        }
        bounds = bounds == null ? new WorkerRulesBuilder(scope) : bounds;
        block.entries().forEach(bounds::add);
    }

    Group build() {
        return new Group(statement.group().text(), members, statement.excerpt().rule(problems.file()));
    }
}
