package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.grammar.RosterParser.FilterContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.LiteralContext;
import io.github.dodosp.internal.dsl.grammar.RosterParser.OptionContext;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.syntax.TableOptions;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the options of one table from what the grammar has matched. */
final class TableOptionsBuilder {
    private static final int MOST = 1_000;

    private final boolean leave;
    private final boolean requests;
    private final Names names;
    private final Problems problems;
    private final List<TableOptions.Column> columns = new ArrayList<>();
    private final List<TableOptions.Filter> filters = new ArrayList<>();
    private final List<Name> ignored = new ArrayList<>();
    private TableOptions.End end = TableOptions.End.BOTH;
    private boolean ignoresOthers;
    private TableOptions.@Nullable Dates dates;
    private @Nullable ZoneId zone;
    private @Nullable Name sheet;
    private @Nullable Name owner;

    /** @param statement the one that names the table */
    TableOptionsBuilder(Statement.Keyword statement, Names names, Problems problems) {
        this.leave = statement == Statement.Keyword.LEAVE_FROM;
        this.requests = statement == Statement.Keyword.REQUESTS_FROM;
        this.names = names;
        this.problems = problems;
    }

    TableOptions build(List<OptionContext> options) {
        if (options.size() > MOST) {
            problems.error(
                    Code.LIMIT,
                    LogicalLine.span(options.get(MOST)),
                    "this is above the limit of 1,000 options for one table");
        }
        for (int index = 0; index < Math.min(options.size(), MOST); index++) {
            OptionContext option = options.get(index);
            boolean hasRole =
                    index + 1 < options.size() && options.get(index + 1).AS() != null;
            switch (option.start.getType()) {
                case RosterLexer.COLUMN ->
                    column(option.literal(), hasRole ? options.get(++index).literal() : null);
                case RosterLexer.AS -> end(option.literal());
                case RosterLexer.WHERE -> option.filter().forEach(this::filter);
                case RosterLexer.IGNORE -> ignore(option.literal());
                case RosterLexer.DATES -> dates(option);
                case RosterLexer.ZONE -> zone(option);
                case RosterParser.SHEET -> {
                    refuseRepeat(sheet, option);
                    sheet = names.name(option.literal());
                }
                case RosterParser.OWNER -> owner(option);
                default -> throw new IllegalStateException("no option starts with " + option.start.getText());
            }
        }
        return new TableOptions(columns, end, filters, ignored, ignoresOthers, dates, zone, sheet, owner);
    }

    private void column(LiteralContext heading, @Nullable LiteralContext written) {
        List<TableOptions.Role> roles = leave
                ? TableOptions.Role.OF_LEAVE
                : requests ? TableOptions.Role.OF_REQUESTS : TableOptions.Role.OF_DATES;
        Name name = names.name(heading);
        if (written == null && leave) {
            problems.error(
                    Code.SYNTAX,
                    name.span(),
                    "expected `as` after this column, and then " + words(roles, TableOptions.Role::word));
            return;
        }
        TableOptions.Role role = written == null
                ? (requests ? TableOptions.Role.REQUEST : TableOptions.Role.DAY)
                : choose(written, roles, TableOptions.Role::word);
        if (role != null) {
            columns.add(new TableOptions.Column(name, role));
        }
    }

    private void end(LiteralContext written) {
        if (!requests || end != TableOptions.End.BOTH) {
            problems.error(
                    Code.SYNTAX,
                    LogicalLine.span(written),
                    "`as` needs a column before it, as in `column \"Start\" as " + (leave ? "first`" : "day`"));
            return;
        }
        TableOptions.Role role =
                choose(written, List.of(TableOptions.Role.MIN, TableOptions.Role.MAX), TableOptions.Role::word);
        end = role == TableOptions.Role.MIN ? TableOptions.End.MIN : TableOptions.End.MAX;
    }

    private void filter(FilterContext filter) {
        List<Name> values = new ArrayList<>();
        for (LiteralContext value : filter.values) {
            values.add(new Name(names.text(value), LogicalLine.span(value)));
        }
        filters.add(new TableOptions.Filter(names.name(filter.heading), filter.NOT() != null, values));
    }

    private void ignore(LiteralContext what) {
        Name name = names.name(what);
        if (what.start.getType() == RosterLexer.QUOTED || name.text().matches("\\d+")) {
            ignored.add(name);
        } else if (leave && name.text().equalsIgnoreCase("others")) {
            ignoresOthers = true;
        } else {
            problems.error(
                    Code.SYNTAX,
                    name.span(),
                    "expected a heading in quotes" + (leave ? ", or `others`" : "") + ", but found "
                            + Problems.quote(name.text()));
        }
    }

    private void dates(OptionContext option) {
        refuseRepeat(dates, option);
        List<TableOptions.Dates> kinds = Arrays.stream(TableOptions.Dates.values())
                .filter(kind -> requests || !kind.words().contains("weekday"))
                .toList();
        dates = choose(option.literal(), kinds, TableOptions.Dates::words);
    }

    private void zone(OptionContext option) {
        refuseRepeat(zone, option);
        zone = new Values(problems).zone(names.name(option.literal()));
    }

    private void owner(OptionContext option) {
        refuseRepeat(owner, option);
        owner = names.name(option.literal());
        if (!leave) {
            problems.error(
                    Code.SYNTAX,
                    LogicalLine.span(option),
                    "`for` after a path names the worker whose leave a calendar holds"
                            + (requests
                                    ? "; a group goes before `from`, as in `requests on Early for seniors from`"
                                    : ""));
        }
    }

    private void refuseRepeat(@Nullable Object earlier, OptionContext option) {
        if (earlier != null) {
            problems.error(
                    Code.DUPLICATE,
                    LogicalLine.span(option),
                    Problems.quote(option.start.getText()) + " is given twice for this table");
        }
    }

    /** The choice that is written, or null after reporting that it is none. */
    private <T> @Nullable T choose(LiteralContext written, List<T> choices, Function<T, String> spelling) {
        String text = names.text(written);
        for (T choice : choices) {
            if (Spelling.key(text).equals(spelling.apply(choice))) {
                return choice;
            }
        }
        String nearest = Spelling.nearest(text, choices.stream().map(spelling).toList());
        problems.error(
                Code.MISSPELT,
                LogicalLine.span(written),
                nearest == null
                        ? "expected " + words(choices, spelling) + ", but found " + Problems.quote(text)
                        : Problems.quote(text) + " does not fit here; did you mean `" + nearest + "`?",
                Problems.fix(LogicalLine.span(written), nearest));
        return null;
    }

    private static <T> String words(List<T> choices, Function<T, String> spelling) {
        return UnexpectedToken.either(choices.stream()
                .map(choice -> "`" + spelling.apply(choice) + "`")
                .toList());
    }
}
