package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.NameContext;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Reads names and titles, with or without quotes. */
public final class Names {
    /** No language that Windows-1252 serves has so many of its accents and signs in a row, but other code pages read as it do. */
    private static final int GARBLED = 4;

    private final Problems problems;

    private boolean hasWarned;

    Names(Problems problems) {
        this.problems = problems;
    }

    /** A name as a spec must write it, with quotes if it needs them. They fit an item of a list in YAML too. */
    public static String written(String name) {
        return name.matches("(?s)[\"\u201C-\u201E].*|.*[,:{}#\\[\\]].*") ? Spelling.inQuotes(name) : name;
    }

    Name name(ParserRuleContext name) {
        String text = text(name);
        if (text.isBlank()) {
            problems.error(Code.BAD_NAME, LogicalLine.span(name), "a name cannot be empty");
        }
        if (name.start.getLine() < name.stop.getLine()) {
            problems.warning(
                    Code.BAD_NAME,
                    LogicalLine.span(name),
                    Problems.quote(text)
                            + " is read as one name; put a comma between two names, even at the end of a line");
        }
        return new Name(text, LogicalLine.span(name));
    }

    List<Name> list(List<NameContext> names) {
        List<Name> list = new ArrayList<>();
        for (NameContext name : names) {
            list.add(name(name));
        }
        return list;
    }

    /** The text, with a plain space for each tab and no-break space. */
    String text(ParserRuleContext name) {
        String written = LogicalLine.text(name.start, name.stop);
        boolean quoted = name.start.getType() == RosterLexer.QUOTED;
        if (quoted && name.getChildCount() > 1) {
            Token next = name.getChild(TerminalNode.class, 1).getSymbol();
            problems.error(
                    Code.BAD_NAME,
                    LogicalLine.span(next),
                    Problems.quote(next.getText())
                            + " follows the closing quote; put a comma between two names, or quotes round the whole of one");
            return written;
        }
        String text = (quoted ? unquote(name.start) : written)
                .replace('\t', ' ')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
        int accented = 0;
        for (int i = 0; i < text.length(); i++) {
            if (Character.isISOControl(text.charAt(i))) {
                problems.error(
                        Code.BAD_NAME, LogicalLine.span(name), Problems.quote(text) + " has a control character in it");
                break;
            }
            accented = text.charAt(i) > 0xA0 && text.charAt(i) <= 0xFF ? accented + 1 : 0;
            if (accented == GARBLED && !hasWarned) {
                hasWarned = true;
                problems.warning(
                        Code.BAD_NAME,
                        LogicalLine.span(name),
                        Problems.quote(text)
                                + " looks garbled; if it was typed in another script, save the file as UTF-8");
            }
        }
        return text;
    }

    /** Reports a backslash that escapes nothing. */
    String unquote(Token token) {
        String quoted = token.getText();
        StringBuilder text = new StringBuilder();
        boolean escaped = false;
        boolean reported = false;
        for (int i = 1; i < quoted.length() - 1; i++) {
            char c = quoted.charAt(i);
            if (escaped && c != '\\' && c != '"' && !reported) {
                int column = token.getCharPositionInLine() + quoted.codePointCount(0, i);
                problems.error(
                        Code.BAD_NAME,
                        new Span(token.getLine(), column, token.getLine(), column + 2),
                        "inside quotes only `\\\"` and `\\\\` are escapes; write `\\\\` for a backslash");
                reported = true;
            }
            escaped = !escaped && c == '\\';
            if (!escaped) {
                text.append(c);
            }
        }
        return text.toString();
    }
}
