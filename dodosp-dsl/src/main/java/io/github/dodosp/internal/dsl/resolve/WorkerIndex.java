package io.github.dodosp.internal.dsl.resolve;

import io.github.dodosp.internal.dsl.parse.Names;
import io.github.dodosp.internal.dsl.syntax.Name;
import io.github.dodosp.internal.dsl.syntax.Statement;
import io.github.dodosp.internal.dsl.table.leave.WorkerNames;
import io.github.dodosp.internal.dsl.text.NameSuggestions;
import io.github.dodosp.internal.dsl.text.Problems;
import io.github.dodosp.internal.dsl.text.Spelling;
import io.github.dodosp.internal.source.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds workers by name. It holds nothing for workers who are only counted. */
public final class WorkerIndex {
    private final int count;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> byKey = new HashMap<>();
    private final Problems problems;
    private @Nullable NameSuggestions suggestions;
    private @Nullable WorkerNames inTables;

    public WorkerIndex(Statement.Workers workers, Problems problems) {
        this.count = workers.count();
        this.problems = problems;
        for (Name name : workers.names()) {
            Integer earlier = byKey.putIfAbsent(Spelling.key(name.text()), names.size());
            if (earlier != null) {
                String other = names.get(earlier);
                problems.error(
                        Code.DUPLICATE,
                        name.span(),
                        Problems.quote(name.text()) + " is listed twice"
                                + (other.equals(name.text())
                                        ? ""
                                        : ": it is the same name as " + Problems.quote(other)));
            }
            names.add(name.text());
        }
    }

    /** The worker of that name, or -1. */
    public int indexOf(Name name) {
        return indexOf(name.text());
    }

    int indexOf(String name) {
        String key = Spelling.key(name);
        return names.isEmpty() ? numbered(key) : byKey.getOrDefault(key, -1);
    }

    public String name(int worker) {
        return names.isEmpty() ? "W" + (worker + 1) : names.get(worker);
    }

    /** The worker of that name, or -1 after reporting that there is none. */
    int find(Name name) {

        int worker = indexOf(name);
        if (worker < 0 && !problems.hasGivenUp()) {
            String nearest = nearest(name);
            problems.error(
                    Code.UNKNOWN_WORKER,
                    name.span(),
                    "there is no worker " + Problems.quote(name.text()) + "; " + advice(nearest),
                    Problems.fix(name.span(), nearest == null ? null : Names.written(nearest)));
        }
        return worker;
    }

    WorkerNames inTables() {
        if (inTables == null) {
            inTables = new WorkerNames(names, this::indexOf);
        }
        return inTables;
    }

    private int numbered(String key) {
        long number = 0;
        for (int i = 1; i < key.length(); i++) {
            int digit = key.charAt(i) - '0';
            number = 10 * number + digit;
            if (digit < 0 || digit > 9 || number == 0 || number > count) {
                return -1;
            }
        }
        return key.startsWith("w") ? (int) number - 1 : -1;
    }

    private @Nullable String nearest(Name name) {
        if (suggestions == null) {
            suggestions = new NameSuggestions(names);
        }
        return suggestions.of(name.text());
    }

    private String advice(@Nullable String nearest) {
        if (names.isEmpty()) {
            return count == 1 ? "the only worker is `W1`" : "the workers are `W1` to `W" + count + "`";
        }

        return nearest == null ? "add the name to `workers`" : "did you mean " + Problems.quote(nearest) + "?";
    }
}
