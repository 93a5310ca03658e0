package io.github.dodosp.internal.dsl.period;

import io.github.dodosp.internal.dsl.edit.CommaLists;
import io.github.dodosp.internal.dsl.edit.YamlLists;
import io.github.dodosp.internal.dsl.edit.YamlText;
import io.github.dodosp.internal.dsl.syntax.Excerpt;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.dsl.yaml.Node;
import io.github.dodosp.internal.dsl.yaml.YamlTree;
import io.github.dodosp.internal.source.Span;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes a YAML spec. What an alias stands for is changed where its anchor is, since it is the same days for all who use it. */
final class YamlRewriter extends Rewriter {
    private static final Comparator<Span> BY_START =
            Comparator.comparingInt(Span::line).thenComparingInt(Span::column);
    private static final Pattern COST = Pattern.compile("(?i)\\scost\\s+\\d.*");

    private final YamlTree tree;
    private final YamlLists lists;
    private final Map<Span, Node.Pair> statements = new HashMap<>();
    private final Set<Node> aliased = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Where the keys start that go, and the items of a list that are entries by themselves. */
    private final Set<Span> gone = new HashSet<>();

    private final NavigableMap<Span, Item> items = new TreeMap<>(BY_START);
    private final NavigableMap<Span, Map.Entry<Name, String>> options = new TreeMap<>(BY_START);

    YamlRewriter(ParsedSpec document) {
        super(document);
        tree = YamlTree.read(document.source(), new Problems(document.file(), document.source()));
        lists = new YamlLists(text);
        for (Node.Pair pair : tree.pairs()) {
            statements.put(pair.span().start(), pair);
            findAliases(pair.value());
        }
    }

    private void findAliases(Node node) {
        if (node instanceof Node.Alias alias) {
            aliased.add(alias.target());
        } else if (node instanceof Node.Sequence list) {
            list.items().forEach(this::findAliases);
        } else if (node instanceof Node.Mapping block) {
            block.pairs().forEach(pair -> findAliases(pair.value()));
        }
    }

    private Node.Pair pair(Statement statement) {
        return Objects.requireNonNull(statements.get(statement.excerpt().span().start()));
    }

    @Override
    void set(Statement statement, String value) {
        Node.Pair pair = pair(statement);
        text.replace(pair.key().span().end().through(pair.value().span()), ": " + scalar(value, tree.flow()));
    }

    /** A path that has no options needs no quotes. */
    private static String scalar(String value, boolean flow) {
        if (value.matches("\"[\\w.-]+\"")) {
            return value.substring(1, value.length() - 1);
        }
        return YamlText.unescaped(value, flow);
    }

    @Override
    void setTitle(Statement.Title statement, String title) {
        text.replace(pair(statement).value().span(), YamlText.scalar(title, tree.flow()));
    }

    @Override
    void addAfter(Statement statement, String keyword, String value) {
        Span span = pair(statement).span();
        String line = keyword + ": " + scalar(value, tree.flow());
        if (tree.flow()) {
            text.replace(span.end(), ", " + line);
        } else {
            text.addLineAfter(span.endLine(), text.indentation(span.line()) + line);
        }
    }

    @Override
    void addOption(Name file, String option) {
        options.put(file.span(), Map.entry(file, option));
    }

    @Override
    void rewrite(List<Item> changed) {
        changed.forEach(item -> items.put(item.span(), item));
    }

    @Override
    void remove(Excerpt phrase, List<Span> own) {
        gone.add(phrase.span().start());
        own.forEach(span -> items.put(span, new Item(span, null)));
    }

    @Override
    void removeBlock(Statement.Block block) {
        if (!hasOwnComment(block) && !aliased.contains(pair(block).value())) {
            gone.add(block.excerpt().span().start());
        }
    }

    @Override
    void finish() {
        pairs(tree.pairs(), tree.flow());
    }

