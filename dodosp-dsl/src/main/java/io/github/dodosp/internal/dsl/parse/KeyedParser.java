package io.github.dodosp.internal.dsl.parse;

import io.github.dodosp.internal.dsl.grammar.RosterLexer;
import io.github.dodosp.internal.dsl.grammar.RosterParser.StatementContext;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.jspecify.annotations.Nullable;

/** Runs the grammar on statements and entries that are written as a key and a value, or a key and a list of values. */
public final class KeyedParser {
    private static final Pattern QUOTE_FIRST = Pattern.compile("\\s*+[\"\u201C-\u201E]");
    private static final Pattern BEFORE_NAME = Pattern.compile(
            "(?i)\\s*+(?:(?:requests|bounds)\\s++for|requests\\s++on\\s++(?:\"[^\"]*+\"|.{1,200}?)\\s++for(?!.*\\sfrom$)|worker|(?:shift\\s++)?group)\\s++(?=\\S)");
    private static final Pattern TAKES_FILE =
            Pattern.compile("(?i)(?:\\S++|(?:requests\\s++on|dates)\\s.*)\\s++from\\s*+|continues");
    private static final Pattern AFTER_FILE = Pattern.compile("(?i)\\s(?:column\\s|as\\s++m(?:in|ax)\\s*+$)");

    private static final Pattern COST = Pattern.compile("(?i)\\scost\\s++\\d");

    private final RosterLexer lexer = new RosterLexer(CharStreams.fromString(""));
    private final Problems problems;
    private final LineParser parser;
    private final Statements statements;
    private final Entries entries;
    private final Vocabulary vocabulary;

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

    public KeyedParser(Vocabulary vocabulary, Problems problems) {
        this.vocabulary = vocabulary;
        this.problems = problems;
        this.parser = new LineParser(vocabulary, problems);
        this.statements = new Statements(problems);
        this.entries = new Entries(parser, vocabulary, problems);
    }

    /** The statement that a line seems to start, if any. Nothing is reported. */
    public Statement.@Nullable Keyword keyword(String line) {
        lexer.setInputStream(CharStreams.fromString(line));
        return Statements.keyword(List.of(lexer.nextToken(), lexer.nextToken()));
    }

    /** Null, and reported, if the key starts no statement. */
    public @Nullable Head head(Fragment key) {
        LineAssembler line = new LineAssembler(lexer);
        line.words(key);
        LogicalLine logicalLine = logicalLine(line, key.span());
        if (logicalLine == null) {
            return null;
        }
        if (Statements.keyword(logicalLine.tokens()) == null) {
            parser.reportOpening(logicalLine);
        }
        Statement.Keyword keyword = Statements.keyword(logicalLine.tokens());
        return keyword == null
                ? null
                : new Head(
                        key,
                        keyword,
                        logicalLine.tokens().get(0).getType(),
                        logicalLine.tokens().size());
    }

    /** A statement that heads no block. Its values are the items of a list if {@code listed}, and else at most one. */
    public Statement statement(Head head, List<? extends Fragment> values, boolean listed, Excerpt excerpt) {
        Statement.Keyword keyword = head.keyword();
        boolean members = keyword == Statement.Keyword.GROUP
                || keyword == Statement.Keyword.SHIFT_GROUP
                || keyword == Statement.Keyword.APART;
        boolean names = members || keyword == Statement.Keyword.WORKERS;
        boolean named = members || keyword == Statement.Keyword.DATES;
        if (!named && !head.takesFile() && head.words() > keyword.word().split(" ", -1).length) {
            problems.error(
                    Code.SYNTAX,
                    head.key().span(),
                    "expected `:` right after `" + keyword.word() + "`" + (names ? "; did you mean `worker`?" : ""),
                    Problems.fix(first(head.key(), keyword), names ? "worker" : null));
            return new Statement.Faulty(keyword, excerpt);
        }
        LineAssembler line = start(head);
        if (named) {
            line.sign(RosterLexer.COLON, ":", end(head.key()));
        }
        for (int i = 0; i < values.size(); i++) {
            Fragment value = values.get(i);
            separate(line, values, i);
            if (head.takesFile() && !QUOTE_FIRST.matcher(value.text()).lookingAt()) {
                upTo(AFTER_FILE, line, value);
            } else if (keyword == Statement.Keyword.APART
                    && listed
                    && COST.matcher(value.text()).find()) {
                upTo(COST, line, value);
            } else if ((keyword == Statement.Keyword.ROSTER || (names && listed)) && !hasOwnQuotes(value)) {
                line.quoted(value.text(), value.span());
            } else {
                line.words(value);
            }
        }
        return finish(head, line, new SpecParser.Body(List.of(), excerpt.span()), excerpt);
    }

