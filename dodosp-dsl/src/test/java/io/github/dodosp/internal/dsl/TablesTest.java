package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.edit.SpecEditor;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Staff;
import io.github.dodosp.internal.model.basic.FixedDayRule;
import io.github.dodosp.internal.model.basic.Range;
import io.github.dodosp.internal.source.Edit;
import io.github.dodosp.internal.source.SourceRef;
import io.github.dodosp.internal.source.TableSummary;
import io.github.dodosp.internal.verdict.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a table is saved, it gives what the clean one does. */
class TablesTest {

    private static final String HEAD = "days 2027-01-04..2027-01-06\nworkers Ada, \"Roy, Chloé\", 007\n";

    @TempDir
    Path folder;

    private Reading read(String statements, String table) throws IOException {
        Files.writeString(folder.resolve("t.csv"), table.replace('|', '\n').replace('→', '\t'));
        return SpecReader.parse(HEAD + statements + "\n", folder.resolve("w.roster"), "in/w.roster");
    }

    private Roster roster(String statements, String table) throws IOException {
        Reading reading = read(statements, table);
        assertThat(reading.diagnostics()).isEmpty();
        return reading.roster();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "date,required|2027-01-04,1|2027-01-05,2|2027-01-06,1500|",
                "2027-01-04,1|2027-01-05,2|2027-01-06,1500",
                "\uFEFFsep=;\r|date;n\r|2027-01-06;1.500\r|\r|;\r|2027-01-04;1,0\r|2027-01-05;2\r|",
                "Ward 7, January|Week of,2027-01-04||date→n|2027-01-04→1.0|2027-01-05→2.00|2027-01-06→1,500",
                "Week of,2027-01-04|date,n|2027-01-04,1|2027-01-05,2|2027-01-06,1500",
                "Exported,2027-01-04||day,n|1,1|2,2|3,1500",
                "\"date\", \"n\"| \"2027-01-04\", \"1\"|\"2027-01-05\",\"2\"|\"2027-01-06\",\"1,500\"",
                ",date,n|0,2027-01-04,1|1,2027-01-05,2|2,2027-01-06,1500",
                ",,,|,date,n,|,2027-01-04,1,|,2027-01-05,2,|,2027-01-06,1 500,",
                "weekday,n,date,note|Mon,1,2027-01-04,\"two|lines\"|Tue,2,2027-01-05|Wed,1'500,2027-01-06,x",
                "day;n|1;1,0|2;2,0|3;1500,0",
                "n,Day|1,day 1|2,Day 2|1500,day 3",
                "1,1|2,2|3,1500|4,nonsense",
                "date,n|2027-01-04,1e0|2027-01-05,２|2027-01-06,1.500E+03",
                "date,n|46391,1|46392,2|46393,1500",
                "date,n|2027-01-04,1|# a note|date,n|2027-01-05,2|2027-01-05,2.0|2027-01-06,1500|Source: the ward",
                "date,min,max|2027-01-04,1,1|2027-01-05,2,2|2027-01-06,1500,1500",
            })
    void requestsInAnyLayout(String table) throws IOException {
        assertThat(Specs.requests(roster("requests from \"t.csv\"", table))).isEqualTo("1 2 1500");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027/1/#",
                "2027.01.0#",
                "2027010#",
                "0#/01/2027",
                "1/#/2027",
                "0#.01.2027",
                "#. 1. 2027",
                "0#-01-27",
                "1/#/27",
                "27-01-0#",
                "# Jan 2027",
                "0#-JAN-27",
                "#-Jan",
                "Jan #, 2027",
                "January #th, 2027",
                "#. Januar 2027",
                "# janv. 2027",
                "# de enero de 2027",
                "2027-Jan-0#",
                "2027年1月#日",
                "2027. 1. #.",
                "0#.01.",
                "2027-01-0#T00:00:00Z",
                "2027-01-0# 00:00",
                "2027-01-0#T08:30:00.000+01:00",
                "1/#/2027 12:00:00 AM",
                "1/#/27, 9:15\u202FPM",
                "2027-01-0# 00:00:00 UTC",
                "'2027-01-0#",
                "２０２７－０１－０#",
                "2027\u201101\u20110#"
            })
    void datesInAnySpelling(String spelling) throws IOException {
        String table = IntStream.of(4, 5, 6)
                .mapToObj(day -> '"' + spelling.replace("#", "" + day) + "\"," + day)
                .collect(Collectors.joining("|"));
        assertThat(Specs.requests(roster("requests from t.csv", table))).isEqualTo("4 5 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "!d;n|Mon 4 Jan 2027;1..2|Tuesday, January 5, 2027;..3|Mittwoch, 6. Januar 2027;4..!1..2 0..3 4..",
                "!d,Max,MIN|2027-01-04,2,1|2027-01-05,3,|2027-01-06,,4!1..2 0..3 4..",
                "!d,minimum|2027-01-04,1|2027-01-05,2|2027-01-06,3!1.. 2.. 3..",
                "as max!d,n|2027-01-04,1|2027-01-05,2|2027-01-06,3!0..1 0..2 0..3",
                "column \"b  B\" as min!d,a,B b|2027-01-04,9,1|2027-01-05,9,2|2027-01-06,9,3!1.. 2.. 3..",
                "!d;n|2027-01-04;2.000|2027-01-05;1.250|2027-01-06;3!2000 1250 3",
                "!d;n|2027-01-04;2.000|2027-01-05;0.000|2027-01-06;3!2 0 3",
                "!d;n|2027-01-04;2.000|2027-01-05;4,0|2027-01-06;1.000.000!2000 4 1000000",
                "!d;n|2027-01-04;2,000|2027-01-05;1,234.00|2027-01-06;1,23,456!2000 1234 123456",
            })
    void rangesAndNumbers(String options, String table, String expected) throws IOException {
        assertThat(Specs.requests(roster("requests from \"t.csv\" " + Objects.toString(options, ""), table)))
                .isEqualTo(expected);
    }

    @Test
    void anUnquotedPathOrHeadingMayHoldTheWordsOfOptions() {
        Reading reading = SpecReader.parse(
                HEAD + "requests from a, where is zone.csv column dates or not, and ignore as min\n",
                Path.of("w.roster"),
                "w.roster",
                Map.of("a, where is zone.csv", "day;x;dates or not, and ignore\n1;9;1\n2;9;2\n3;9;3\n"));
        assertThat(Specs.requests(reading.roster())).isEqualTo("1.. 2.. 3..");
    }

    @Test
    void aSummarySaysWhatBecameOfEachColumnAndRow() throws IOException {
        Reading reading = read(
                "leave from \"t.csv\" where \"Ward\" is 7",
                "Leave|Name,Ward,From,To,Status,Approver|Ada,7,2027-01-04,2027-01-05,Approved,007|Ada,7,2027-01-06,,Denied,"
                        + "|Zed,8,2027-01-06,,Approved,|Ada,7,2026-01-06,,Approved,");
        TableSummary summary = reading.tables().summaries().get(0);
        assertThat(summary.columns().stream().map(TableSummary.Column::use))
                .containsExactly("worker", "where", "first", "last", "status", "");
        assertThat(summary.taken()).containsExactly(new TableSummary.Taken(3, "Ada", "2027-01-04..2027-01-05", null));
        assertThat(summary.skipped().stream().map(rows -> rows.lines() + " " + rows.reason()))
                .containsExactly(
                        "[1] a title or note",
                        "[2] the header",
                        "[4] `Status` is `Denied`",
                        "[5] left out by `where` on `Ward`",
                        "[6] outside the roster");
    }

    @Test
    void aTableAppliesWhereItStandsAndItsRowsAreRules() throws IOException {
        Reading reading = read(
                "requests { daily: 7 }\nrequests from \"t.csv\"\nrequests { wed: 9 }",
                "d,n||2027-01-05, 2|2027-01-06,3");
        assertThat(Specs.requests(reading.roster())).isEqualTo("7 2 9");
        assertThat(reading.roster().requests().at(1).source())
                .isEqualTo(new SourceRef("in/t.csv", 3, 1, "2027-01-05, 2"));
        assertThat(reading.inputs()).containsExactly(folder.resolve("w.roster"), folder.resolve("t.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "worker,first,last|Ada,2027-01-02,2027-01-05|\"Roy, Chloé\",2027-01-06,|'007,2027-01-04,2027-01-04",
                "ADA;2.1.2027;5.1.2027|Roy, Chloé;6.1.2027|007;4.1.2027|Left Us;13.3.2026",
                "Leave 2027||to→from→who→why|1/5/27→1/2/27→Ada→flu|→1/6/27→roy, chloé|1/4/27→1/4/27→007",
                "Asked,Name,Start,End|2026-11-01,Ada,2027-01-04,2027-01-05|2026-11-02,\"Roy, Chloé\",2027-01-06,|2026-11-02,007,2027-01-04,",
                "Ada,1,2|\"Roy, Chloé\",3|007,1",
            })
    void leaveInAnyLayout(String table) throws IOException {
        Staff staff = roster("leave from \"t.csv\"", table).staff();
        assertThat(IntStream.range(0, 3)
                        .mapToObj(
                                worker -> staff.cohortOf(worker).rules().leave().toString()))
                .containsExactly("{0, 1}", "{2}", "{0}");
    }

    @Test
    void aTableOfLeaveMayHaveNoRowsButAnEmptyFileIsDoubted() throws IOException {
        assertThat(roster("leave from \"t.csv\"", "worker,first,last|").staff().cohorts())
                .hasSize(1);
        assertThat(Specs.messages(read("leave from \"t.csv\"", "")))
                .singleElement()
                .asString()
                .contains("warning", "has no leave");
    }

    @Test
    void aRepairRewritesEveryRowOfItsDay() throws IOException {
        Reading reading =
                read("requests from \"t.csv\"", "d;n;note|4.1.2027;5;\"a|b\"|5.1.2027;1|6.1.2027;1|4.1.2027;5,0");
        List<Edit> edits = SpecEditor.edits(
                reading,
                List.of(new Change.WiderRequest(
                        0, null, reading.roster().requests().at(0), new Range(3, 5))));
        assertThat(edits)
                .containsExactly(
                        new Edit("in/t.csv", 2, 2, List.of("4.1.2027;3..5;\"a", "b\"")),
                        new Edit("in/t.csv", 6, 1, List.of("4.1.2027;3..5")));
        assertThat(Specs.requests(SpecEditor.reread(reading, edits).roster())).isEqualTo("3..5 1 1");
    }

    @Test
    void aRepairSplitsARowOfLeave() throws IOException {
        Reading reading =
                read("leave from \"t.csv\"\nworker Ada { off: tue }", "Ada,2027-01-01,2027-01-09,flu|Ada,2027-01-05");
        FixedDayRule line = reading.roster().staff().cohortOf(0).rules().fixed().get(1);
        List<Edit> edits = SpecEditor.edits(reading, List.of(new Change.FreeDay(0, 1, line)));
        assertThat(edits)
                .hasSize(3)
                .endsWith(
                        new Edit(
                                "in/t.csv",
                                1,
                                1,
                                List.of("Ada,2027-01-01,2027-01-04,flu", "Ada,2027-01-06,2027-01-09,flu")),
                        new Edit("in/t.csv", 2, 1, List.of()));
        assertThat(SpecEditor.reread(reading, edits)
                        .roster()
                        .staff()
                        .cohortOf(0)
                        .rules()
                        .fixedByDay(3)[1])
                .isNull();
    }
}
