package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The workers of a spec, as the rows of a schedule name them. */
public final class RowOwnerIndex {
    /** A table drops these at the ends of a cell, and a spec keeps them in a quoted name. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u001A]");

    private static final Pattern NUMBERED = Pattern.compile("w[1-9][0-9]{0,9}");

    private final List<String> names;
    private final int count;
    private final Map<String, Integer> byKey = new HashMap<>();

    /** Most cells spell a name as the spec does, and need no key. */
    private final Map<String, Integer> byName = new HashMap<>();

    /** @param names none where the workers are only counted */
    public RowOwnerIndex(List<String> names, int count) {
        this.names = List.copyOf(names);
        this.count = count;
        for (int worker = 0; worker < names.size(); worker++) {
            byKey.put(Spelling.key(names.get(worker)), worker);
            if (!names.get(worker).startsWith("'")) {
                byName.put(names.get(worker), worker);
            }
        }
        for (int worker = 0; worker < names.size(); worker++) {
            Matcher invisible = INVISIBLE.matcher(names.get(worker));
            if (invisible.find()) {
                byKey.putIfAbsent(Spelling.key(invisible.replaceAll("")), worker);
            }
        }
    }

    /** None where the workers are only counted. */
    List<String> names() {
        return names;
    }

    /** The worker whom a cell names, or -1. */
    int in(String cell) {
        Integer exact = byName.get(cell);
        return exact != null ? exact : cell.isEmpty() ? -1 : indexOf(unmarked(cell));
    }

    /** A cell without the apostrophe that keeps a spreadsheet from taking a name for a formula or a value. */
    String unmarked(String cell) {
        return cell.startsWith("'") && (indexOf(cell.substring(1)) >= 0 || indexOf(cell) < 0)
                ? cell.substring(1)
                : cell;
    }

    private int indexOf(String name) {
        String key = Spelling.key(name);
        if (!names.isEmpty()) {
            return byKey.getOrDefault(key, -1);
        }
        long number = NUMBERED.matcher(key).matches() ? Long.parseLong(key.substring(1)) : 0;
        return number <= count ? (int) number - 1 : -1;
    }
}
