package io.github.dodosp.internal.dsl.edit;

import io.github.dodosp.internal.dsl.yaml.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is to change in one key of a YAML spec and its value. */
final class Revision {
    /** By their place in the list, the items that give way to any number of others. */
    final Map<Integer, List<String>> items = new HashMap<>();

    /** Items that go at the end of the list. */
    final List<String> moreItems = new ArrayList<>();

    /** Lines that follow the key. */
    final List<Line> after = new ArrayList<>();

    /** Lines that go at the end of the key's block. */
    final List<Line> inside = new ArrayList<>();

    /** The items of a value that takes the place of the whole, or none. */
    final List<String> whole = new ArrayList<>();

    /** What takes the place of the key, or null. */
    @Nullable
    String key;

    boolean removed;

    /** Whether the items are names, in which a comma divides nothing. */
    boolean names;

    /** A new key, with a value that is written already. */
    record Line(String key, String value) {
        String written(boolean flow) {
            return YamlText.scalar(key, flow) + ": " + value;
        }
    }

    boolean changesValue() {
        return !items.isEmpty() || !moreItems.isEmpty() || !whole.isEmpty();
    }

    /** The items that a scalar has afterwards, where the first of them has the given place in the list. */
    List<String> apply(Node.Scalar scalar, int first) {
        List<String> revised = new ArrayList<>();
        int place = first;
        for (String item : scalar.text().split(",", -1)) {
            revised.addAll(items.getOrDefault(place++, List.of(item.strip().replace('\n', ' '))));
        }
        return revised;
    }

    /** For each item of a list, those that take its place, or null if it stays. */
    List<@Nullable List<String>> apply(Node.Sequence list) {
        List<@Nullable List<String>> revised = new ArrayList<>();
        int place = 0;
        for (Node item : list.items()) {
            if (!names && item.resolved() instanceof Node.Scalar scalar) {
                int end = place + scalar.text().split(",", -1).length;
                revised.add(IntStream.range(place, end).anyMatch(items::containsKey) ? apply(scalar, place) : null);
                place = end;
            } else {
                revised.add(items.get(place++));
            }
        }
        return revised;
    }
}
