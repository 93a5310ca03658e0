package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.parse.Fragment;
import io.github.dodosp.internal.source.Span;
import java.util.List;

/** A part of a YAML file. Its span leaves out the anchor and tag before it, and the comments after it. */
public sealed interface Node {
    Span span();

    /** What an alias stands for; of any other node, itself. */
    default Node resolved() {
        return this instanceof Alias alias ? alias.target() : this;
    }

    /** Whether this is how YAML writes no value. */
    default boolean isNothing() {
        return resolved() instanceof Scalar scalar
                && scalar.plain()
                && (scalar.text().isEmpty()
                        || scalar.text().equals("~")
                        || scalar.text().equals("null"));
    }

    /** Text, whatever else YAML would take it for. */
    record Scalar(String text, String written, boolean plain, Span span) implements Node, Fragment {
        @Override
        public Ruler ruler() {
            return new ScalarRuler(this);
        }
    }

    /** A list, in brackets if it is {@code flow}. */
    record Sequence(List<Node> items, boolean flow, Span span) implements Node {}

    /** Keys and their values, in braces if it is {@code flow}. */
    record Mapping(List<Pair> pairs, boolean flow, Span span) implements Node {}

    /** {@code *name}. */
    record Alias(String name, Node target, Span span) implements Node {}

    /**
     * A key and its value.
     *
     * @param item whether the value is one item of the key's list, and is a rule by itself
     */
    record Pair(Scalar key, Node value, boolean item) {
        public Pair(Scalar key, Node value) {
            this(key, value, false);
        }

        public Span span() {
            return item ? value.span() : key.span().through(value.span());
        }

        /** Whether the key is {@code <<}, which takes in the entries of other blocks. */
        public boolean merges() {
            return key.plain() && key.text().equals("<<");
        }
    }
}
