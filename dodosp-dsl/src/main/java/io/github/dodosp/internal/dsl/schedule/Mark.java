package io.github.dodosp.internal.dsl.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a cell of a schedule says, where it names no shift. */
enum Mark {
    ON,
    OFF,
    LEAVE;

    /** Each spelling of on, with the spelling of off that goes with it. */
    static final List<List<String>> PAIRS = List.of(
            List.of("X", "."),
            List.of("1", "0"),
            List.of("1.0", "0.0"),
            List.of("1,0", "0,0"),
            List.of("1.00", "0.00"),
            List.of("1,00", "0,00"),
            List.of("on", "off"),
            List.of("true", "false"),
            List.of("yes", "no"),
            List.of("×", "."));

    private static final Map<String, Mark> BY_WORD = byWord();

    /** Returns null if the cell is no mark. An empty cell is off. */
    static @Nullable Mark of(String cell) {
        Mark exact = BY_WORD.get(cell);
        return exact != null ? exact : BY_WORD.get(cell.toLowerCase(Locale.ROOT));
    }

    private static Map<String, Mark> byWord() {
        Map<String, Mark> marks = new HashMap<>(Map.of("", OFF, "-", OFF, "x", ON, "l", LEAVE, "leave", LEAVE));
        for (List<String> pair : PAIRS) {
            marks.put(pair.get(0), ON);
            marks.put(pair.get(1), OFF);
        }
        return marks;
    }
}
