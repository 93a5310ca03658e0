package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.yaml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Adds to the end of a value that is a text or a list of texts: first words to its last item, and then further items. */
final class YamlValues {
    private YamlValues() {}

    /** Where it stands. */
    static void append(Node value, Revision revision, String words, List<String> more) {
        List<String> items = items(value);
        int last = items.size() - 1;
        if (value.resolved() instanceof Node.Sequence) {
            revision.names = true;
            if (!words.isEmpty()) {
                revision.items.put(last, List.of(YamlText.scalar(items.get(last) + words, true)));
            }
            more.forEach(item -> revision.moreItems.add(YamlText.scalar(item, true)));
        } else if (!words.isEmpty() || !more.isEmpty()) {
            revision.whole.add(items.get(0) + words);
            revision.whole.addAll(more);
        }
    }

    /** As the value of a new key, in a form that braces can hold too. */
    static String copy(Node value, String words, List<String> more) {
        List<String> items = new ArrayList<>(items(value));
        items.add(items.remove(items.size() - 1) + words);
        items.addAll(more);
        return value.resolved() instanceof Node.Sequence
                ? items.stream().map(item -> YamlText.scalar(item, true)).collect(Collectors.joining(", ", "[", "]"))
                : YamlText.scalar(String.join(", ", items), true);
    }

    private static List<String> items(Node value) {
        return (value.resolved() instanceof Node.Sequence list ? list.items() : List.of(value))
                .stream()
                        .map(item ->
                                ((Node.Scalar) item.resolved()).text().strip().replace('\n', ' '))
                        .toList();
    }
}
