package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/**
 * A token that does not fit, put in the user's words.
 *
 * @param index its place in the logical line, or the number of tokens if the logical line ends too soon
 * @param expected the types of token that would have fitted
 */
record UnexpectedToken(LogicalLine logicalLine, int index, IntervalSet expected, Vocabulary vocabulary) {
    private static final List<String> WEEKDAYS = List.of(
            "mon",
            "tue",
            "wed",
            "thu",
            "fri",
            "sat",
            "sun",
            "monday",
            "tuesday",
            "wednesday",
            "thursday",
            "friday",
            "saturday",
            "sunday");

    Token found() {
        return index < logicalLine.tokens().size() ? logicalLine.tokens().get(index) : logicalLine.end();
    }

    /** Reports the fault, and tells whether the token could be changed into the word that was meant. */
    boolean report(Problems problems) {
        Token found = found();
        Span at = LogicalLine.span(found);
        problems.expect(at, words());
        if (found.getType() == RosterLexer.UNCLOSED_QUOTE) {
            problems.error(
                    Code.SYNTAX,
                    at,
                    "this quote is not closed; expected `\"` before the end of the line"
                            + (logicalLine.keyed() ? ", and straight quotes round text with `,` or `#` in it" : ""));
            return false;
        }
        String hint = Hints.of(this);
        if (hint == null && expected.contains(RosterLexer.DAILY) && reportName(problems)) {
            return false;
        }
        String meant = hint == null ? meantWord() : null;
        if (meant != null) {
            problems.error(
                    Code.MISSPELT,
                    at,
                    Problems.quote(found.getText()) + " does not fit here; did you mean `" + meant + "`?",
                    Problems.fix(at, meant));
            CommonToken mended = (CommonToken) found;
            mended.setType(typeOf(meant));
            mended.setText(meant);
            // The grammar does not read the name after `dates`.
            return !(index == 0 && mended.getType() == RosterLexer.DATES);
        }
        problems.error(
                Code.SYNTAX,
                at,
                hint != null ? hint : "expected " + wanted() + ", but found " + describe(found) + undeclared());
        return false;
    }

    private int typeOf(String word) {
        for (int type : expected.toList()) {
            if (word.equals(literal(type))) {
                return type;
            }
        }
        return WEEKDAYS.contains(word) ? RosterLexer.WEEKDAY : RosterParser.ORDINAL;
    }

    /** Reports an item of a list of days that is close to the name of some days, and tells whether it is. */
    private boolean reportName(Problems problems) {
        TokenCursor cursor = new TokenCursor(logicalLine, index, problems);
        while (!cursor.atEnd() && !cursor.at(RosterLexer.COMMA) && !cursor.at(RosterLexer.COLON)) {
            cursor.take();
        }
        if (cursor.index() <= index) {
            return false;
        }
        Name typed = cursor.name(index, cursor.index());
        String meant = meant(typed.text(), List.copyOf(vocabulary.dayNames()));
        if (meant != null) {
            problems.error(
                    Code.MISSPELT,
                    typed.span(),
                    "no days are called " + Problems.quote(typed.text()) + "; did you mean " + Problems.quote(meant)
                            + "?",
                    Problems.fix(typed.span(), Names.written(meant)));
        }
        return meant != null;
    }

    /** The keywords that would have fitted. Where any word does, as in a name, none is listed. */
    private List<String> words() {
        if (expected.contains(RosterLexer.WORD)) {
            return List.of();
        }
        List<String> words = keywords();
        if (expected.contains(RosterLexer.DAILY)) {
            vocabulary.dayNames().forEach(name -> words.add(Names.written(name)));
        }
        if (index == 0 && expected.contains(RosterLexer.DAILY)) {
            words.add("prefer");
        } else if (index == 1 && expected.contains(RosterLexer.FOR) && expected.contains(RosterLexer.FROM)) {
            words.add("on");
        }
        return words;
    }

    private List<String> keywords() {
        List<String> words = new ArrayList<>();
        for (int type : expected.toList()) {
            String literal = literal(type);
            if (type == RosterLexer.WEEKDAY) {
                words.addAll(WEEKDAYS);
            } else if (type == RosterParser.ORDINAL) {
                words.addAll(DayWords.ORDINALS);
            } else if (literal != null && Character.isLetter(literal.charAt(0))) {
                words.add(literal);
            }
        }
        return words;
    }

    private @Nullable String meantWord() {
        List<String> words = keywords();
        String typed = found().getText();
        if (index >= logicalLine.tokens().size() || !Character.isLetter(typed.codePointAt(0))) {
            return null;
        }
        // A keyword in the wrong place is rarely a misspelling, but `days 3` for `day 3` is.
        if (found().getType() != RosterLexer.WORD) {
            String meant = switch (found().getType()) {
                case RosterLexer.DAYS -> "day";
                case RosterLexer.WEEKEND -> "weekends";
                case RosterLexer.WEEKENDS -> "weekend";
                default -> "";
            };
            return words.contains(meant) ? meant : null;
        }
        return meant(typed, words);
    }

