package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.DaysStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.EdgesStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.HorizonContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.NameContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.TitleStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.WorkerHeadContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.WorkersStatementContext;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.Edges;
import io.github.dodosp.internal.model.Horizon;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds statements from what the grammar has matched. */
final class Statements {
    private static final int LAST_YEAR = 9999;

    private final Problems problems;
    private final Values values;
    private final Names names;

    Statements(Problems problems) {
        this.problems = problems;
        this.values = new Values(problems);
        this.names = new Names(problems);
    }

    /** The statement that a token starts, if any. */
    static Statement.@Nullable Keyword keyword(Token token) {
        return switch (token.getType()) {
            case RosterLexer.ROSTER -> Statement.Keyword.ROSTER;
            case RosterLexer.DAYS -> Statement.Keyword.DAYS;
            case RosterLexer.WORKERS -> Statement.Keyword.WORKERS;
            case RosterLexer.EDGES -> Statement.Keyword.EDGES;
            case RosterLexer.REQUESTS -> Statement.Keyword.REQUESTS;
            case RosterLexer.BOUNDS -> Statement.Keyword.BOUNDS;
            case RosterLexer.WORKER -> Statement.Keyword.WORKER;
            default -> null;
        };
    }

    /** The statement, or null if one of its values is at fault. */
    @Nullable
    Statement of(StatementContext parsed, List<Entry> body, Excerpt excerpt) {
        int errors = problems.errors();
        Statement statement = build(parsed, body, excerpt);
        return problems.errors() == errors ? statement : null;
    }

    private Statement build(StatementContext parsed, List<Entry> body, Excerpt excerpt) {
        Statement.Keyword keyword = Objects.requireNonNull(keyword(parsed.start));
        return switch (keyword) {
            case ROSTER -> new Statement.Title(names.text(((TitleStatementContext) parsed).name()), excerpt);
            case DAYS -> new Statement.Days(horizon(((DaysStatementContext) parsed).horizon()), excerpt);
            case WORKERS -> workers(((WorkersStatementContext) parsed).name(), excerpt);
            case EDGES ->
                new Statement.EdgesChoice(
                        ((EdgesStatementContext) parsed).OPEN() == null ? Edges.CLOSED : Edges.OPEN, excerpt);
            case REQUESTS, BOUNDS -> new Statement.Block(keyword, null, body, excerpt);
            case WORKER -> new Statement.Block(keyword, names.name(((WorkerHeadContext) parsed).name()), body, excerpt);
        };
    }

    private Horizon horizon(HorizonContext horizon) {
        int errors = problems.errors();
        LocalDate start;
        int days;
        if (horizon.count == null) {
            DayItem.Dates dates = values.dates(horizon.first, horizon.last);
            start = dates.first();
            days = (int) (dates.last().toEpochDay() - start.toEpochDay() + 1);
        } else {
            start = horizon.first == null ? null : values.date(horizon.first);
            days = values.positive(horizon.count, "a roster needs at least 1 day");
        }
        if (problems.errors() == errors) {
            if (days > Limits.DAYS) {
                problems.error(
                        Piece.span(horizon),
                        Limits.show(days) + " days are above the limit of " + Limits.show(Limits.DAYS) + " days");
            } else if (start != null && start.plusDays(days - 1).getYear() > LAST_YEAR) {
                problems.error(Piece.span(horizon), "these days go on past the year " + LAST_YEAR);
            }
        }
        return new Horizon(days, start);
    }

    private Statement workers(List<NameContext> list, Excerpt excerpt) {
        NameContext first = list.get(0);
        if (list.size() == 1 && first.getChildCount() == 1 && first.start.getType() == RosterLexer.NUMBER) {
            return new Statement.Workers(
                    values.positive(first.start, "a roster needs at least 1 worker"), List.of(), excerpt);
        }
        List<Name> named = new ArrayList<>();
        for (NameContext name : list) {
            named.add(names.name(name));
        }
        if (named.size() > Limits.NAMED_WORKERS) {
            problems.error(
                    Piece.span(first),
                    Limits.show(named.size()) + " names are above the limit of " + Limits.show(Limits.NAMED_WORKERS)
                            + " workers by name; give their number instead");
        }
        DoubtfulNames.check(list, problems);
        return new Statement.Workers(named.size(), named, excerpt);
    }
}
