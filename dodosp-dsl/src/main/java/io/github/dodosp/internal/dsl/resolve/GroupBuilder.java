package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Group;
import io.github.dodosp.internal.model.Requests;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers the members of one group and the blocks that are for it. */
final class GroupBuilder {
    private final Statement.Members statement;
    private final Problems problems;
    private final Set<Integer> members = new HashSet<>();
    private final TermsBuilder bounds;
    private final List<Entry.Request> requests = new ArrayList<>();

    GroupBuilder(Statement.Members statement, @Nullable Directory directory, Problems problems) {
        this.statement = statement;
        this.problems = problems;
        this.bounds = new TermsBuilder(null, problems);
        for (Name name : statement.names()) {
            int worker = directory == null ? -1 : directory.find(name);
            if (worker >= 0 && !members.add(worker)) {
                problems.warning(
                        name.span(), Problems.quote(name.text()) + " is in this group already, and counts once");
            }
        }
    }

    Statement.Members statement() {
        return statement;
    }

    Set<Integer> members() {
        return members;
    }

    TermsBuilder bounds() {
        return bounds;
    }

    /** Whether being a member makes any difference. */
    boolean binds() {
        return !bounds.isEmpty() || !requests.isEmpty();
    }

    void add(Statement.Block block) {
        for (Entry entry : block.entries()) {
            if (entry instanceof Entry.Request request) {
                requests.add(request);
            } else {
                bounds.add(entry);
            }
        }
    }

    /** The group, or null if it has no request on any day. */
    @Nullable
    Group build(Calendar calendar) {
        if (requests.isEmpty()) {
            return null;
        }
        Requests byDay =
                new RequestsBuilder(calendar, problems).prepend(requests).build();
        return byDay.rules().isEmpty()
                ? null
                : new Group(
                        statement.group().text(), members, statement.excerpt().rule(problems.file()), byDay);
    }
}