    /** The shortest word that this one begins, or else the nearest. */
    static @Nullable String meant(String typed, List<String> words) {
        String completed = null;
        for (String word : words) {
            if (typed.length() > 1
                    && Spelling.key(word).startsWith(Spelling.key(typed))
                    && (completed == null || word.length() < completed.length())) {
                completed = word;
            }
        }
        return completed == null ? Spelling.nearest(typed, words) : completed;
    }

    /** What belongs where a path, a heading or the words of an option are expected. */
    private String literal() {
        return switch (logicalLine.tokens().get(index - 1).getType()) {
            case RosterLexer.FROM, RosterLexer.CONTINUES -> "a file, such as `\"table.csv\"`";
            case RosterLexer.AS -> "what the column holds, such as `day`";
            case RosterLexer.IS, RosterLexer.NOT, RosterLexer.OR -> "a value, such as `Approved`";
            case RosterLexer.DATES -> "how the dates are written, such as `day first`";
            case RosterLexer.ZONE -> "a zone, such as `Europe/Berlin`";
            case RosterLexer.COLUMN, RosterLexer.WHERE, RosterLexer.AND, RosterLexer.IGNORE ->
                "the heading of a column";
            case RosterParser.SHEET -> "the name of a sheet";
            case RosterParser.OWNER -> "the name of a worker";
            default -> "`is` and a value";
        };
    }

    private String wanted() {
        if (expected.contains(RosterLexer.WORD)) {
            if (!expected.contains(RosterLexer.DURING)) {
                return "hours such as `7h30`";
            }
            if (!expected.contains(RosterLexer.COLUMN)) {
                return literal();
            }
            int keyword = logicalLine.tokens().get(0).getType();
            return keyword == RosterLexer.ROSTER
                    ? "a title"
                    : keyword == RosterLexer.WORKERS && index == 1 ? "a number or names" : "a name";
        }
        if (expected.contains(RosterLexer.DAILY)) {
            return "days such as `daily`, `mon..fri`, `2027-01-06` or `day 3`";
        }

        if (index > 0 && logicalLine.tokens().get(index - 1).getType() == RosterLexer.DAY) {
            return "a whole number";
        }
        if (expected.contains(RosterLexer.NUMBER) && expected.contains(RosterLexer.DOTS)) {
            return "a range such as `3`, `3..5`, `3..` or `..5`";
        }
        List<String> choices = new ArrayList<>();
        for (int type : expected.toList()) {
            switch (type) {
                case Token.EOF, RosterParser.DAY_NAME -> {}
                case RosterLexer.NUMBER -> choices.add("a whole number");
                case RosterLexer.DATE -> choices.add("a date such as `2027-01-04`");
                case RosterLexer.WEEKDAY -> choices.add("a weekday such as `fri`");
                default -> choices.add("`" + literal(type) + "`");
            }
        }
        if (expected.contains(Token.EOF)) {
            Statement.Keyword keyword = Statements.keyword(logicalLine.tokens());
            choices.add(
                    keyword != null && keyword.headsBlock()
                            ? logicalLine.keyed() ? "`:`" : "`{`"
                            : "the end of the line");
        }
        return either(choices);
    }

    /** A lone word where days belong may be a name that the spec has not given to any. */
    private String undeclared() {
        List<Token> tokens = logicalLine.tokens();
        boolean alone = index + 1 >= tokens.size()
                || tokens.get(index + 1).getType() == RosterLexer.COMMA
                || tokens.get(index + 1).getType() == RosterLexer.COLON;
        return expected.contains(RosterLexer.DAILY)
                        && alone
                        && found().getType() == RosterLexer.WORD
                        && found().getText().matches("\\p{L}{4,40}")
                ? "; to give days this name, add a line that starts "
                        + Problems.quote("dates " + found().getText() + ":")
                : "";
    }

    static String either(List<String> choices) {
        int last = choices.size() - 1;
        return last == 0 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    private static String describe(Token token) {
        return switch (token.getType()) {
            case Token.EOF, RosterLexer.NEWLINE -> "the end of the line";
            default -> Problems.quote(token.getText());
        };
    }

    private static @Nullable String literal(int type) {
        if (type == RosterParser.SHEET || type == RosterParser.OWNER) {
            return type == RosterParser.SHEET ? "sheet" : "for";
        }
        String quoted = RosterLexer.VOCABULARY.getLiteralName(type);
        return quoted == null ? null : quoted.substring(1, quoted.length() - 1);
    }
}
