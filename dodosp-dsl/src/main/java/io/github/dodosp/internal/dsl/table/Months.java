package io.github.dodosp.internal.dsl.table;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of months and weekdays that spreadsheets write in the main languages of western Europe. */
public final class Months {

    private static final List<String> NAMES = List.of(
            "january januar janner janvier enero gennaio januari janeiro",
            "february februar fevrier febrero febbraio februari fevereiro",
            "march marz mrz mars marzo maart mrt marco",
            "april avril abril aprile",
            "may mai mayo maggio mei maio",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august aout agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember decembre diciembre dicembre dezembro");

    private static final String WEEKDAYS = " montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi"
            + " mercredi jeudi vendredi samedi dimanche lunes martes miercoles jueves viernes sabado domingo lunedi"
            + " martedi mercoledi giovedi venerdi sabato domenica maandag dinsdag woensdag donderdag vrijdag zaterdag"
            + " zondag";

    /** Each start of three letters or more, with its month, or 0 where it starts several. */
    private static final Map<String, Integer> BY_START = byStart();

    private Months() {}

    private static Map<String, Integer> byStart() {
        Map<String, Integer> months = new HashMap<>();
        for (int month = 1; month <= NAMES.size(); month++) {
            for (String name : NAMES.get(month - 1).split(" ", -1)) {
                for (int length = 3; length <= name.length(); length++) {
                    Integer other = months.put(name.substring(0, length), month);
                    if (other != null && other != month) {
                        months.put(name.substring(0, length), 0);
                    }
                }
            }
        }
        return months;
    }

    /** The month, from 1, that a word in lower case without accents names or starts. It is 0 unless there is just one. */
    public static int month(String word) {
        return BY_START.getOrDefault(word, 0);
    }

    /** The weekday that an English word names or starts. */
    public static @Nullable DayOfWeek weekday(String word) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 2 && day.name().regionMatches(true, 0, word, 0, word.length())) {
                return day;
            }
        }
        return null;
    }

    public static boolean isOtherWeekday(String word) {
        return word.length() >= 2 && WEEKDAYS.contains(" " + word);
    }
}
