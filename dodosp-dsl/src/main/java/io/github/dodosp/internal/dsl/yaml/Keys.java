package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the keys that hold in a block: none twice, and those that {@code <<} takes in unless the block has its own. */
final class Keys {
    private final Problems problems;
    private final Set<Span> reported = new HashSet<>();

    Keys(Problems problems) {
        this.problems = problems;
    }

    /** What is taken in comes first, so that the block's own requests replace it. */
    List<Node.Pair> of(Node.Mapping block) {
        List<Node.Pair> own = distinct(block.pairs());
        Set<String> taken = new HashSet<>();
        for (Node.Pair pair : own) {
            taken.add(pair.key().text());
        }
        List<Node.Pair> all = new ArrayList<>();
        for (Node.Pair pair : own) {
            if (pair.merges()) {
                for (Node other :
                        pair.value().resolved() instanceof Node.Sequence list ? list.items() : List.of(pair.value())) {
                    takeIn(other, taken, all);
                }
            }
        }
        for (Node.Pair pair : own) {
            if (!pair.merges()) {
                all.add(pair);
            }
        }
        return all;
    }

    private void takeIn(Node other, Set<String> taken, List<Node.Pair> all) {
        if (other.resolved() instanceof Node.Mapping block) {
            for (Node.Pair pair : of(block)) {
                if (taken.add(pair.key().text())) {
                    all.add(pair);
                }
            }
        } else if (!other.isNothing() || !(other instanceof Node.Alias)) {
            report(other.span(), "`<<` takes in the entries of another block, as in `<<: *part-time`");
        }
    }

    /** A key that comes again is reported, and kept only if it heads a block, whose entries may have faults too. */
    List<Node.Pair> distinct(List<Node.Pair> pairs) {
        Map<String, Node.Scalar> seen = new HashMap<>();
        List<Node.Pair> distinct = new ArrayList<>();
        for (Node.Pair pair : pairs) {
            Node.Scalar key = pair.key();
            Node.Scalar first = seen.putIfAbsent(key.text(), key);
            if (first != null) {
                report(
                        key.span(),
                        Problems.quote(key.text()) + " is given twice; the first is on line "
                                + first.span().line() + ". A key may stand only once, so join the two");
            }
            if (first == null || pair.value() instanceof Node.Mapping) {
                distinct.add(pair);
            }
        }
        return distinct;
    }

    private void report(Span at, String message) {
        if (!problems.hasGivenUp() && reported.add(at)) {
            problems.error(Code.YAML, at, message);
        }
    }
}
