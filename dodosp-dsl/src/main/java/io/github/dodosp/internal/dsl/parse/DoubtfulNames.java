package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.NameContext;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.List;

/** Nearly any text is a list of names, so a mistake after {@code workers} would pass in silence. This finds the likely ones. */
final class DoubtfulNames {
    private DoubtfulNames() {}

    static void check(List<NameContext> names, Problems problems) {
        NameContext first = names.get(0);
        if (names.size() == 1 && first.start.getType() != RosterLexer.QUOTED) {
            checkAlone(first, problems);
        } else if (first.start.getType() == RosterLexer.NUMBER) {
            String list = LogicalLine.text(first.start, names.get(names.size() - 1).stop);
            if (list.matches("\\d{1,3}(,\\d{3}){1,3}")) {
                problems.warning(
                        Code.BAD_NAME,
                        LogicalLine.span(first),
                        Problems.quote(list) + " is read as " + names.size()
                                + " names; write a number of workers without commas");
            }
        }
        for (int i = 1; i < names.size() && !(first.start instanceof PlacedToken); i++) {
            NameContext name = names.get(i);
            int previousLine = names.get(i - 1).stop.getLine();
            if (name.start.getLine() > previousLine
                    && name.getChildCount() > 1
                    && i == names.size() - 1
                    && startsStatement(name)) {
                problems.warning(
                        Code.BAD_NAME,
                        LogicalLine.span(name),
                        Problems.quote(LogicalLine.text(name.start, name.stop))
                                + " is read as a worker's name, because line " + previousLine + " ends in a comma");
            }
        }
    }

    private static boolean startsStatement(NameContext name) {
        Statement.Keyword keyword = Statements.keyword(List.of(name.start));
        return keyword != null
                && !keyword.headsBlock()
                && keyword != Statement.Keyword.APART
                && keyword != Statement.Keyword.DATES
                && (keyword != Statement.Keyword.WEEKEND || name.getText().contains(".."))
                && (keyword != Statement.Keyword.ZONE || name.getText().contains("/"));
    }

    private static void checkAlone(NameContext name, Problems problems) {
        String text = LogicalLine.text(name.start, name.stop);
        if (text.equalsIgnoreCase("min") || Spelling.nearest(text, List.of("minimal")) != null) {
            problems.warning(
                    Code.BAD_NAME,
                    LogicalLine.span(name),
                    Problems.quote(text) + " is read as the name of one worker; did you mean `minimal`?",
                    Problems.fix(LogicalLine.span(name), "minimal"));
        } else if (text.matches("[-+.'_\\h\\p{Pd}\\p{Nd}]+")) {
            problems.error(
                    Code.BAD_NAME,
                    LogicalLine.span(name),
                    "expected a whole number or names, but found " + Problems.quote(text));
        } else if (name.start.getType() == RosterLexer.NUMBER) {
            problems.warning(
                    Code.BAD_NAME,
                    LogicalLine.span(name),
                    Problems.quote(text) + " is read as the name of one worker; for a number of workers write "
                            + Problems.quote((name.start instanceof PlacedToken ? "workers: " : "workers ")
                                    + name.start.getText()));
        }
    }
}