    /** A block whose entries have been read, and which stretches over {@code extent} after its key. */
    public Statement block(Head head, List<Entry> body, Span extent, Excerpt excerpt) {
        return finish(head, start(head), new SpecParser.Body(body, extent), excerpt);
    }

    /** Null if it is at fault. */
    public @Nullable Entry entry(Head block, Fragment key, List<? extends Fragment> values, Excerpt excerpt) {
        LineAssembler line = new LineAssembler(lexer);
        if (block.keyword() == Statement.Keyword.SHIFTS
                && !QUOTE_FIRST.matcher(key.text()).lookingAt()) {
            line.quoted(key.text(), key.span());
        } else {
            line.words(key);
        }
        line.sign(RosterLexer.COLON, ":", end(key));
        for (int i = 0; i < values.size(); i++) {
            separate(line, values, i);
            line.words(values.get(i));
        }
        LogicalLine logicalLine = logicalLine(line, excerpt.span());
        return logicalLine == null ? null : entries.of(logicalLine, block.keyword(), excerpt);
    }

    private LineAssembler start(Head head) {
        LineAssembler line = new LineAssembler(lexer);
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

    private Statement finish(Head head, LineAssembler line, SpecParser.Body body, Excerpt excerpt) {
        LogicalLine logicalLine = logicalLine(line, excerpt.span());
        Statement statement = null;
        if (logicalLine != null) {
            ((CommonToken) logicalLine.tokens().get(0)).setType(head.opening());
            StatementLine parts = StatementLine.of(logicalLine, vocabulary, problems);
            StatementContext parsed = parts == null ? null : parser.statement(UnquotedPaths.marked(parts.rest()));
            statement = parts == null || parsed == null ? null : statements.of(parts, parsed, body, excerpt);
        }
        return statement == null ? new Statement.Faulty(head.keyword(), excerpt) : statement;
    }

    private @Nullable LogicalLine logicalLine(LineAssembler line, Span whole) {
        if (line.isTooLong()) {
            problems.giveUp(whole, LogicalLines.TOO_LONG);
            return null;
        }
        LogicalLine logicalLine = line.logicalLine(whole);
        if (logicalLine.tokens().isEmpty()) {
            problems.error(Code.SYNTAX, whole, "expected a key before the `:`");
            return null;
        }
        return logicalLine;
    }

    /** A path or a name runs up to the words that choose a column, or give a cost. */
    private static void upTo(Pattern words, LineAssembler line, Fragment value) {
        String text = value.text();
        Matcher after = words.matcher(text);
        int end = after.find() ? after.start() : text.length();
        line.quoted(text.substring(0, end), value.span());
        line.words(text, end, text.length(), value.ruler());
    }

    private static void separate(LineAssembler line, List<? extends Fragment> values, int index) {
        if (index > 0) {
            line.sign(RosterLexer.COMMA, ",", end(values.get(index - 1)));
        }
        line.space();
    }

    /** Curly quotes are only text to YAML, but whoever typed them round a name meant them as quotes. */
    private static boolean hasOwnQuotes(Fragment value) {
        return value.plain() && value.text().matches("(?s)[\u201C-\u201E](?:[^\"\u201C\u201D]*+[\"\u201C\u201D]?)");
    }

    /** The place of a key's keyword. */
    private static Span first(Fragment key, Statement.Keyword keyword) {
        int start = key.text().length() - key.text().stripLeading().length();
        return key.ruler()
                .place(
                        start,
                        Math.min(key.text().length(), start + keyword.word().length()));
    }

    private static Span end(Fragment fragment) {
        Span span = fragment.span();
        return new Span(span.endLine(), span.endColumn(), span.endLine(), span.endColumn());
    }
}
