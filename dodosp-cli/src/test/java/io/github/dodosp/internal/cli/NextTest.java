package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NextTest {
    private static final String MARCH = """
            days 2027-03-01..2027-03-31
            workers Ada, Ben
            edges open
            requests { daily: 1 }
            bounds { consecutive on: 2..3 }
            """;

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    /** Its output, with a space for each line break. */
    private String passes(String line) {
        Call call = Call.in(folder, line);
        assertThat(call.status()).as(call.out() + call.err()).isZero();
        return call.out().replaceAll("\\s+", " ");
    }

    private String refusal(String line) {
        Call call = Call.in(folder, line);
        assertThat(call.status()).as(call.out()).isEqualTo(2);
        return call.err();
    }

    @Test
    void aFolderGoesOnMonthByMonthAndCommitsEachOnTheWay() throws IOException {
        write("ward.roster", MARCH);
        assertThat(passes("next ~"))
                .contains("ward.lock.csv: a new schedule", "Wrote ward-2027-04.roster for 2027-04-01..2027-04-30");
        passes("next ~");
        assertThat(read("ward-2027-05.roster"))
                .startsWith("days 2027-05-01..2027-05-31\ncontinues \"ward-2027-04.lock.csv\"\nworkers");
        assertThat(read("ward.roster")).isEqualTo(MARCH);
        passes("check ~");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ward-2027-04.roster", "ward-2027-04.roster.yaml", "ward-2027-04.lock.csv"})
    void noFileIsReplaced(String name) throws IOException {
        write("ward.roster", MARCH);
        write(name, "mine");
        assertThat(refusal("next ~ward.roster")).contains(name + " exists already");
        assertThat(read(name)).isEqualTo("mine");
        assertThat(folder.toFile().list()).hasSize(2);
        assertThat(passes("next --days 7 ~ward.roster easter")).contains("easter.roster for 2027-04-01..2027-04-07");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "next ~none.roster|no such file",
                "next ~|2 specs could go on",
                "next ~typo.roster|typo.roster:1:1: error",
                "next --days 0 ~ward.roster|from 1 to 20,000",
                "next ~ward.roster ~other/a.roster|has to be in the folder",
                "next ~ward.roster a.roster.yaml|has the syntax of"
            })
    void badUsageSaysWhatIsWrong(String line, String message) throws IOException {
        write("ward.roster", MARCH);
        write("typo.roster", "dasy 2\n");
        assertThat(refusal(line)).contains(message);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aSpecWithoutAScheduleHasNothingToGoOnFrom() throws IOException {
        write("ward.roster", MARCH.replace("daily: 1", "daily: 3"));
        assertThat(Call.in(folder, "next ~ward.roster").status()).isEqualTo(1);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aScheduleThatEndsEarlyMustBeUpdatedFirst() throws IOException {
        write("ward.roster", "days 3\nworkers Ada\n");
        write("ward.lock.csv", "worker,1,2\nAda,X,X\n");
        assertThat(refusal("next ~ward.roster")).contains("First run dodosp update");
    }

    @Test
    void theEncodingAndTheLineEndsStay() throws IOException {
        Files.writeString(folder.resolve("a.roster"), "days 7\r\nworkers Zoë\r\n", StandardCharsets.ISO_8859_1);
        passes("next ~a.roster");
        assertThat(Files.readString(folder.resolve("a-period-2.roster"), StandardCharsets.ISO_8859_1))
                .isEqualTo("days 7\r\ncontinues \"a.lock.csv\"\r\nworkers Zoë\r\n");
    }

    @Test
    void totalsAreWidenedOnlyWhereTheyLeaveNoSchedule() throws IOException {
        String april = MARCH.replace("2027-03-01..2027-03-31", "2027-04-01..2027-04-30");
        write("tight.roster", april.replace("consecutive on: 2..3", "total on: 15"));
        write("loose.roster", april.replace("consecutive on: 2..3", "total on: ..16"));
        assertThat(passes("next ~tight.roster")).contains("`total on: 15` is now 15..16");
        passes("check ~tight-2027-05.roster");
        passes("next ~loose.roster");
        assertThat(read("loose-2027-05.roster")).contains("total on: ..16");
    }

    @Test
    void aPeriodWithoutAScheduleIsWrittenAndCalledSo() throws IOException {
        write("ward.roster", MARCH + "worker Ada { leave: 2027-04-05..2027-04-12 }\n");
        assertThat(passes("next ~ward.roster")).contains("it has no schedule", "dodosp check ward-2027-04.roster");
    }

    @Test
    void aPeriodThatIsNotDecidedIsCalledSo() throws IOException {
        write("ward.roster", Files.readString(Path.of("../examples/src/main/rosters/ward.roster")));
        passes("update ~ward.roster");
        assertThat(passes("next --time-limit 1e-10 ~ward.roster")).contains("has found no schedule for it yet");
    }

    @Test
    void aRotationGoesOnOneLineFurther() throws IOException {
        write("a.roster", "days 2 from 2027-03-01\nworkers 3\nedges rotating\nrequests { daily: 1 }\n");
        write("a.lock.csv", "worker,2027-03-01,2027-03-02\nW1,X,.\nW2,.,X\nW3,.,.\n");
        passes("next ~a.roster b");
        assertThat(read("b.lock.csv")).isEqualTo("worker,2027-03-03,2027-03-04\nW1,.,X\nW2,.,.\nW3,X,.\n");
    }

    @Test
    void theFewestWorkersGoOn() throws IOException {
        write("a.roster", "days 7\nworkers minimal\nrequests { daily: 2 }\n");
        assertThat(passes("next ~a.roster b")).contains("`minimal` is now 2");
        passes("check ~b.roster");
    }

    @ParameterizedTest
    @CsvSource({"a.roster,leave from away.csv", "a.roster.yaml,leave from: away.csv"})
    void aTableIsNotReadAsOtherDays(String name, String statement) throws IOException {
        String colon = name.endsWith("yaml") ? ":" : "";
        write(name, "days" + colon + " 2027-03-01..2027-03-31\nworkers" + colon + " Ada, Ben\n" + statement + "\n");
        write("away.csv", "worker,date\nAda,04/03/2027\n");
        assertThat(passes("next ~" + name + " b")).contains("gets `dates day first`");
        passes("update ~" + name.replace("a.", "b."));
        assertThat(read("b.lock.csv")).doesNotContain("L");

        write("away.csv", "worker,1,2,3,4,5\nAda,,AL,,,\nBen,,,,,\n");
        assertThat(passes("next ~" + name + " c")).contains("line 3: " + statement);
        assertThat(read(name.replace("a.", "c."))).doesNotContain("away");
    }

    @Test
    void holidaysFromACalendarAndEmploymentGoOn() throws IOException {
        write("days.ics", """
                BEGIN:VCALENDAR
                VERSION:2.0
                BEGIN:VEVENT
                UID:1
                DTSTART;VALUE=DATE:20270302
                RRULE:FREQ=WEEKLY;COUNT=2
                SUMMARY:Closed
                END:VEVENT
                END:VCALENDAR
                """);
        write("a.roster", """
                days 2027-03-01..2027-03-07
                workers Ada, Ben
                weekend fri..sat
                dates closed from "days.ics"
                requests {
                  daily: 1
                  closed, weekends: 0
                }
                worker Ada { employed: ..day 5 }
                """);
        assertThat(passes("next ~a.roster b")).contains("employment has ended for Ada");
        assertThat(passes("generate --json ~b.roster")).contains("\"days\":\"1011001\"");
    }

    @Test
    void coverThatEndsWithThePeriodIsMissed() throws IOException {
        write("a.roster", "days 2 from 2027-03-01\nworkers 2\nrequests { 2027-03-01..2027-03-02: 1, 2 }\n");
        assertThat(passes("next ~a.roster")).contains("no day of the new period has a request");
    }
}
