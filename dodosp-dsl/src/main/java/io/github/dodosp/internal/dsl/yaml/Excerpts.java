package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.syntax.Excerpt;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Quotes keys and values as they are written, on one line and without comments. */
final class Excerpts {
    private Excerpts() {}

    /** A list with an item a line is quoted with commas, and an alias as what it stands for. */
    static Excerpt of(Node.Pair pair) {
        return new Excerpt(pair.span(), (text(pair.key()) + ": " + text(pair.value())).stripTrailing());
    }

    static Excerpt ofKey(Node.Pair pair) {
        return new Excerpt(pair.key().span(), text(pair.key()));
    }

    private static String text(Node node) {
        if (node.resolved() instanceof Node.Sequence list) {
            StringJoiner items = list.flow() ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ");
            for (Node item : list.items()) {
                items.add(text(item));
            }
            return items.toString();
        }
        if (!(node.resolved() instanceof Node.Scalar scalar)) {
            return "...";
        }
        String written =
                scalar.written().startsWith("|") || scalar.written().startsWith(">") ? scalar.text() : scalar.written();
        return written.indexOf('\n') < 0
                ? written
                : written.strip().lines().map(String::strip).collect(Collectors.joining(" "));
    }
}
