package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code repair}, on files as people save them. */
class RepairTest {
    private static final String TEAM =
            "days 2027-03-01..2027-03-02\nworkers Ada, Zoë\nedges open\nshifts {\n  Day: 07:00..19:00\n  Night: 19:00..07:00\n}\n";
    private static final String SHORT = "# Zoë's desk\ndays 2\nworkers 1 # for now\nrequests { daily: 2 }";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void listsEachRepairAsADiffAndChangesNothing() throws IOException {
        Path spec = write("a.roster", SHORT);

        Call call = Call.in(folder, "repair ~a.roster");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).endsWith("""
                1. line 3: add 1 worker, which makes 2

                --- a.roster
                +++ a.roster
                @@ -2,3 +2,3 @@
                 days 2
                -workers 1 # for now
                +workers 2 # for now
                 requests { daily: 2 }

                2. line 4: ask for 1 instead of 2 on days 1 and 2

                --- a.roster
                +++ a.roster
                @@ -3,2 +3,2 @@
                 workers 1 # for now
                -requests { daily: 2 }
                +requests { daily: 1..2 }

                To make the one with the number N:
                  dodosp repair --pick N a.roster
                """);
        assertThat(spec).hasContent(SHORT);
        assertThat(Call.in(folder, "check --from 1 ~a.roster").out()).endsWith("dodosp repair --pick N a.roster\n");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false, LF", "UTF-8, true, CRLF", "UTF-16LE, true, CRLF", "windows-1252, false, CR"})
    void aPickKeepsTheEncodingAndTheLineEnds(Charset charset, boolean mark, String ends) throws IOException {
        Function<String, byte[]> saved = text -> ((mark ? "\uFEFF" : "")
                        + text.replace("\n", ends.replace("CR", "\r").replace("LF", "\n")))
                .getBytes(charset);
        String text = "# Zoë\ndays 3\nworkers 1\nbounds { consecutive on: ..2 }\nrequests { daily: 1 }";
        Path spec = Files.write(folder.resolve("a.roster"), saved.apply(text));

        assertThat(Call.in(folder, "repair --pick 2 ~a.roster").status()).isZero();

        assertThat(new String(Files.readAllBytes(spec), charset))
                .containsPattern("requests \\{\\R  daily: 1\\R  day \\d: 0..1\\R}\\z");
        assertThat(Files.readAllBytes(spec)).startsWith(saved.apply(text.replace(" daily: 1 }", "\n  daily: 1\n")));
        assertThat(Call.in(folder, "check ~a.roster").status()).isZero();
    }

    @Test
    void aLineIsAddedAfterALastOneThatHasNoEnd() throws IOException {
        String text = TEAM + "requests on Night { daily: 1 }\nbounds { only: Day }";
        Path spec = write("a.roster", text);

        assertThat(Call.in(folder, "repair --pick 2 ~a.roster").status()).isZero();

        assertThat(Files.readString(spec)).isEqualTo(text + "\nworker Ada { only: Day, Night }");
    }

