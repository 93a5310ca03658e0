package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.parse.KeyedParser;
import io.github.dodosp.internal.dsl.parse.Vocabulary;
import io.github.dodosp.internal.dsl.syntax.Entry;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.Limits;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses a YAML spec into statements. A key is the head of a statement or an entry, and its value is the rest. */
public final class YamlSpecParser {
    /** Room for a block for every worker. Each statement is kept, and many more would not fit a heap of 256 MB. */
    private static final int MAX_STATEMENTS = 120_000;

    private static final Pattern SHIFT_GROUP = Pattern.compile("(?i)\\s*shift\\s+group\\s+(.+)");

    private static final Pattern DATES = Pattern.compile("(?i)\\s*dates\\s++(.+?)(?:\\sfrom)?\\s*");

    private final Problems problems;
    private final KeyedParser parser;
    private final Keys keys;
    private final List<Statement> spec = new ArrayList<>();

    private YamlSpecParser(YamlTree tree, Problems problems) {
        this.problems = problems;
        this.parser = new KeyedParser(vocabulary(tree), problems);
        this.keys = new Keys(problems);
    }

    /** The statements in the order of the text. What cannot be read is reported and left out. */
    public static List<Statement> parse(SourceText source, Problems problems) {
        YamlTree tree = YamlTree.read(source, problems);
        return new YamlSpecParser(tree, problems).spec(tree);
    }

    /** The shifts, their groups and the named days, which entries anywhere in the file may use. */
    private static Vocabulary vocabulary(YamlTree tree) {
        Vocabulary vocabulary = new Vocabulary();
        for (Node.Pair pair : tree.pairs()) {
            Matcher group = SHIFT_GROUP.matcher(pair.key().text());
            Matcher dates = DATES.matcher(pair.key().text());
            if (dates.matches()) {
                vocabulary.declareDays(unquoted(dates.group(1)));
            } else if (group.matches()) {
                vocabulary.declare(unquoted(group.group(1)));
            } else if (pair.key().text().strip().equalsIgnoreCase("shifts")
                    && pair.value().resolved() instanceof Node.Mapping block) {
                block.pairs()
                        .forEach(
                                shift -> vocabulary.declare(unquoted(shift.key().text())));
            }
        }
        return vocabulary;
    }

    private static String unquoted(String name) {
        return name.strip().replaceAll("^[\"\u201C](.*)[\"\u201D]$", "$1");
    }

    private List<Statement> spec(YamlTree tree) {
        if (tree.pairs().size() > MAX_STATEMENTS) {
            problems.giveUp(
                    tree.pairs().get(MAX_STATEMENTS).key().span(),
                    "the file is above the limit of " + Limits.show(MAX_STATEMENTS) + " keys that are not indented");
            return spec;
        }
        for (Node.Pair pair : keys.distinct(tree.pairs())) {
            KeyedParser.Head head = problems.hasGivenUp() ? null : parser.head(pair.key());
            if (head != null && head.keyword().headsBlock()) {
                block(head, pair);
            } else if (head != null) {
                Repeats.ofStatement(head.keyword(), pair).forEach(each -> statement(head, each));
            }
        }
        if (tree.broken() == null) {
            Excerpt all = new Excerpt(new Span(1, 1, 1, 1), "");
            spec.add(new Statement.Faulty(Statement.Keyword.DAYS, all));
            spec.add(new Statement.Faulty(Statement.Keyword.WORKERS, all));
            return spec;
        }
        for (Excerpt line : tree.broken()) {
            Statement.Keyword keyword = parser.keyword(line.text());
            if (keyword != null) {
                spec.add(new Statement.Faulty(keyword, line));
            }
        }
        return spec;
    }

