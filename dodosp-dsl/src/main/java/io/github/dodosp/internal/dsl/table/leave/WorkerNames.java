package io.github.dodosp.internal.dsl.table.leave;

import io.github.dodosp.internal.dsl.table.CellCache;
import io.github.dodosp.internal.dsl.text.NameSuggestions;
import io.github.dodosp.internal.dsl.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Finds workers by their names as tables write them: as the spec does, or with the surname first. */
public final class WorkerNames {
    private static final int SEVERAL = -2;
    private static final int MOST_WORDS = 6;

    private final List<String> names;
    private final ToIntFunction<String> exact;
    private final Map<String, Integer> turned = new HashMap<>();
    private final CellCache<Integer> found = new CellCache<>(this::lookUp);
    private @Nullable NameSuggestions suggestions;

    /**
     * @param names none where the workers are only counted
     * @param exact gives the worker of just that name, or -1
     */
    public WorkerNames(List<String> names, ToIntFunction<String> exact) {
        this.names = names;
        this.exact = exact;
        for (int worker = 0; worker < names.size(); worker++) {
            List<String> words =
                    new ArrayList<>(List.of(withoutCommas(names.get(worker)).split(" ", -1)));
            for (int turn = 0; words.size() > 1 && words.size() <= MOST_WORDS && turn < words.size(); turn++) {
                turned.merge(String.join(" ", words), worker, (one, other) -> one.equals(other) ? one : SEVERAL);
                Collections.rotate(words, 1);
            }
        }
    }

    private static String withoutCommas(String name) {
        return Spelling.key(name.replace(',', ' ').replace('\n', ' '));
    }

    /** The one worker that a cell names, or -1. An apostrophe before it keeps a spreadsheet from taking it for a number. */
    public int find(String cell) {
        return cell.isEmpty() ? -1 : found.get(cell);
    }

    private int lookUp(String cell) {
        int unmarked = cell.startsWith("'") ? exact.applyAsInt(cell.substring(1)) : -1;
        int worker = unmarked >= 0 ? unmarked : exact.applyAsInt(cell);
        if (worker >= 0 || turned.isEmpty() || (cell.indexOf(' ') < 0 && cell.indexOf(',') < 0)) {
            return worker;
        }
        // After a comma come the given names, which tells "Wei, Li" from "Li, Wei".
        int comma = cell.indexOf(',');
        worker = comma < 0 ? -1 : exact.applyAsInt(cell.substring(comma + 1) + " " + cell.substring(0, comma));
        return worker >= 0 ? worker : Math.max(-1, turned.getOrDefault(withoutCommas(cell), -1));
    }

    /** The worker whose name is in parts. A spec may call people by one of the parts alone. */
    int find(List<String> parts) {
        String whole =
                parts.size() == 1 ? parts.get(0) : String.join(" ", parts).strip();
        int worker = find(whole);
        if (worker < 0 && parts.size() > 1) {
            worker = find(whole.replace(" ", ""));
        }
        for (int part = 0; worker < 0 && parts.size() > 1 && part < parts.size(); part++) {
            worker = find(parts.get(part));
        }
        return worker;
    }

    public String name(int worker) {
        return names.isEmpty() ? "W" + (worker + 1) : names.get(worker);
    }

    /** The worker that an unknown name may stand for, or null. */
    public @Nullable String suggestion(String unknown) {
        if (suggestions == null) {
            suggestions = new NameSuggestions(names);
        }
        return suggestions.of(unknown);
    }
}
