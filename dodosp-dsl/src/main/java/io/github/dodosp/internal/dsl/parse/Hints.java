package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Messages for the mistakes that people often make, which say more than a list of what was expected. */
final class Hints {
    /** What people write for {@code leave}, and for {@code employed}. */
    private static final Set<String> AWAY = Set.of(
            "sick",
            "ill",
            "holiday",
            "holidays",
            "vacation",
            "annual",
            "al",
            "pto",
            "away",
            "absent",
            "study",
            "maternity");

    private static final Set<String> JOINING = Set.of("joins", "joined", "hired", "since", "until", "left");

    private static final String QUOTE_IT = "a name or title with `,` `:` `{` `}` or `#` in it needs quotes";

    private Hints() {}

    /** The message for a fault, or null if it is none of the known mistakes. */
    static @Nullable String of(UnexpectedToken fault) {
        IntervalSet expected = fault.expected();
        LogicalLine logicalLine = fault.logicalLine();
        int found = fault.found().getType();
        boolean strayLeave = fault.index() == 1 && expected.contains(RosterLexer.FROM) && isWorkersOwn(logicalLine);
        if (strayLeave || (fault.index() == 0 && expected.contains(RosterLexer.ROSTER))) {
            if (logicalLine.keyed()) {
                return startsEntry(fault.found())
                        ? "this line belongs indented under `requests:`, `bounds:` or `worker NAME:`"
                        : null;
            }
            return logicalLine.has(RosterLexer.COLON)
                            && startsEntry(logicalLine.tokens().get(0))
                    ? "this line belongs inside a block: `requests { }`, `bounds { }` or `worker NAME { }`"
                    : null;
        }
        if (logicalLine.keyed()
                && fault.index() == 0
                && found != RosterLexer.DAYS
                && found != RosterLexer.WEEKEND
                && Statements.keyword(logicalLine.tokens()) != null) {
            return "this line starts a statement, so it must not be indented";
        }
        if (logicalLine.keyed()
                && found == RosterLexer.COLON
                && expected.contains(RosterLexer.WORD)
                && expected.contains(Token.EOF)) {
            return "`:` does not fit here; write the names as a list, with quotes round the one that has a `:`";
        }
        if (logicalLine.tokens().get(0).getType() == RosterLexer.SHIFT) {
            if (fault.index() == 1 || expected.contains(RosterLexer.COLON)) {
                return "shifts are listed under `shifts`, and a name for several is written as in `shift group nights: Night, Late`";
            }
        }
        if (logicalLine.tokens().get(0).getType() == RosterLexer.WEEKEND
                && fault.index() > 0
                && found == RosterLexer.COMMA) {
            return "a weekend is days in a row, as in `fri..sat`";
        }
        if (logicalLine.tokens().get(0).getType() == RosterLexer.APART && fault.index() == 1) {
            return "expected `:` and the workers, as in `apart: Ada, Ben`";
        }
        if (logicalLine.tokens().get(0).getType() == RosterLexer.GROUP
                && (fault.index() == 1 || expected.contains(RosterLexer.COLON))) {
            return "a group is its name, a colon and its members, as in `group seniors: Ada, Ben`";
        }
        if (found == RosterLexer.COLON
                && !logicalLine.keyed()
                && fault.index() == 1
                && Statements.keyword(logicalLine.tokens()) != null) {
            return "remove this `:`; "
                    + Problems.quote(logicalLine.tokens().get(0).getText()) + " takes none";
        }
        if (expected.contains(RosterLexer.WHERE)
                && !expected.contains(RosterLexer.WORD)
                && !expected.contains(Token.EOF)
                && logicalLine.has(RosterLexer.IS)
                && found != Token.EOF) {
            return "expected another option after the `,`; join the values of a `where` with `or`";
        }
        if (expected.contains(RosterLexer.WORD)
                && expected.contains(RosterLexer.COLON)
                && expected.contains(Token.EOF)) {
            return Problems.quote(fault.found().getText())
                    + " does not fit here; put the path or the heading in quotes";
        }
        if (expected.contains(RosterLexer.WORD) && expected.contains(Token.EOF)) {
            return Problems.quote(fault.found().getText()) + " does not fit here; " + QUOTE_IT;
        }

        String respelt = found == RosterLexer.WORD ? Respelling.of(fault) : null;
        return respelt == null ? joinedEntry(fault) : respelt;
    }

