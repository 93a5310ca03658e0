package io.github.dodosp.internal.dsl.schedule.layout;

import java.util.List;
import java.util.Set;

/** What the labels of a rota's rows and columns say that they hold. */
public final class Labels {
    public static final Set<String> TOTAL_WORDS = CellWords.set(
            "total totals subtotal sum count duty cover coverage headcount summe gesamt anzahl totaal totale somme suma");
    public static final Set<String> NOTE_WORDS =
            CellWords.set("note notes comment comments remark remarks event events holiday"
                    + " holidays week month key legend need needed required demand target min minimum max maximum notiz"
                    + " notizen bemerkung bemerkungen kw woche monat remarques notas opmerkingen");

    private static final Set<String> NAME_WORDS =
            CellWords.set("worker workers name names employee employees staff person"
                    + " people nurse doctor member colleague who mitarbeiter mitarbeiterin nom salarie employe nombre empleado"
                    + " nome dipendente naam medewerker funcionario");
    private static final Set<String> MORE_NAME_WORDS =
            CellWords.set("user assignee assigned engineer volunteer volunteers"
                    + " nurses doctors members physician resident agent personnel personal namen 氏名 名前 担当 担当者");
    private static final Set<String> FILLERS = CellWords.set("full team of s");
    private static final Set<String> GIVEN_NAMES =
            Set.of("first name", "firstname", "forename", "given name", "first", "vorname", "prenom", "voornaam");
    private static final Set<String> SURNAMES = Set.of(
            "last name", "lastname", "surname", "family name", "last", "nachname", "achternaam", "apellido", "cognome");
    private static final Set<String> SHIFT_HEADINGS =
            CellWords.set("shift shifts duty dienst schicht turno poste service session assignment layer 勤務 シフト");
    private static final Set<String> SHIFT_FILLERS = CellWords.set("type code name of time times s");
    private static final Set<String> TIMES_OF_DAY =
            CellWords.set("early earlies late lates night nights day days evening"
                    + " morning afternoon twilight mid middle swing graveyard overnight am pm fruh spat nacht tag matin soir nuit"
                    + " jour manana tarde noche mattina pomeriggio notte vroeg laat avond ochtend dag 早番 遅番 夜勤 日勤");
    private static final Set<String> DUTIES =
            CellWords.set("shift duty call oncall standby primary secondary tertiary backup"
                    + " escalation tier weekend open opening close closing lunch dinner breakfast ld oc ward clinic theatre icu"
                    + " desk office reception kitchen bar till floor support training admin wfh remote dienst fruhdienst spatdienst"
                    + " nachtdienst tagdienst fruhschicht spatschicht nachtschicht bereitschaft rufbereitschaft garde astreinte"
                    + " turno guardia");
    private static final Set<String> DATE_WORDS =
            CellWords.set("date dates day days datum tag jour fecha dia data giorno dag 日付 日");
    private static final Set<String> WEEK_WORDS = CellWords.set("week wk wc kw woche semaine semana settimana");
    private static final Set<String> START_WORDS =
            CellWords.set("start starts from begin begins in von beginn debut inicio");
    private static final Set<String> END_WORDS = CellWords.set("end ends ending to until finish out bis ende fin");
    private static final Set<String> ASIDES = CellWords.set(
            "approved approver signed checked prepared printed updated issued"
                    + " created revised version swap swapped replaces contact phone tel mobile email id manager supervisor");
    private static final Set<String> NOBODY = Set.of(
            "tbc",
            "tba",
            "tbd",
            "n a",
            "na",
            "none",
            "nobody",
            "no one",
            "vacant",
            "vacancy",
            "unfilled",
            "unassigned",
            "open",
            "open shift",
            "gap",
            "closed",
            "off",
            "x",
            "holiday",
            "bank holiday",
            "public holiday",
            "weekend",
            "geschlossen",
            "offen",
            "ferme");

    private Labels() {}

