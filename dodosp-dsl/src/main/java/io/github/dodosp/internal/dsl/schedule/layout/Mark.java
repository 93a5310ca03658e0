package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a cell of a schedule says, where it names no shift. */
public enum Mark {
    ON,
    OFF,
    LEAVE;

    /** Each spelling of on, with the spelling of off that goes with it. */
    public static final List<List<String>> PAIRS = List.of(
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

    private static final Map<String, Mark> PLAIN = plainMarks();
    private static final Map<String, Mark> USUAL = usualMarks();
    private static final Set<String> KINDS_OF_LEAVE =
            CellWords.set("leave holiday holidays vacation urlaub sick sickness");
    private static final Set<String> ANY_LEAVE =
            CellWords.set("l leave al annualleave hol holiday vac vacation pto u urlaub cp conge");
    private static final int LONGEST = 40;

    /** A mark that means the same in every file, or null. An empty cell is off. */
    public static @Nullable Mark plain(String cell) {
        Mark exact = PLAIN.get(cell);
        return exact != null ? exact : PLAIN.get(cell.toLowerCase(Locale.ROOT));
    }

    /** The same, or one that rotas usually have, such as `D/O` or `A/L`. */
    public static @Nullable Mark usual(String cell) {
        Mark mark = plain(cell);
        if (mark != null || cell.length() > LONGEST) {
            return mark;
        }
        List<String> words = CellWords.of(cell.replaceAll("\\(.+\\)$", ""));
        if (words.isEmpty()) {
            return cell.matches("[-–—−_./·]+") ? OFF : USUAL.get(cell.replace("\uFE0F", ""));
        }
        String last = words.get(words.size() - 1);
        if (cell.length() == 1 && PLAIN.containsKey(last)) {
            // Such as a digit of full width.
            return PLAIN.get(last);
        }
        return KINDS_OF_LEAVE.contains(last) ? LEAVE : last.equals("off") ? OFF : USUAL.get(String.join("", words));
    }

    private static Map<String, Mark> plainMarks() {
        Map<String, Mark> marks = new HashMap<>(Map.of("", OFF, "-", OFF, "x", ON, "l", LEAVE, "leave", LEAVE));
        for (List<String> pair : PAIRS) {
            marks.put(pair.get(0), ON);
            marks.put(pair.get(1), OFF);
        }
        return marks;
    }

    private static Map<String, Mark> usualMarks() {
        Map<String, Mark> marks = new HashMap<>();
        CellWords.set("y ja oui si work working onduty ✓ ✔ ☑ ✅ √ ○ ◯ 〇 ● • 出 出勤")
                .forEach(word -> marks.put(word, ON));
        CellWords.set("o do r rd rdo wo rest restday free offday offduty notworking nwd na nein non frei repos rh libre"
                        + " descanso riposo vrij folga ledig wolne fza unavailable 休 休み 公 公休")
                .forEach(word -> marks.put(word, OFF));
        CellWords.set(
                        "al sl ml mat hol hols vac pto ooo loa toil lv bh ph annual study maternity paternity absent away u k"
                                + " bankhol studyday ca sjuk sem semester urlop baja malattia krank ferien conge conges cp rtt maladie vacaciones ferie ferias verlof vakantie ziek 有 有休 有給 年休")
                .forEach(word -> marks.put(word, LEAVE));
        return marks;
    }

    /** Whether a mark for leave does not give a reason, as `sick` does. */
    public static boolean isForAnyLeave(String cell) {
        return ANY_LEAVE.contains(String.join("", CellWords.of(cell)));
    }
}
