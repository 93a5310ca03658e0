package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.text.ParsedSpec;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.yaml.Node;
import io.github.dodosp.internal.dsl.yaml.YamlTree;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes amendments in a YAML spec, each in the style of its place, and keeps the comments. */
final class YamlWriter {
    private final Splicer text;
    private final YamlLists lists;
    private final Revisions revisions;
    private final YamlCopies copies;

    private YamlWriter(ParsedSpec document, Revisions revisions) {
        this.text = new Splicer(document.file(), document.source());
        this.lists = new YamlLists(text);
        this.revisions = revisions;
        this.copies = new YamlCopies(revisions);
    }

    static List<Edit> write(ParsedSpec document, List<Amendment> amendments) {
        YamlTree tree = YamlTree.read(document.source(), new Problems(document.file(), document.source()));
        YamlWriter writer = new YamlWriter(document, new Revisions(document, tree.pairs(), amendments));
        writer.pairs(tree.pairs(), tree.flow(), List.of(), null);
        return writer.text.edits();
    }

    /** @param statement that the pairs are written in, or null if they are the statements */
    private void pairs(List<Node.Pair> pairs, boolean flow, List<Revision.Line> more, Node.@Nullable Pair statement) {
        Set<Span> gone = new HashSet<>();
        for (int i = 0; i < pairs.size(); i++) {
            Node.Pair pair = pairs.get(i);
            Node.Pair user = statement == null ? pair : statement;
            Revision revision = revisions.of(pair, user);
            List<String> added = Stream.concat(
                            revision.after.stream(), i + 1 == pairs.size() ? more.stream() : Stream.empty())
                    .map(line -> line.written(flow))
                    .toList();
            Span span = pair.span();
            if (revision.removed) {
                copies.change(pair.value());
            } else {
                if (revision.key != null) {
                    text.replace(pair.key().span(), YamlText.scalar(revision.key, flow));
                }
                value(pair.value(), revision, flow, pair, user);
            }
            if (!flow) {
                added.forEach(line -> text.addLineAfter(
                        span.endLine(), " ".repeat(text.indentation(span.line()).length()) + line));
                if (revision.removed) {
                    lists.cut(new Span(
                            span.line(), text.indentation(span.line()).length() + 1, span.endLine(), span.endColumn()));
                }
            } else if (!revision.removed) {
                added.forEach(line -> text.replace(span.end(), ", " + line));
            } else if (added.isEmpty()) {
                gone.add(span);
            } else {
                text.replace(span, String.join(", ", added));
            }
        }
        if (!gone.isEmpty()) {
            lists.removeInFlow(pairs.stream().map(Node.Pair::span).toList(), gone);
        }
    }

    private void value(Node value, Revision revision, boolean flow, Node.Pair pair, Node.Pair statement) {
        if (revision.changesValue()) {
            copies.change(value);
        } else if (!revision.inside.isEmpty()) {
            copies.extend(value);
        }
        String indentation =
                " ".repeat(text.indentation(pair.key().span().line()).length() + 4);
        if (value instanceof Node.Mapping block && !block.pairs().isEmpty()) {
            pairs(block.pairs(), block.flow(), revision.inside, statement);
        } else if (value instanceof Node.Sequence list && !list.items().isEmpty()) {
            if (revision.whole.isEmpty()) {
                items(list, revision, indentation, pair, statement);
            } else {
                text.replace(pair.key().span().end().through(list.span()), ": " + String.join(", ", revision.whole));
            }
        } else if (value instanceof Node.Scalar scalar && revision.changesValue()) {
            List<String> items = revision.whole.isEmpty() ? revision.apply(scalar, 0) : revision.whole;
            String line = String.join(", ", items);
            boolean quoted = scalar.written().startsWith("\"")
                    || !YamlText.scalar(line, flow).equals(line);
            text.replace(
                    scalar.span(),
                    quoted
                            ? YamlText.quoted(line)
                            : CommaLists.join(items, scalar.span().column(), indentation));
        } else if (revision.changesValue()
                || !revision.inside.isEmpty()
                || (value instanceof Node.Alias && copies.isStale(value))) {
            boolean blank =
                    value instanceof Node.Scalar scalar && scalar.written().isEmpty();
            text.replace(value.span(), (blank ? " " : "") + copies.copy(value, revision, statement));
        }
    }

    private void items(Node.Sequence list, Revision revision, String indentation, Node.Pair pair, Node.Pair statement) {
        List<@Nullable List<String>> revised = revision.apply(list);
        Set<Span> gone = new HashSet<>();
        for (int i = 0; i < revised.size(); i++) {
            Node item = list.items().get(i);
            List<String> others = revised.get(i);
            if (others == null) {
                value(item, new Revision(), list.flow(), pair, statement);
            } else if (others.isEmpty() && list.flow()) {
                gone.add(item.span());
            } else if (others.isEmpty()) {
                lists.removeWithDash(item.span());
            } else {
                text.replace(item.span(), others.get(0));
                add(list, item.span(), others.subList(1, others.size()), indentation);
            }
        }
        add(list, list.items().get(revised.size() - 1).span(), revision.moreItems, indentation);
        if (!gone.isEmpty()) {
            lists.removeInFlow(list.items().stream().map(Node::span).toList(), gone);
        }
    }

    private void add(Node.Sequence list, Span after, List<String> items, String indentation) {
        if (!list.flow()) {
            lists.addWithDashes(after, items);
        } else if (!items.isEmpty()) {
            text.replace(after.end(), ", " + CommaLists.join(items, after.endColumn() + 2, indentation));
        }
    }
}