    private void statement(KeyedParser.Head head, Node.Pair pair) {
        boolean listed = pair.value().resolved() instanceof Node.Sequence;
        if (head.keyword() == Statement.Keyword.WORKERS && pair.value().resolved() instanceof Node.Mapping) {
            problems.error(
                    Code.YAML,
                    pair.value().span(),
                    "expected a number or a list of names after `workers:`; one worker's own lines go under `worker NAME:`");
            spec.add(new Statement.Faulty(head.keyword(), Excerpts.ofKey(pair)));
            return;
        }
        List<Node.Scalar> values = values(pair);
        if (values == null) {
            spec.add(new Statement.Faulty(head.keyword(), Excerpts.ofKey(pair)));
        } else if (values.size() > Limits.NAMED_WORKERS) {
            // No statement takes so many items, and parsing them to find that out would fill the memory.
            problems.giveUp(
                    pair.key().span(),
                    "this list has " + Limits.show(values.size()) + " items, which is above the limit of "
                            + Limits.show(Limits.NAMED_WORKERS)
                            + (head.keyword() == Statement.Keyword.WORKERS ? " workers by name" : ""));
        } else if (head.takesFile() && values.size() > 1) {
            for (Node.Scalar file : values) {
                Excerpt item = new Excerpt(
                        file.span(),
                        Excerpts.of(new Node.Pair(pair.key(), file)).text());
                spec.add(parser.statement(head, List.of(file), false, item));
            }
        } else {
            spec.add(parser.statement(head, values, listed, Excerpts.of(pair)));
        }
    }

    private void block(KeyedParser.Head head, Node.Pair pair) {
        List<Entry> entries = new ArrayList<>();
        Node body = pair.value();
        if (body.resolved() instanceof Node.Mapping block) {
            for (Node.Pair line : keys.of(block)) {

                for (Node.Pair each : Repeats.ofEntry(head.keyword(), line)) {
                    Entry entry = problems.hasGivenUp() ? null : entry(head, each, block.flow());
                    if (entry != null) {
                        entries.add(entry);
                    }
                }
            }
        } else if (!body.isNothing()
                && !(body.resolved() instanceof Node.Sequence list
                        && list.items().isEmpty())) {
            problems.error(
                    Code.YAML,
                    body.span(),
                    "expected indented lines below " + Problems.quote(pair.key().text() + ":")
                            + (body.resolved() instanceof Node.Sequence ? " with no `-` before them," : ",")
                            + " each with a colon and a space, such as "
                            + (head.keyword() == Statement.Keyword.REQUESTS
                                    ? "`daily: 2..3`"
                                    : head.keyword() == Statement.Keyword.SHIFTS
                                            ? "`Early: 07:00..15:00`"
                                            : "`total on: ..20`"));
        }
        spec.add(parser.block(head, List.copyOf(entries), body.span(), Excerpts.ofKey(pair)));
    }

    private @Nullable Entry entry(KeyedParser.Head head, Node.Pair line, boolean flow) {
        Span key = line.key().span();
        if (flow && line.value().isNothing() && line.span().equals(key)) {
            problems.error(
                    Code.YAML,
                    key,
                    Problems.quote(line.key().text()) + " has no `:` and space after it; in braces a comma"
                            + " ends an entry, so put quotes round a key or value that has one");
            return null;
        }
        List<Node.Scalar> values = values(line);
        return values == null ? null : LongEntry.parse(parser, problems, head, line, values);
    }

    /** The value, or the items of its list. Null, and reported, if there is more than text in it. */
    private @Nullable List<Node.Scalar> values(Node.Pair pair) {
        Node value = pair.value();
        List<Node> items = value.isNothing() ? List.of() : List.of(value);
        if (value.resolved() instanceof Node.Sequence list) {
            items = list.items();
        }
        List<Node.Scalar> values = new ArrayList<>();
        for (Node item : items) {
            if (item.resolved() instanceof Node.Scalar scalar) {
                values.add(scalar);
            } else {
                problems.error(
                        Code.YAML,
                        item.span(),
                        Problems.quote(pair.key().text()) + " takes a value or a simple list, but this is "
                                + (item.resolved() instanceof Node.Sequence
                                        ? "a list inside a list"
                                        : "a further key; text with `: ` in it needs quotes"));
            }
        }
        return values.size() == items.size() ? values : null;
    }
}