    /** As in `Name` or `Staff member`. */
    public static boolean isName(String label) {
        List<String> words = CellWords.of(label);
        return words.stream().anyMatch(NAME_WORDS::contains)
                && words.stream().allMatch(word -> NAME_WORDS.contains(word) || FILLERS.contains(word));
    }

    /** The same, and also as in `Assigned to` or `Nurse 2`. */
    public static boolean isOfPeople(String label) {
        List<String> words = CellWords.of(label).stream()
                .filter(word -> !FILLERS.contains(word) && !word.equals("to") && !CellWords.isFigure(word))
                .toList();
        return isGivenName(label)
                || isSurname(label)
                || (!words.isEmpty()
                        && words.stream()
                                .allMatch(word -> NAME_WORDS.contains(word) || MORE_NAME_WORDS.contains(word)));
    }

    public static boolean isGivenName(String label) {
        return GIVEN_NAMES.contains(String.join(" ", CellWords.of(label)));
    }

    public static boolean isSurname(String label) {
        return SURNAMES.contains(String.join(" ", CellWords.of(label)));
    }

    /** As in `Shift` or `Duty code`: it has shifts, and is none. */
    public static boolean isOfShifts(String label) {
        List<String> words = CellWords.of(label);
        return words.stream().anyMatch(SHIFT_HEADINGS::contains)
                && words.stream().allMatch(word -> SHIFT_HEADINGS.contains(word) || SHIFT_FILLERS.contains(word));
    }

    /** As in `Early`, `On call` or `07:00-15:00`. */
    public static boolean isShiftLike(String text) {
        List<String> words = CellWords.of(text);
        return ClockTimes.areIn(text)
                || (words.size() <= 4
                        && words.stream().anyMatch(word -> TIMES_OF_DAY.contains(word) || DUTIES.contains(word)));
    }

    /** A shift's label without its times, and without the number of `Night 2`, which is a second place on that shift. */
    public static String shiftIn(String label) {
        String whole = CellWords.onOneLine(label);
        String name = ClockTimes.without(whole);
        String stem = name.replaceFirst("\\h*[#(]?\\d\\)?$", "");
        return name.isEmpty() ? whole : TIMES_OF_DAY.contains(CellWords.bare(stem)) ? stem : name;
    }

    public static boolean isDate(String label) {
        return CellWords.hasAny(label, DATE_WORDS);
    }

    /** Whether cells such as `Di` and `Sam` are weekdays under this label, and not people. */
    static boolean mayHeadWeekdays(String label, List<String> cells) {
        long distinct =
                cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
        return label.isEmpty()
                || CellWords.bare(label).matches("weekday|wochentag|dow")
                || isDate(label)
                || distinct > 3
                || (distinct > 1 && !isShiftLike(label) && !isOfPeople(label));
    }

    /** As in `Week 3` or `W/C`. */
    public static boolean hasWeek(String text) {
        return CellWords.hasAny(text.replaceAll("(?i)\\bw/[cbe]\\b", "wc"), WEEK_WORDS);
    }

    public static boolean isStart(String label) {
        return CellWords.hasAny(label, START_WORDS);
    }

    public static boolean isEnd(String label) {
        return CellWords.hasAny(label, END_WORDS) || CellWords.bare(label).startsWith("w/e");
    }

    /** As in `Approved by` or `Printed on`: its names and dates are not those of the work. */
    public static boolean isAside(String label) {
        return CellWords.hasAny(label, ASIDES);
    }

    /** As in `Notes`, `Total` or `# anything`. */
    public static boolean isNote(String label) {
        return label.startsWith("#")
                || CellWords.hasAny(label, NOTE_WORDS)
                || (CellWords.hasAny(label, TOTAL_WORDS) && !isShiftLike(label));
    }

    /** Whether a text stands where a name would, and says that there is none: `-`, `TBC`, `closed`. */
    public static boolean isNobody(String text) {
        return !CellWords.hasLetter(text)
                || (text.length() < 30 && NOBODY.contains(String.join(" ", CellWords.of(text))));
    }
}
