package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.text.SourceText;
import io.github.dodosp.internal.source.Span;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;

/**
 * Finds keys and list items that are indented with a tab, which YAML forbids. The parser is given a space for each tab,
 * so it would accept such a line at a depth that the author did not mean, or complain of something else.
 */
final class Tabs {
    static final String MESSAGE = "this line is indented with a tab; use spaces, here and in any lines below";

    private static final Pattern KEY_OR_ITEM = Pattern.compile("^\\s*+-(?:\\s|$)|:(?:\\s|$)");

    private final SourceText source;
    private final boolean present;

    Tabs(SourceText source) {
        this.source = source;
        this.present = source.text().indexOf('\t') >= 0;
    }

    /** The first such tab among keys that could be parsed, and in their values. */
    @Nullable
    Span firstIn(List<Node.Pair> pairs) {
        for (int i = 0; present && i < pairs.size(); i++) {
            Span tab = onLine(pairs.get(i).key().span().line());
            tab = tab == null ? firstIn(pairs.get(i).value()) : tab;
            if (tab != null) {
                return tab;
            }
        }
        return null;
    }

    private @Nullable Span firstIn(Node node) {
        if (node instanceof Node.Mapping block && !block.flow()) {
            return firstIn(block.pairs());
        }
        if (node instanceof Node.Sequence list && !list.flow()) {
            for (Node item : list.items()) {
                Span tab = onLine(item.span().line());
                tab = tab == null ? firstIn(item) : tab;
                if (tab != null) {
                    return tab;
                }
            }
        }
        // An item that a tab has pushed too far in is taken for more text of the item above.
        if (node instanceof Node.Scalar scalar && scalar.plain()) {
            for (int line = node.span().line() + 1; line <= node.span().endLine(); line++) {
                if (isKeyOrItem(line) && onLine(line) != null) {
                    return onLine(line);
                }
            }
        }
        return null;
    }

    /** The first such tab from the top-level key above a place that could not be parsed, down to that place. */
    @Nullable
    Span inBlockAbove(Mark place) {
        if (!present) {
            return null;
        }
        int last = place.getLine() + 1;
        Span first = null;
        for (int line = last; line >= 1; line--) {
            String text = source.line(line);
            if (line < last && !text.isEmpty() && " \t#-".indexOf(text.charAt(0)) < 0) {
                break;
            }
            Span tab = isKeyOrItem(line) ? onLine(line) : null;
            first = tab == null ? first : tab;
        }
        return first;
    }

    private boolean isKeyOrItem(int line) {
        String text = source.line(line);
        return !text.stripLeading().startsWith("#") && KEY_OR_ITEM.matcher(text).find();
    }

    private @Nullable Span onLine(int number) {
        String line = source.line(number);
        int tab =
                line.substring(0, line.length() - line.stripLeading().length()).indexOf('\t');
        return tab < 0 ? null : new Span(number, tab + 1, number, tab + 2);
    }
}