    /** The same for a token that fits the phrase of no measure. {@code own} is whether the entry is one worker's. */
    static @Nullable String ofPhrase(LogicalLine line, int index, boolean own, Vocabulary vocabulary) {
        if (line.tokens().isEmpty()) {
            return null;
        }
        Token first = line.tokens().get(0);
        boolean ofDays = line.tokens().size() > 1
                && line.tokens().get(1).getType() == RosterLexer.COLON
                && vocabulary.isKind(TokenCursor.text(first));
        if (!own && (ofDays || first.getType() == RosterLexer.NOT || isWorkersOwn(line))) {
            return line.keyed()
                    ? "this line belongs under `worker NAME:`"
                    : "this line belongs inside `worker NAME { }`";
        }
        String word = Spelling.key(TokenCursor.text(first));
        if (own && index == 0 && AWAY.contains(word)) {
            return "all time away is written `leave`, as in `leave: 2027-03-11..2027-03-12`";
        }
        if (own && index == 0 && JOINING.contains(word)) {
            return "a first or last day is written `employed`, as in `employed: 2027-03-15..` or `employed: ..2027-03-19`";
        }
        return line.keyed()
                        && index == 0
                        && first.getType() != RosterLexer.DAYS
                        && first.getType() != RosterLexer.WEEKEND
                        && Statements.keyword(line.tokens()) != null
                ? "this line starts a statement, so it must not be indented"
                : null;
    }

    /** The message for a brace after a statement that takes none. */
    static String strayBrace(LogicalLine head) {
        Token last = head.tokens().get(head.tokens().size() - 1);
        for (int i = 1; i < head.tokens().size(); i++) {
            Token before = head.tokens().get(i - 1);
            if (before.getType() == RosterLexer.COMMA
                    && before.getLine() < last.getLine()
                    && head.tokens().get(i).getLine() == last.getLine()) {
                return strayComma(before);
            }
        }

        return "only `shifts`, `requests`, `bounds` and `worker NAME` take a block"
                + (meansWorker(head) ? "; did you mean `worker`?" : "");
    }

    /** Whether a line before a brace begins with {@code workers}, and has not run on from the line above. */
    static boolean meansWorker(LogicalLine head) {
        return head.tokens().get(0).getType() == RosterLexer.WORKERS
                && head.tokens().get(0).getLine()
                        == head.tokens().get(head.tokens().size() - 1).getLine();
    }

    /** The message for a second entry that a comma has joined to the first, or null if that is not the fault. */
    private static @Nullable String joinedEntry(UnexpectedToken fault) {
        List<Token> tokens = fault.logicalLine().tokens();
        int colons = 0;
        for (Token token : tokens) {
            colons += token.getType() == RosterLexer.COLON ? 1 : 0;
        }
        int comma = fault.found().getType() == RosterLexer.COMMA ? fault.index() : fault.index() - 1;
        if (colons < 2
                || fault.logicalLine().keyed()
                || comma < 0
                || comma + 1 >= tokens.size()
                || tokens.get(comma).getType() != RosterLexer.COMMA
                || !startsEntry(tokens.get(comma + 1))) {
            return null;
        }
        return tokens.get(comma).getLine() < tokens.get(comma + 1).getLine()
                ? strayComma(tokens.get(comma))
                : "each entry needs a line of its own, with no comma between them";
    }

    private static String strayComma(Token comma) {
        return "line " + comma.getLine()
                + " ends in a comma, so it goes on in the next; remove the comma if it should not";
    }

    private static boolean startsEntry(Token token) {
        return switch (token.getType()) {
            case RosterLexer.DAILY, RosterLexer.WEEKDAYS, RosterLexer.WEEKDAY, RosterLexer.DATE, RosterLexer.DAY ->
                true;
            default -> Vocabulary.isReserved(token.getText());
        };
    }

    private static boolean isWorkersOwn(LogicalLine logicalLine) {
        int type = logicalLine.tokens().get(0).getType();
        boolean takesDays = type == RosterLexer.ON
                || type == RosterLexer.OFF
                || type == RosterLexer.LEAVE
                || type == RosterLexer.BEFORE
                || logicalLine.tokens().get(0).getText().equalsIgnoreCase("employed");
        return type == RosterLexer.PREFER
                || (takesDays
                        && logicalLine.tokens().size() > 1
                        && logicalLine.tokens().get(1).getType() == RosterLexer.COLON);
    }
}
