package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.dsl.outline.Symbol;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.WorkerRules;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.verdict.Change;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Named days, open ranges, days of a month, other weekends and {@code employed}. */
class DaysTest {

    private static final String HEAD = "days 2027-03-01..2027-04-30\nworkers Ada, Ben\n";

    /** The same statements as YAML. Each block must stand on one line, with one entry. */
    private static String yaml(String text) {
        return text.replaceAll("(?m)^(days|workers|weekend|leave counts) ", "$1: ")
                .replaceAll(" \\{ (.*) }", ":\n  $1")
                .replaceAll(" from (\".*)", " from: '$1'");
    }

    private static List<Reading> both(String statements) {
        String text = HEAD + statements.replace(";", "\n") + "\n";
        return List.of(Specs.reading(text), Specs.yaml(yaml(text)));
    }

    private static WorkerRules ada(Roster roster) {
        return roster.staff().cohortOf(0).rules();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "                                    | 2027-04-28..               | 59-61",
                "                                    | ..2027-03-03, day 60..     | 1-3 60-61",
                "                                    | ..day 2, 2027-04-30..      | 1-2 61",
                "                                    | day ..2                    | 1-2",
                "                                    | 2026-01-01..               | 1-61",
                "                                    | first mon, Second Tuesday  | 1 9 36 44",
                "                                    | last fri, fifth wed        | 26 31 61",
                "                                    | third sun, fourth thu      | 21 25 49 53",
                "weekend fri                         | weekends                   | 5 12 19 26 33 40 47 54 61",
                "weekend wed..mon                    | weekdays                   | 2 9 16 23 30 37 44 51 58",
                "dates holidays: 2027-03-26, day 29  | HOLIDAYS, day 1            | 1 26 29",
                "dates first aid day: last mon       | first aid day              | 29 57",
                "dates \"a, b\": day 2;dates c: day 4  | c, \"a, b\"                | 2 4",
                "dates all: spring, day 9;dates spring: ..day 2 | all             | 1-2 9",
                "dates away from home: day 3;dates Away from Home: day 5 | away from home | 3 5",
                "dates leave: day 7                  | leave                      | 7"
            })
    void namesDays(String statements, String days, String expected) {
        for (Reading reading :
                both((statements == null ? "" : statements + ";") + "worker Ada { leave: " + days + " }")) {
            assertThat(Specs.messages(reading)).isEmpty();
            assertThat(Specs.days(ada(reading.roster()).leave())).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "requests { DAYS: 1 }",
                "requests { prefer DAYS: 1 cost 2 }",
                "bounds { total on during DAYS: ..1 }",
                "bounds { starts on: DAYS }",
                "worker Ada { off: DAYS }",
                "worker Ada { prefer not Day: DAYS cost 3 }",
                "worker Ada { Day: DAYS }",
                "worker Ada { employed: DAYS }",
                "leave counts 7h during DAYS"
            })
    void aNameStandsWhereverItsDaysCan(String line) {
        String head = "shifts { Day: 8h };dates bank holidays: day 3, fri;";
        Roster spelt = both(head + line.replace("DAYS", "day 3, fri")).get(0).roster();
        for (Reading reading : both(head + line.replace("DAYS", "bank holidays"))) {
            assertThat(Specs.messages(reading)).isEmpty();
            assertThat(RosterText.of(reading.roster()).toString().replaceAll("@\\d+", ""))
                    .isEqualTo(RosterText.of(spelt).toString().replaceAll("@\\d+", ""));
            assertThat(reading.roster().shifts()).isEqualTo(spelt.shifts());
            assertThat(reading.symbols())
                    .anyMatch(symbol -> symbol.sort() == Symbol.Sort.DAYS
                            && symbol.declaration() != null
                            && symbol.uses().size() == 1);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dates Weekends: mon                              | `Weekends` names days already",
                "dates last fri: mon                              | `last fri` names days already",
                "dates a: b;dates b: a                            | `a` cannot be made from themselves",
                "dates holidays: mon;requests { holiday: 1 }      | did you mean `holidays`?",
                "requests { holidays: 1 }                         | add a line that starts `dates holidays:`",
                "dates h: day 1..2;requests { h: 1, 2 }           | one range for all of them",
                "requests { frist mon: 1 }                        | did you mean `first`?",
                "requests { first: 1 }                            | expected a weekday",
                "requests { weekend: 1 }                          | did you mean `weekends`?",
                "weekend fri-sat                                  | two dots: `fri..sat`",
                "weekend sun..sat                                 | this is the whole week",
                "weekend fri, sat                                 | days in a row",
                "worker Ada { prefer employed: mon }              | cannot be preferred",
                "bounds { employed: mon }                         | this line belongs",
                "shifts { Employed: 8h }                          | is a word of the language",
                "worker Ada { sick: day 5 }                                     | time away is written `leave`",
                "worker Ada { Annual leave: day 5 }                             | time away is written `leave`",
                "worker Ada { joins: day 5 }                                    | is written `employed`",
                "worker Ada { employed: day 5.. };worker ada { on: day 2 }      | 2027-03-02 cannot be both on and not employed",
                "worker Ada { on: day 2 };worker ada { employed: day 5.. }      | 2027-03-02 cannot be both on and not employed",
                "worker Ada { employed: day 5.. };worker ada { employed: mon }  | `employed` is given twice"
            })
    void reportsOneError(String statements, String message) {
        for (Reading reading : both(statements)) {
            assertThat(Specs.messages(reading)).singleElement().asString().contains(": error: ", message);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"requests { first mon: 1 }", "requests { 2027-03-01..: 1, 2 }", "dates h: ..2027-03-01"})
    void someDaysNeedDates(String line) {
        assertThat(Specs.messages(Specs.reading("days 7\nworkers 2\n" + line)))
                .singleElement()
                .asString()
                .contains("this roster has no dates");
    }

    @Test
    void namesWithoutADayInTheRosterAreNoFaultAndStayApart() {
        Roster roster = Specs.roster(
                HEAD
                        + "dates a: 2027-12-25\ndates b: 2027-12-26\nrequests { a: 1 }\nbounds {\ntotal on during a: ..1\ntotal on during b: 0\n}");

        assertThat(ada(roster).bounds()).hasSize(2);
    }

    @Test
    void rangesAreDealtOutFromTheWeekendAndUpToAnOpenEnd() {
        String head = "days 7\nworkers 9\nweekend fri..sat\n";

        assertThat(Specs.requests(Specs.roster(head + "requests {\nweekdays: 1, 2, 3, 4, 5\nweekends: 6, 7\n}")))
                .isEqualTo("2 3 4 5 6 7 1");
        assertThat(Specs.requests(Specs.roster(head + "requests { ..day 2, day 6..: 1, 2, 3, 4 }")))
                .isEqualTo("1 2 - - - 3 4");
        assertThat(Specs.requests(SpecReader.parse(
                                head + "requests from t.csv",
                                Path.of("w.roster"),
                                "w.roster",
                                Map.of("t.csv", "Day,Required\nWeekdays,3\nWeekend,1"))
                        .roster()))
                .isEqualTo("3 3 3 3 1 1 3");
    }

    @Test
    void theWordsOfTheNewFormsStayFreeInNamesAndPaths() {
        Roster roster = Specs.roster(
                "days 7\nworkers First, Weekend,\nLast Sheet, Employed\ngroup weekend: First\nshifts { First: 8h }\nworker Weekend { First: mon }");

        assertThat(roster.staff().names()).containsExactly("First", "Weekend", "Last Sheet", "Employed");
        assertThat(SpecReader.parse(
                                "days 1\nworkers 1\nrequests from sheet for weekend.csv column for sheet",
                                Path.of("w.roster"),
                                "w.roster",
                                Map.of("sheet for weekend.csv", "day,for sheet,other\n1,1,2"))
                        .diagnostics())
                .isEmpty();
    }

    @Test
    void daysOutsideEmployedAreLeaveThatIsNotShown() {
        WorkerRules rules =
                ada(Specs.roster(HEAD + "worker Ada {\nemployed: 2027-03-17..\nleave: day 15..18\non: mon\n}"));

        assertThat(Specs.days(rules.leave())).isEqualTo("1-18");
        assertThat(Specs.days(rules.shownLeave())).isEqualTo("17-18");
    }

    @Test
    void anEditorIsOfferedNamesAndOrdinals() {
        assertThat(Specs.reading(HEAD + "dates bank holidays: mon\nworker Ada {\n  off: \n}")
                        .expectedAt(5, 8))
                .contains("bank holidays", "first", "last", "weekends");
        assertThat(Specs.reading(HEAD + "worker Ada {\n  \n}").expectedAt(4, 3)).contains("employed");
        assertThat(Specs.reading(HEAD + "\n").expectedAt(3, 1)).contains("dates", "weekend");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-04-27..",
                "2027-02-20..",
                "..2027-03-03",
                "..2027-06-01",
                "day 59..",
                "..day 3",
                "h",
                "last mon",
                "weekends",
                "weekdays, h"
            })
    void aRepairFreesJustItsDay(String days) {
        for (Reading reading : both("weekend thu..fri;dates h: day 1..2, day 61;worker Ada { leave: " + days + " }")) {
            WorkerRules rules = ada(reading.roster());
            int[] leave = rules.leave().stream().toArray();
            for (int day : new int[] {leave[0], leave[1], leave[leave.length - 1]}) {
                List<Edit> edits =
                        SpecEditor.edits(reading, List.of(new Change.FreeDay(0, day, rules.fixedByDay(61)[day])));
                Reading edited = SpecEditor.reread(reading, edits);

                assertThat(Specs.messages(edited)).as("%s", edits).isEmpty();
                assertThat(ada(edited.roster()).leave())
                        .as("%s", edits)
                        .isEqualTo(rules.leave().without(day));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-26~2027-03-29~2027-12-25                                      |                     | 26 29",
                "Bank holidays~Date~26/03/2027~05/04/2027                              |                     | 26 36",
                "2027-03-26,Good Friday~2027-03-29,Easter Monday                       |                     | 26 29",
                "Holiday;Day;Date~Good Friday;Fri;26 March 2027~May Day;Mon;3 May 2027 |                     | 26",
                "Name,From,To~Easter,2027-03-29,2027-04-02~Inset,2027-04-12,           |                     | 29-33 43",
                "Name,Start,Back~Easter,2027-03-29,2027-04-02                          |                     | 29-32",
                "Year,Month,Day,Name~2027,3,26,Good Friday                             |                     | 26",
                "Day~3~5                                                               |                     | 3 5",
                "Date,Region~2027-03-17,NI~2027-03-26,All                              | where Region is All | 26",
                "Name,Date,Observed~Fest,2027-03-06,2027-03-08                         | column Observed     | 8",
                "Name,Date,Observed~Fest,2027-03-06,2027-03-08                         |                     | it has days in `Date`, `Observed`",
                "2027-03-26~2027-03-32                                                 |                     | there is no date `2027-03-32`",
                "Date~03/04/2027                                                       |                     | these dates are ambiguous",
                "Date,Name~2026-12-25,Christmas                                        |                     | has no day in 2027",
                "Date,Name                                                             |                     | warning: `h.csv` has no day in it",
                "Name,Note~Easter,soon                                                 |                     | has no column of days"
            })
    void readsATableOfDays(String table, String options, String expected) {
        String text =
                HEAD + "dates h from \"h.csv\" " + (options == null ? "" : options) + "\nworker Ada { leave: h }\n";
        Map<String, String> tables = Map.of("h.csv", table.replace('~', '\n'));
        for (Reading reading : List.of(
                SpecReader.parse(text, Path.of("w.roster"), "w", tables),
                SpecReader.parse(yaml(text), Path.of("w.roster.yaml"), "w", tables))) {
            if (expected.matches("[-\\d ]+")) {
                assertThat(Specs.messages(reading)).isEmpty();
                assertThat(Specs.days(ada(reading.roster()).leave())).isEqualTo(expected);
            } else {
                assertThat(Specs.messages(reading)).singleElement().asString().contains(expected);
            }
        }
    }
}
