package io.github.dodosp.internal.dsl.table.layout;

import java.util.List;
import java.util.Map;

/**
 * The sorts of word that tell what a column holds. Words are in lower case without accents. Those of scripts without spaces
 * count wherever they stand in a heading.
 */
public enum HeadingWord {
    PERSON("worker workers employee employees emp person people who staff nurse nurses doctor doctors physician member"
            + " user colleague resource agent requester requestor applicant absentee associate teammate personnel"
            + " mitarbeiter mitarbeiterin mitarbeitende personal employe salarie collaborateur empleado trabajador"
            + " dipendente medewerker werknemer funcionario colaborador ansatt anstalld medarbejder pracownik tyontekija"
            + " сотрудник работник 社員 従業員 员工 員工 직원"),
    NAME("name names nom nombre nome naam navn namn nimi имя фио 氏名 名前 姓名 이름 성명"),
    GIVEN_NAME("forename forenames given vorname prenom voornaam fornavn fornamn etunimi imie"),
    FAMILY_NAME("surname family nachname familienname famille apellido apellidos cognome achternaam sobrenome apelido"
            + " etternavn efternavn efternamn sukunimi nazwisko фамилия"),
    /** Somebody who has to do with another person's leave. */
    THIRD_PARTY(
            "by approver approvers approving manager supervisor boss lead leader head reviewer authoriser authorizer"
                    + " cover covered covering stand standin substitute sub deputy backup replacement replaced relief reliever"
                    + " delegate delegated handover swap swapped buddy contact reports reporting organizer organiser attendees"
                    + " vertretung vertreter stellvertreter genehmiger vorgesetzter remplacant responsable valideur sustituto"
                    + " aprobador sostituto vervanger leidinggevende"),
    IDENTIFIER(
            "id no nr number num code ref reference email mail phone login username initials alias nickname short row"
                    + " index serial"),
    /** What describes a row and bears on no day. */
    DESCRIPTION(
            "type kind category reason note notes comment comments remark remarks description details department dept"
                    + " team group unit ward location site role job position grade policy why art grund bemerkung kommentar"
                    + " abteilung motif commentaire motivo tipo"),
    STATUS("status state approval decision outcome stage statut etat estado stato genehmigung статус 状態 状态"),
    FIRST("first 1st from start starts starting started begin begins beginning commence commencing commencement since"
            + " departure von vom ab beginn anfang erster debut du premier desde inicio inicial dal inizio van vanaf"
            + " fra fran fom od alku alkaa начало начала 開始 开始 시작"),
    LAST(
            "last to end ends ending ended until till til through thru finish finishes finishing final stop bis ende letzter"
                    + " fin au dernier hasta fine ate fim termino tot einde eind slut slutt tom loppu paattyy koniec конец"
                    + " окончание окончания 終了 结束 結束 종료"),
    /** The first day back at work. */
    RETURN("return returns returning returned back resume resumes resumption rejoin rejoining exclusive excl ruckkehr"
            + " zuruck retour reprise regreso reincorporacion vuelta rientro terug retorno"),
    LENGTH("days length duration count nights tage dauer anzahl jours duree dias giorni dagen"),
    HOURS("hours hrs minutes stunden heures horas ore uren"),
    DAY("day date dates when dt tag datum jour fecha dia data giorno dag dato pvm дата день 日付 日期 날짜"),
    TIME("time zeit uhrzeit heure hora ora tijd"),
    WEEK("week wk kw woche semaine semana settimana"),
    WEEKDAY("weekday dow wday wochentag weekdag"),
    MONTH("month monat mois mes mese maand"),
    YEAR("year yr jahr annee ano anno jaar"),
    LEAVE("leave off holiday holidays vacation absence absent away pto ooo sick annual urlaub abwesenheit conge conges"
            + " vacaciones ausencia ferie verlof ferias"),
    /** Alone, a date of the request. Beside a word for the first or last day, a day of the leave. */
    REQUESTED("request requested applied application asked booked booking approved authorised authorized confirmed"
            + " antrag beantragt genehmigt demande solicitud richiesta aanvraag"),
    /** A date of the paperwork. */
    PAPERWORK("submitted submission created creation modified updated update edited changed entered entry logged filed"
            + " recorded notified reported received reviewed decided signed raised added issued exported export"
            + " timestamp completion completed processed erstellt geandert eingereicht"),
    /** A date or status of the job, and not of the leave. */
    EMPLOYMENT("hire hired hiring employment contract birth birthday dob joined joining probation accrual entitlement"
            + " balance remaining allowance marital payroll eintritt"),
    CANCELLED("cancelled canceled rejected denied declined deleted withdrawn void storniert abgelehnt"),
    MIN("min minimum"),
    MAX("max maximum"),
    /** A number of people. */
    DEMAND(
            "required requirement requirements needed need needs demand headcount staffing fte wanted bedarf soll besoin"),
    /** What is counted or measured beside the staff. */
    MEASUREMENT(
            "temp temperature temperatur beds patients census price sales calls orders wind rain humidity wait age"),
    /** Words that add nothing. Some are listed so that they are not taken for two others. */
    FILLER("of the on at for your full display preferred legal all work duty is weekend today de des di del der el la"
            + " inclusive incl included up yyyy mm dd yy utc local calendar s");

    /** Alone these head a first or a last day, and in a longer heading they are small words of another language. */
    static final Map<String, HeadingWord> WHOLE_HEADINGS =
            Map.of("de", FIRST, "da", FIRST, "с", FIRST, "a", LAST, "al", LAST, "do", LAST, "по", LAST, "dom", MONTH);

    private final String words;

    HeadingWord(String words) {
        this.words = words;
    }

    List<String> words() {
        return List.of(words.split(" ", -1));
    }
}
