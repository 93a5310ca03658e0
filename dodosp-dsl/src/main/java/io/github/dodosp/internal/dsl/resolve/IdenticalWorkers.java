package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.source.Code;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Refuses the statements that tell workers apart, where all must be alike. */
public final class IdenticalWorkers {
    private IdenticalWorkers() {}

    /** Does nothing for a spec that asks for identical workers itself: reading it has refused the same statements. */
    public static void requireForSizing(List<Statement> statements, Problems problems) {
        if (demand(statements) == null) {
            refuse(statements, "`size`", problems);
        }
    }

    static void requireIfDemanded(List<Statement> statements, Problems problems) {
        Statement demand = demand(statements);
        if (demand != null) {
            refuse(statements, Problems.cite(demand.excerpt()), problems);
        }
    }

    private static @Nullable Statement demand(List<Statement> statements) {
        for (Statement statement : statements) {
            if ((statement instanceof Statement.Workers workers && workers.minimal())
                    || (statement instanceof Statement.EdgesChoice choice && choice.edges() == Edges.ROTATING)) {
                return statement;
            }
        }
        return null;
    }

    private static void refuse(List<Statement> statements, String cause, Problems problems) {
        for (Statement statement : statements) {
            Statement.Keyword keyword = statement.keyword();
            if (keyword == Statement.Keyword.WORKER
                    || keyword == Statement.Keyword.GROUP
                    || keyword == Statement.Keyword.APART
                    || keyword == Statement.Keyword.LEAVE_FROM
                    || keyword == Statement.Keyword.CONTINUES) {
                problems.error(
                        Code.CONFLICT,
                        statement.excerpt().span(),
                        cause + " needs identical workers, so the spec can have no `" + keyword.word() + "`");
            }
        }
    }
}