    @Test
    void twoShiftsInOneRowOfATableChangeTogetherAndItsDatesStay() throws IOException {
        write("a.roster", TEAM + "requests from \"cover.csv\" dates day first\n");
        Path table = write("cover.csv", "Date;Day;Night;Note\r\n01.03.2027;3;3;\"a; b\"\r\n02.03.2027;1;1;\r\n");
        Files.writeString(
                folder.resolve("a.roster"),
                "bounds { total Day: ..2 }\nworker Ada { only: Day }\nworker Zoë { only: Night }\n",
                StandardOpenOption.APPEND);

        Call call = Call.in(folder, "repair --pick 2 ~a.roster");

        assertThat(call.status()).as(call.err()).isZero();
        assertThat(Files.readString(table))
                .isEqualTo("Date;Day;Night;Note\r\n01.03.2027;1..3;1..3;\"a; b\"\r\n02.03.2027;1;1;\r\n");
        assertThat(Call.in(folder, "check ~a.roster").status()).isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "30 Mar 2027|2 Apr 2027|31 Mar 2027",
                "30/03/2027|02/04/2027|31/03/2027",
                "3/30/27|4/2/27|3/31/27",
                "30.03.|02.04.|31.03.",
                "Tue March 30th 2027|Fri April 2nd 2027|Wed March 31st 2027",
                "30. März 2027|2. April 2027|31. März 2027",
                "30-MAR-27|2-APR-27|31-MAR-27",
                "2027/03/30|2027/04/02|2027/03/31",
                "20270330|20270402|20270331",
                "46476|46479|46477"
            })
    void leaveThatIsSplitKeepsItsWayOfWritingDates(String first, String last, String before) throws IOException {
        write("a.roster", "days 2027-03-29..2027-04-04\nworkers Ada\nrequests { thu: 1 }\nleave from \"l.csv\"\n");
        Path table = write("l.csv", "Name,From,To\nAda," + first + "," + last + "\n");

        Call call = Call.in(folder, "repair --pick 3 ~a.roster");

        assertThat(table)
                .as(call.out() + call.err())
                .hasContent("Name,From,To\nAda," + first + "," + before + "\nAda," + last + "," + last + "\n");
        assertThat(Call.in(folder, "check ~a.roster").status()).isZero();
    }

    @Test
    void datesThatWouldBecomeAmbiguousAreWrittenYearFirst() throws IOException {
        write(
                "a.roster",
                "days 2027-03-01..2027-12-31\nworkers Ada\nrequests { 2027-03-13: 1 }\nleave from \"l.csv\"\n");
        Path table = write("l.csv", "Name,From,To\nAda,11/03/2027,13/03/2027\n");

        Call.in(folder, "repair --pick 3 ~a.roster");

        assertThat(table).hasContent("Name,From,To\nAda,2027-03-11,2027-03-12\n");
    }

    @Test
    void whereOneFileCannotBeWrittenNoneIsChanged() throws IOException {
        String text =
                "days 2\nworkers 1\nrequests from \"c.csv\"\nrequests { day 2: 0..1 }\ngroup g: W1\nrequests for g { day 2: 2 }\n";
        Path spec = write("a.roster", text);
        assertThat(write("c.csv", "day,need\n1,2\n2,1\n").toFile().setReadOnly())
                .isTrue();

        Call call = Call.in(folder, "repair --pick 1 ~a.roster");

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("cannot write c.csv", "No file has been changed.");
        assertThat(spec).hasContent(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pick 3 ~a.roster|there is no repair 3; this spec has repairs 1 to 2",
                "--pick 0 ~a.roster|pick takes the number of a repair",
                "--pick N ~a.roster|pick takes the number of a repair",
                "--pick 1 ~a.roster ~b.roster|both have repairs"
            })
    void aPickThatNamesNoOneRepairIsRefused(String arguments, String message) throws IOException {
        Path spec = write("a.roster", SHORT);
        write("b.roster", SHORT);

        Call call = Call.in(folder, "repair " + arguments);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
        assertThat(spec).hasContent(SHORT);
    }

    @Test
    void aSecondPickChangesNothing() throws IOException {
        Path spec = write("a.roster", SHORT);
        Call.in(folder, "repair --pick 1 ~a.roster");

        Call again = Call.in(folder, "repair --pick 1 ~a.roster");

        assertThat(again.status()).isZero();
        assertThat(again.out()).contains("has a schedule", "no file has been changed");
        assertThat(spec).hasContent(SHORT.replace("workers 1", "workers 2"));
    }

    @Test
    void aPastThatLeavesNoScheduleHasTheRepairsThatUpdateGives() throws IOException {
        write("a.roster", TEAM + "requests on Day { daily: 1 }\nbounds { rest: 11h.. }\nworker Ada { leave: day 2 }\n");
        Path lock = write("a.lock.csv", "worker,2027-03-01,2027-03-02\nAda,Day,Day\nZoë,Night,.\n");
        String committed = Files.readString(lock);
        assertThat(Call.in(folder, "update --from 2 ~a.roster").out())
                .endsWith("dodosp repair --from 2 --pick N a.roster\n");

        Call call = Call.in(folder, "repair --from 2 --pick 1 ~a.roster");

        assertThat(call.out()).endsWith("dodosp update --from 2 a.roster\n");
        assertThat(lock).hasContent(committed);
        assertThat(Call.in(folder, "update --from 2 ~a.roster").status()).isZero();
    }

    @Test
    void theNearestScheduleIsShownWithItsBreaksAndIsNeverWrittenAsASchedule() throws IOException, JsonParserException {
        write(
                "a.roster",
                TEAM + "requests on Day { daily: 1 }\nbounds { total Day: ..1 }\nworker Zoë { leave: daily }\n");

        Call call = Call.in(folder, "generate --out ~out --format csv,json,html,ics,xlsx ~a.roster");

        assertThat(call.status()).isEqualTo(1);
        assertThat(folder.resolve("out").toFile().list())
                .containsExactlyInAnyOrder("a.json", "a.html", "index.html", ".dodosp-manifest");
        JsonObject result = JsonParser.object().from(Files.readString(folder.resolve("out/a.json")));
        assertThat(result).containsEntry("status", "infeasible").doesNotContainKeys("schedule", "violations");
        assertThat(result.getObject("nearest").getArray("violations")).hasSize(1);
        assertThat(result.getObject("nearest").getArray("schedule").getObject(1))
                .containsEntry("days", "LL");
        assertThat(folder.resolve("out/a.html"))
                .content()
                .contains("The nearest schedule found is not valid", "fault\"")
                .doesNotContain("id=\"schedule\"");
        assertThat(Call.in(folder, "recheck ~a.roster ~out/a.json").status()).isZero();
        assertThat(Call.in(folder, "generate ~a.roster").out()).contains("NOT VALID", "! breaks a rule");
        assertThat(Call.in(folder, "check --json ~a.roster").out()).doesNotContain("nearest");
    }
}
