package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Span;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Runs the grammar on statements and entries that are written as a key and a value, or a key and a list of values. */
public final class KeyedParser {
    private static final Pattern QUOTE_FIRST = Pattern.compile("\\s*+[\"\u201C-\u201E]");
    private static final Pattern BEFORE_NAME =
            Pattern.compile("(?i)\\s*+(?:(?:requests|bounds)\\s++for|worker|group)\\s++(?=\\S)");
    private static final Pattern TAKES_FILE = Pattern.compile("(?i)\\S++\\s++from\\s*+|continues");
    private static final Pattern AFTER_FILE = Pattern.compile("(?i)\\s(?:column\\s|as\\s++m(?:in|ax)\\s*+$)");

    private final RosterLexer lexer = new RosterLexer(CharStreams.fromString(""));
    private final Problems problems;
    private final PieceParser parser;
    private final Statements statements;
    private final Entries entries;

    /**
     * The key of a statement.
     *
     * @param opening the type of its first word, after any misspelling is mended
     */
    public record Head(Fragment key, Statement.Keyword keyword, int opening, int words) {
        /** Whether the value names a file, so that each item of a list is a statement. */
        public boolean takesFile() {
            return TAKES_FILE.matcher(key.text()).matches();
        }
    }

    public KeyedParser(Problems problems) {
        this.problems = problems;
        this.parser = new PieceParser(problems);
        this.statements = new Statements(problems);
        this.entries = new Entries(problems);
    }

    /** The statement that a line seems to start, if any. Nothing is reported. */
    public Statement.@Nullable Keyword keyword(String line) {
        lexer.setInputStream(CharStreams.fromString(line));
        return Statements.keyword(List.of(lexer.nextToken(), lexer.nextToken()));
    }

    /** Null, and reported, if the key starts no statement. */
    public @Nullable Head head(Fragment key) {
        Joiner line = new Joiner(lexer);
        line.words(key);
        Piece piece = piece(line, key.span());
        if (piece == null) {
            return null;
        }
        if (Statements.keyword(piece.tokens()) == null) {
            parser.reportOpening(piece);
        }
        Statement.Keyword keyword = Statements.keyword(piece.tokens());
        return keyword == null
                ? null
                : new Head(
                        key,
                        keyword,
                        piece.tokens().get(0).getType(),
                        piece.tokens().size());
    }

    /** A statement that heads no block. Its values are the items of a list if {@code listed}, and else at most one. */
    public Statement statement(Head head, List<? extends Fragment> values, boolean listed, Excerpt excerpt) {
        Statement.Keyword keyword = head.keyword();
        boolean names = keyword == Statement.Keyword.WORKERS || keyword == Statement.Keyword.GROUP;
        if (keyword != Statement.Keyword.GROUP && head.words() > keyword.word().split(" ", -1).length) {
            problems.error(
                    head.key().span(),
                    "expected `:` right after `" + keyword.word() + "`" + (names ? "; did you mean `worker`?" : ""));
            return new Statement.Faulty(keyword, excerpt);
        }
        Joiner line = start(head);
        if (keyword == Statement.Keyword.GROUP) {
            line.sign(RosterLexer.COLON, ":", end(head.key()));
        }
        for (int i = 0; i < values.size(); i++) {
            Fragment value = values.get(i);
            separate(line, values, i);
            if (head.takesFile() && !QUOTE_FIRST.matcher(value.text()).lookingAt()) {
                file(line, value);
            } else if ((keyword == Statement.Keyword.ROSTER || (names && listed)) && !hasOwnQuotes(value)) {
                line.quoted(value.text(), value.span());
            } else {
                line.words(value);
            }
        }
        return finish(head, line, new Outline.Body(List.of(), excerpt.span()), excerpt);
    }

    /** A block whose entries have been read, and which stretches over {@code extent} after its key. */
    public Statement block(Head head, List<Entry> body, Span extent, Excerpt excerpt) {
        return finish(head, start(head), new Outline.Body(body, extent), excerpt);
    }

    /** Null if it is at fault. */
    public @Nullable Entry entry(Head block, Fragment key, List<? extends Fragment> values, Excerpt excerpt) {
        Joiner line = new Joiner(lexer);
        line.words(key);
        line.sign(RosterLexer.COLON, ":", end(key));
        for (int i = 0; i < values.size(); i++) {
            separate(line, values, i);
            line.words(values.get(i));
        }
        Piece piece = piece(line, excerpt.span());
        ParserRuleContext parsed = piece == null ? null : parser.entry(piece, block.keyword());
        return parsed == null ? null : entries.of(parsed, excerpt);
    }

    private Joiner start(Head head) {
        Joiner line = new Joiner(lexer);
        String key = head.key().text().stripTrailing();
        Fragment.Ruler ruler = head.key().ruler();
        Matcher before = BEFORE_NAME.matcher(key);
        boolean named = before.lookingAt()
                && !QUOTE_FIRST.matcher(key.substring(before.end())).lookingAt();
        line.words(key, 0, named ? before.end() : key.length(), ruler);
        if (named) {
            line.quoted(key.substring(before.end()), ruler.place(before.end(), key.length()));
        }
        return line;
    }

    private Statement finish(Head head, Joiner line, Outline.Body body, Excerpt excerpt) {
        Piece piece = piece(line, excerpt.span());
        Statement statement = null;
        if (piece != null) {
            ((CommonToken) piece.tokens().get(0)).setType(head.opening());
            UnquotedPaths.mark(piece.tokens());
            StatementContext parsed = parser.statement(piece);
            statement = parsed == null ? null : statements.of(parsed, body, excerpt);
        }
        return statement == null ? new Statement.Faulty(head.keyword(), excerpt) : statement;
    }

    private @Nullable Piece piece(Joiner line, Span whole) {
        if (line.isTooLong()) {
            problems.giveUp(whole, Pieces.TOO_LONG);
            return null;
        }
        Piece piece = line.piece(whole);
        if (piece.tokens().isEmpty()) {
            problems.error(whole, "expected a key before the `:`");
            return null;
        }
        return piece;
    }

    /** The path runs up to the words that choose a column. */
    private static void file(Joiner line, Fragment value) {
        String text = value.text();
        Matcher after = AFTER_FILE.matcher(text);
        int end = after.find() ? after.start() : text.length();
        line.quoted(text.substring(0, end), value.span());
        line.words(text, end, text.length(), value.ruler());
    }

    private static void separate(Joiner line, List<? extends Fragment> values, int index) {
        if (index > 0) {
            line.sign(RosterLexer.COMMA, ",", end(values.get(index - 1)));
        }
        line.space();
    }

    /** Curly quotes are only text to YAML, but whoever typed them round a name meant them as quotes. */
    private static boolean hasOwnQuotes(Fragment value) {
        return value.plain() && value.text().matches("(?s)[\u201C-\u201E](?:[^\"\u201C\u201D]*+[\"\u201C\u201D]?)");
    }

    private static Span end(Fragment fragment) {
        Span span = fragment.span();
        return new Span(span.endLine(), span.endColumn(), span.endLine(), span.endColumn());
    }
}