    private void pairs(List<Node.Pair> pairs, boolean flow) {
        Set<Span> cut = new HashSet<>();
        for (Node.Pair pair : pairs) {
            Span span = pair.span();
            if (!isGone(pair)) {
                scalar(pair.key(), flow);
                value(pair.value(), flow);
            } else if (flow) {
                cut.add(span);
            } else {
                lists.cut(new Span(
                        span.line(), text.indentation(span.line()).length() + 1, span.endLine(), span.endColumn()));
            }
        }
        if (!cut.isEmpty()) {
            lists.removeInFlow(pairs.stream().map(Node.Pair::span).toList(), cut);
        }
    }

    private boolean isGone(Node.Pair pair) {
        return gone.contains(pair.span().start())
                || (pair.value().resolved() instanceof Node.Sequence list
                        && !list.items().isEmpty()
                        && list.items().stream()
                                .allMatch(item -> gone.contains(item.span().start())));
    }

    private void value(Node value, boolean flow) {
        if (value instanceof Node.Mapping block) {
            pairs(block.pairs(), block.flow());
        } else if (value instanceof Node.Scalar scalar) {
            scalar(scalar, flow);
        } else if (value instanceof Node.Sequence list && !list.items().stream().allMatch(this::isGone)) {
            Set<Span> cut = new HashSet<>();
            String cost = costThatMoves(list.items().get(list.items().size() - 1));
            Node lastKept = list.items().stream()
                    .filter(item -> !isGone(item))
                    .reduce((one, later) -> later)
                    .orElseThrow();
            for (Node item : list.items()) {
                if (!cost.isEmpty() && item.span().equals(lastKept.span())) {
                    text.replace(
                            item.span(), YamlText.scalar(String.join(", ", kept(item.resolved())) + cost, list.flow()));
                } else if (!isGone(item)) {
                    value(item, list.flow());
                } else if (list.flow()) {
                    cut.add(item.span());
                } else {
                    lists.removeWithDash(item.span());
                }
            }
            if (!cut.isEmpty()) {
                lists.removeInFlow(list.items().stream().map(Node::span).toList(), cut);
            }
        }
    }

    /** The cost of a whole list stands in its last item. Empty unless that item has one, and goes while the list stays. */
    private String costThatMoves(Node last) {
        Matcher cost = COST.matcher(last.resolved() instanceof Node.Scalar scalar ? scalar.text() : "");
        return isGone(last) && !gone.contains(last.span().start()) && cost.find()
                ? cost.group().stripTrailing()
                : "";
    }

    private List<String> kept(Node scalar) {
        return within(items, scalar).stream()
                .map(Item::text)
                .filter(Objects::nonNull)
                .toList();
    }

    private boolean isGone(Node item) {
        return gone.contains(item.span().start())
                || (item.resolved() instanceof Node.Scalar scalar
                        && !within(items, scalar).isEmpty()
                        && within(items, scalar).stream().allMatch(each -> each.text() == null));
    }

    private void scalar(Node.Scalar scalar, boolean flow) {
        List<Item> own = within(items, scalar);
        List<String> kept = kept(scalar);
        if (own.stream().anyMatch(item -> !text.text(item.span()).equals(item.text())) && !kept.isEmpty()) {
            Span first = own.get(0).span();
            Span all = first.through(own.get(own.size() - 1).span());
            text.replace(
                    all,
                    all.line() == all.endLine()
                            ? String.join(", ", kept)
                            : CommaLists.join(kept, first.column(), text.indentation(all.endLine())));
        }
        for (Map.Entry<Name, String> option : within(options, scalar)) {
            String written = scalar.text().strip();
            String path = option.getKey().text();
            String quoted =
                    written.startsWith(path) ? Spelling.inQuotes(path) + written.substring(path.length()) : written;
            text.replace(scalar.span(), scalar(quoted + " " + option.getValue(), flow));
        }
    }

    private static <T> List<T> within(NavigableMap<Span, T> all, Node node) {
        return List.copyOf(all.subMap(node.span().start(), node.span().end()).values());
    }
}
