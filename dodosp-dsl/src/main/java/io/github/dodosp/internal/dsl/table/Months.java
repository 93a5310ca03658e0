package io.github.dodosp.internal.dsl.table;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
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

    private Months() {}

    /** The month, from 1, that a word in lower case without accents names or starts. It is 0 unless there is just one. */
    public static int month(String word) {
        int found = 0;
        for (int month = 1; month <= NAMES.size() && word.length() >= 3; month++) {
            if ((" " + NAMES.get(month - 1)).contains(" " + word)) {
                if (found > 0) {
                    return 0;
                }
                found = month;
            }
        }
        return found;
    }

    /** The weekday that an English word names or starts. */
    public static @Nullable DayOfWeek weekday(String word) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 2 && day.name().toLowerCase(Locale.ROOT).startsWith(word)) {
                return day;
            }
        }
        return null;
    }

    public static boolean isOtherWeekday(String word) {
        return word.length() >= 2 && WEEKDAYS.contains(" " + word);
    }
}
