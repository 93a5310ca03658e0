package io.github.dodosp.internal.dsl.schedule.layout;

import io.github.dodosp.internal.dsl.table.Weekdays;
import io.github.dodosp.internal.model.basic.WeekendDays;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private static final Set<String> MORE_NAME_WORDS = CellWords.set(
            "user assignee assigned engineer volunteer volunteers"
                    + " nurses doctors members physician resident agent personnel personal namen participant responder technician provider clinician firefighter subject betreff 氏名 名前 担当 担当者");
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
            "unallocated",
            "uncovered",
            "no cover",
            "not required",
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
            "weekend",
            "geschlossen",
            "offen",
            "ferme");

    private static final Set<String> HOLIDAYS = Set.of(
            "holiday",
            "bank holiday",
            "public holiday",
            "good friday",
            "easter sunday",
            "easter monday",
            "christmas day",
            "boxing day",
            "new year s day",
            "feiertag");
    private static final Set<String> DETAILS =
            CellWords.set("type status category location site area department dept group watch"
                    + " platoon description priority reminder color colour zone rotation schedule calendar");
    private static final Set<String> PARTICULARS = CellWords.set(
            "id ref number phone tel telephone mobile pager bleep ext email note notes comment comments remarks description");
    private static final Set<String> WORK_WORDS = CellWords.set(
            "is work works working worked on duty assigned scheduled value present hours hrs stunden heures horas");
    private static final Set<String> JOBS =
            CellWords.set("doctor doctors nurse nurses engineer physician resident technician firefighter volunteer");
    private static final Set<String> VACANCIES =
            CellWords.set("vacant vacancy vacancies unfilled unassigned unallocated uncovered open gaps");
    private static final Pattern DUTY_FIRST = Pattern.compile(
            "(?:on[- ]?call|on duty|duty|standby|(?:ruf)?bereitschaft|astreinte|guardia)(?: ?:| [-–]) ?(?=\\p{L})",
            Pattern.CASE_INSENSITIVE);

    private Labels() {}

    /** As in `Location` or `Rotation name`: it says more about a row of a list. */
    static boolean isDetail(String label) {
        return CellWords.hasAny(label, DETAILS);
    }

    /** As in `Shift ID` or `On-call phone`: it sounds like a duty, and has no names. */
    static boolean isAboutDuty(String label) {
        return isShiftLike(label) && CellWords.hasAny(label, PARTICULARS);
    }

    /** As in `Working` or `Hours`: a 0 or a `No` under it says that somebody does not work. */
    public static boolean isOfWork(String label) {
        List<String> words = CellWords.of(label);
        return !words.isEmpty() && WORK_WORDS.containsAll(words);
    }

    /** Whether it names people by their job, and so can stand beside the labels of other jobs. */
    static boolean isJob(String label) {
        return CellWords.hasAny(label, JOBS) && !CellWords.of(label).contains("name");
    }

    /** The days that a label such as `Mon-Thu` or `Weekend cover` is for, or none. */
    public static Set<DayOfWeek> weekdaysIn(String label, WeekendDays weekend) {
        List<String> parts = CellWords.of(label).stream()
                .filter(word -> word.matches("week(day|end)s?"))
                .toList();
        Set<DayOfWeek> days = Weekdays.allOf(parts.size() == 1 ? parts.get(0) : label, weekend);
        return days.size() > 1 ? days : Set.of();
    }

    /** As in `Vacant shifts`: its row has the work that nobody does. */
    public static boolean isVacancy(String label) {
        List<String> words = CellWords.of(label);
        return words.stream().anyMatch(VACANCIES::contains)
                && words.stream()
                        .allMatch(word ->
                                VACANCIES.contains(word) || SHIFT_HEADINGS.contains(word) || word.equals("duties"));
    }

    /** The length of the `On call: ` with which a calendar's title starts, or 0. */
    static int dutyBefore(String text) {
        Matcher duty = DUTY_FIRST.matcher(text);
        return duty.lookingAt() ? duty.end() : 0;
    }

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
        if (dutyBefore(text) > 0 && !isShiftLike(text.substring(dutyBefore(text)))) {
            return false;
        }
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
                || (text.length() < 30
                        && (NOBODY.contains(String.join(" ", CellWords.of(text))) || namesHoliday(text)));
    }

    /** As in `Bank holiday`: it names nobody, and is worth keeping. */
    public static boolean namesHoliday(String text) {
        return HOLIDAYS.contains(String.join(" ", CellWords.of(text)));
    }
}
