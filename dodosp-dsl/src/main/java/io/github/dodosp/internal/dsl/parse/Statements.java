package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.ApartStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.ContinuesStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.DatesStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.DaysContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.DaysStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.GroupStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.HorizonContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.LeaveStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.NameContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.NamesContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.ShiftGroupStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.TableContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.TitleStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.WeekStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.WeekendStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.WorkersStatementContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.ZoneStatementContext;
import io.github.dodosp.internal.dsl.syntax.DayItem;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.model.basic.Edges;
import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.model.basic.WeekendDays;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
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

    /** The statement that a line of at least one token starts, if any. */
    static Statement.@Nullable Keyword keyword(List<Token> tokens) {
        int second = tokens.size() > 1 ? tokens.get(1).getType() : Token.EOF;
        boolean from = second == RosterLexer.FROM;
        return switch (tokens.get(0).getType()) {
            case RosterLexer.ROSTER -> Statement.Keyword.ROSTER;
            case RosterLexer.DAYS -> Statement.Keyword.DAYS;
            case RosterLexer.WORKERS -> Statement.Keyword.WORKERS;
            case RosterLexer.EDGES -> Statement.Keyword.EDGES;
            case RosterLexer.WEEK -> Statement.Keyword.WEEK;
            case RosterLexer.WEEKEND -> Statement.Keyword.WEEKEND;
            case RosterLexer.DATES -> {
                int end = StatementLine.endOfDaysName(tokens);
                yield end < tokens.size() && tokens.get(end).getType() == RosterLexer.FROM
                        ? Statement.Keyword.DATES_FROM
                        : Statement.Keyword.DATES;
            }
            case RosterLexer.GROUP -> Statement.Keyword.GROUP;
            case RosterLexer.CONTINUES -> Statement.Keyword.CONTINUES;
            case RosterLexer.LEAVE ->
                from
                        ? Statement.Keyword.LEAVE_FROM
                        : second == RosterLexer.COUNTS ? Statement.Keyword.LEAVE_COUNTS : null;
            case RosterLexer.SHIFTS -> Statement.Keyword.SHIFTS;
            case RosterLexer.SHIFT -> second == RosterLexer.GROUP ? Statement.Keyword.SHIFT_GROUP : null;
            case RosterLexer.ZONE -> Statement.Keyword.ZONE;
            case RosterLexer.APART -> Statement.Keyword.APART;
            case RosterLexer.PREFER -> second == RosterLexer.APART ? Statement.Keyword.APART : null;
            case RosterLexer.REQUESTS ->
                from || StatementLine.tableAt(tokens) >= 0
                        ? Statement.Keyword.REQUESTS_FROM
                        : Statement.Keyword.REQUESTS;
            case RosterLexer.BOUNDS -> Statement.Keyword.BOUNDS;
            case RosterLexer.WORKER -> Statement.Keyword.WORKER;
            default -> null;
        };
    }

    /** The statement, or null if one of its values is at fault. */
    @Nullable
    Statement of(StatementLine line, StatementContext parsed, SpecParser.Body body, Excerpt excerpt) {
        int errors = problems.errors();
        try {
            Statement statement = build(line, parsed, body, excerpt);
            return problems.errors() == errors ? statement : null;
        } catch (TokenCursor.Abandoned e) {
            return null;
        }
    }

    private Statement build(StatementLine line, StatementContext parsed, SpecParser.Body body, Excerpt excerpt) {
        TableContext table = parsed.getRuleContext(TableContext.class, 0);
        Statement.Keyword keyword = Objects.requireNonNull(keyword(line.rest().tokens()));
        return switch (keyword) {
            case ROSTER -> new Statement.Title(names.text(((TitleStatementContext) parsed).name()), excerpt);
            case DAYS -> new Statement.Days(horizon(((DaysStatementContext) parsed).horizon()), excerpt);
            case WORKERS -> workers(((WorkersStatementContext) parsed).names(), excerpt);
            case EDGES -> edges(parsed.getChild(TerminalNode.class, 1).getSymbol(), excerpt);
            case WEEK ->
                new Statement.WeekStart(
                        Values.weekday(((WeekStatementContext) parsed).WEEKDAY().getSymbol()), excerpt);
            case GROUP -> group((GroupStatementContext) parsed, excerpt);
            case WEEKEND -> weekend((WeekendStatementContext) parsed, excerpt);
            case DATES, DATES_FROM -> dates(line, (DatesStatementContext) parsed, excerpt);
            case LEAVE_FROM, REQUESTS_FROM -> table(line, keyword, Objects.requireNonNull(table), excerpt);
            case CONTINUES ->
                new Statement.Continues(
                        names.name(((ContinuesStatementContext) parsed).literal()), line.wholeWeeks(), excerpt);
            case SHIFT_GROUP -> shiftGroup((ShiftGroupStatementContext) parsed, excerpt);
            case APART ->
                new Statement.Apart(
                        names.list(((ApartStatementContext) parsed).names().name()), line.strength(), excerpt);
            case ZONE ->
                new Statement.Zone(
                        Objects.requireNonNullElse(
                                values.zone(names.name(((ZoneStatementContext) parsed).literal())), ZoneOffset.UTC),
                        excerpt);
            case LEAVE_COUNTS -> {
                DaysContext days = ((LeaveStatementContext) parsed).days();
                yield new Statement.LeaveCounts(
                        Durations.withinADay(new TokenCursor(line.rest(), 2, problems)),
                        days == null ? List.of() : values.days(days),
                        excerpt);
            }

            case SHIFTS, REQUESTS, BOUNDS, WORKER -> {
                NameContext name = parsed.getRuleContext(NameContext.class, 0);
                yield new Statement.Block(
                        keyword,
                        line.kind(),
                        name == null ? null : names.name(name),
                        body.entries(),
                        body.braces(),
                        excerpt);
            }
        };
    }

    private static Statement edges(Token word, Excerpt excerpt) {
        Edges edges = switch (word.getType()) {
            case RosterLexer.OPEN -> Edges.OPEN;
            case RosterLexer.CYCLIC -> Edges.CYCLIC;
            case RosterLexer.ROTATING -> Edges.ROTATING;
            default -> Edges.CLOSED;
        };
        return new Statement.EdgesChoice(edges, LogicalLine.span(word), excerpt);
    }

    private Statement table(StatementLine line, Statement.Keyword keyword, TableContext table, Excerpt excerpt) {
        boolean leave = keyword == Statement.Keyword.LEAVE_FROM;
        Name file = names.name(table.file);
        TableOptions options = new TableOptionsBuilder(keyword, names, problems).build(table.option());
        return leave
                ? new Statement.LeaveFrom(file, options, excerpt)
                : new Statement.RequestsFrom(line.kind(), line.group(), file, options, excerpt);
    }

    private Statement weekend(WeekendStatementContext parsed, Excerpt excerpt) {
        Token last = parsed.last == null ? parsed.first : parsed.last;
        WeekendDays days = WeekendDays.of(Values.weekday(parsed.first), Values.weekday(last));
        if (days.length() == 7) {
            problems.error(
                    Code.BAD_VALUE,
                    LogicalLine.span(parsed.first, last),
                    "this is the whole week; write the first day of the weekend first, as in `fri..sat`");
        }
        return new Statement.Weekend(days, excerpt);
    }

    private Statement dates(StatementLine line, DatesStatementContext parsed, Excerpt excerpt) {
        Name name = line.kind();
        if (name == null) {
            // The first word was misspelt, and that has been reported.
            throw new TokenCursor.Abandoned();
        }
        TableContext table = parsed.table();
        return table == null
                ? new Statement.Dates(name, values.days(parsed.days()), excerpt)
                : new Statement.DatesFrom(
                        name,
                        names.name(table.file),
                        new TableOptionsBuilder(Statement.Keyword.DATES_FROM, names, problems).build(table.option()),
                        excerpt);
    }

    private Statement group(GroupStatementContext group, Excerpt excerpt) {
        return new Statement.Members(
                names.name(group.name()), names.list(group.names().name()), excerpt);
    }

    private Statement shiftGroup(ShiftGroupStatementContext group, Excerpt excerpt) {
        if (group.name().getChildCount() > 1) {
            problems.error(Code.SYNTAX, LogicalLine.span(group.name()), "a name of several words needs quotes here");
        }
        return new Statement.ShiftGroup(
                names.name(group.name()), names.list(group.names().name()), excerpt);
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
                        Code.LIMIT,
                        LogicalLine.span(horizon),
                        Limits.show(days) + " days are above the limit of " + Limits.show(Limits.DAYS) + " days");
            } else if (start != null && start.plusDays(days - 1).getYear() > LAST_YEAR) {
                problems.error(Code.SYNTAX, LogicalLine.span(horizon), "these days go on past the year " + LAST_YEAR);
            }
        }
        return new Horizon(days, start);
    }

    private Statement workers(NamesContext value, Excerpt excerpt) {
        List<NameContext> list = value.name();
        NameContext first = list.get(0);
        Span span = LogicalLine.span(value);
        if (list.size() == 1 && first.getChildCount() == 1) {
            if (first.start.getType() == RosterLexer.NUMBER) {
                int count = values.positive(first.start, "a roster needs at least 1 worker");
                return new Statement.Workers(count, List.of(), false, span, excerpt);
            }
            if (first.start.getText().equalsIgnoreCase("minimal")) {
                return new Statement.Workers(1, List.of(), true, span, excerpt);
            }
        }
        List<Name> named = names.list(list);
        if (named.size() > Limits.NAMED_WORKERS) {
            problems.error(
                    Code.LIMIT,
                    LogicalLine.span(first),
                    Limits.show(named.size()) + " names are above the limit of " + Limits.show(Limits.NAMED_WORKERS)
                            + " workers by name; give their number instead");
        }
        DoubtfulNames.check(list, problems);
        return new Statement.Workers(named.size(), named, false, span, excerpt);
    }
}
