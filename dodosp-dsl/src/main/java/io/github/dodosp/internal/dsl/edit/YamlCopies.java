package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.yaml.Node;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes out, in brackets and braces, what an alias stands for once it can no longer stay an alias. */
final class YamlCopies {
    private final Revisions revisions;
    private final Set<Node> changed = Collections.newSetFromMap(new IdentityHashMap<>());

    YamlCopies(Revisions revisions) {
        this.revisions = revisions;
    }

    /** Notes that a node, and any anchor in it, is changed or gone. An alias comes after its anchor, so none has been written yet. */
    void change(Node node) {
        changed.add(node);
        if (node instanceof Node.Sequence list) {
            list.items().forEach(this::change);
        } else if (node instanceof Node.Mapping block) {
            block.pairs().forEach(pair -> change(pair.value()));
        }
    }

    /** Notes that a block gains lines that are not meant for its aliases. */
    void extend(Node block) {
        changed.add(block);
    }

    /** Whether an alias of the node would now mean something that it should not. */
    boolean isStale(Node node) {
        Node target = node.resolved();
        if (changed.contains(target)) {
            return true;
        }
        if (target instanceof Node.Mapping block) {
            return block.pairs().stream()
                    .anyMatch(pair -> revisions.differs(pair) || (pair.merges() && isStale(pair.value())));
        }
        return target instanceof Node.Sequence list && list.items().stream().anyMatch(this::isStale);
    }

    /** A node as a statement has it, with the revision of the key that it is the value of. */
    String copy(Node node, Revision revision, Node.Pair statement) {
        Node target = node.resolved();
        if (!revision.whole.isEmpty()) {
            return YamlText.scalar(String.join(", ", revision.whole), true);
        }
        if (target instanceof Node.Sequence list) {
            return copy(list, revision, statement);
        }
        if (target instanceof Node.Scalar scalar && revision.inside.isEmpty()) {
            return revision.changesValue()
                    ? YamlText.scalar(String.join(", ", revision.apply(scalar, 0)), true)
                    : scalar.isNothing() ? "{}" : YamlText.inline(scalar);
        }
        StringJoiner entries = new StringJoiner(", ", "{", "}");
        for (Node.Pair pair : target instanceof Node.Mapping block ? block.pairs() : List.<Node.Pair>of()) {
            Revision own = revisions.of(pair, statement);
            if (!own.removed) {
                entries.add((own.key == null ? YamlText.inline(pair.key()) : YamlText.scalar(own.key, true)) + ": "
                        + copy(pair.value(), own, statement));
            }
            own.after.forEach(line -> entries.add(line.written(true)));
        }
        revision.inside.forEach(line -> entries.add(line.written(true)));
        return entries.toString();
    }

    private String copy(Node.Sequence list, Revision revision, Node.Pair statement) {
        StringJoiner items = new StringJoiner(", ", "[", "]");
        List<@Nullable List<String>> revised = revision.apply(list);
        for (int i = 0; i < revised.size(); i++) {
            List<String> others = revised.get(i);
            if (others == null) {
                items.add(copy(list.items().get(i), new Revision(), statement));
            } else {
                others.forEach(items::add);
            }
        }
        revision.moreItems.forEach(items::add);
        return items.toString();
    }
}
