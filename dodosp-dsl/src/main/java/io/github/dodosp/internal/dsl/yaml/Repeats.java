package io.github.dodosp.internal.dsl.yaml;

import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.model.measure.MeasureForm;
import io.github.dodosp.internal.model.measure.Measures;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A key may stand only once in YAML, so a rule that repeats is a list. This tells such a list from one of days or names. */
final class Repeats {
    /** The keys of the entries whose value has no commas, so that each item of a list must be an entry. */
    private static final Pattern SINGLE_VALUED = Pattern.compile("(?i)(prefer\\s+)?("
            + Measures.FORMS.stream()
                    .filter(form -> form.value() == MeasureForm.Value.STEPS || form.value() == MeasureForm.Value.GROUP)
                    .flatMap(form -> form.phrases().stream())
                    .map(MeasureForm.Phrase::template)
                    .collect(Collectors.joining("|"))
            + ")");

    private static final Pattern OF_DAY_LISTS = Pattern.compile("(?is)(prefer|starts)\\s.*");
    private static final Pattern ENDS_IN_COST = Pattern.compile("(?is).*\\scost\\s+\\d+\\s*");

    private Repeats() {}

    /** Several {@code apart} statements are a list of lists, or of unquoted texts that each have a comma. */
    static List<Node.Pair> ofStatement(Statement.Keyword keyword, Node.Pair pair) {
        List<Node> items = items(pair);
        boolean several = keyword == Statement.Keyword.APART
                && !items.isEmpty()
                && items.stream()
                        .map(Node::resolved)
                        .allMatch(item -> item instanceof Node.Sequence
                                || (item instanceof Node.Scalar text
                                        && text.plain()
                                        && text.text().contains(",")));
        return several ? split(pair) : List.of(pair);
    }

    /** Entries that take days are several if the list holds lists, or if an item before the last has its own cost. */
    static List<Node.Pair> ofEntry(Statement.Keyword block, Node.Pair pair) {
        List<Node> items = items(pair);
        if (items.isEmpty() || block == Statement.Keyword.REQUESTS || block == Statement.Keyword.SHIFTS) {
            return List.of(pair);
        }
        String key = pair.key().text().strip();
        boolean several = SINGLE_VALUED.matcher(key).matches()
                || (OF_DAY_LISTS.matcher(key).matches()
                        && (items.stream().anyMatch(item -> item.resolved() instanceof Node.Sequence)
                                || items.subList(0, items.size() - 1).stream().anyMatch(Repeats::endsInCost)));
        return several ? split(pair) : List.of(pair);
    }

    private static boolean endsInCost(Node item) {
        return item.resolved() instanceof Node.Scalar text
                && ENDS_IN_COST.matcher(text.text()).matches();
    }

    private static List<Node> items(Node.Pair pair) {
        return pair.value().resolved() instanceof Node.Sequence list ? list.items() : List.of();
    }

    private static List<Node.Pair> split(Node.Pair pair) {
        return items(pair).stream()
                .map(item -> new Node.Pair(pair.key(), item, true))
                .toList();
    }
}
