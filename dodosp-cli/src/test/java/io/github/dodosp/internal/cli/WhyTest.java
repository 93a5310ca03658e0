package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhyTest {
    private static final String WARD = """
            days 2027-03-01..2027-03-03
            workers Ada, Ben, Cleo
            edges open
            shifts {
              Early: 07:00..15:00
              Night: 21:00..07:00
            }
            requests on Early { daily: 1 }
            requests on Night { daily: 1 }
            bounds { rest: 11h.. }
            worker Ada { prefer not Night: daily cost 4 }
            worker Cleo { leave: 2027-03-03 }
            """;
    private static final String COMMITTED = """
            worker,2027-03-01,2027-03-02,2027-03-03
            Ada,Early,Early,Early
            Ben,Night,Night,Night
            Cleo,.,.,leave
            """;

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheWard() throws IOException {
        write("ward.roster", WARD);
        write("ward.lock.csv", COMMITTED);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Call why(String arguments) {
        return Call.in(folder, "why " + arguments);
    }

    @Test
    void itGivesTheCostAndTheCellsOfEachOtherValue() {
        Call call = why("~ward.roster ada 2027-03-01");

        assertThat(call.status()).isZero();
        assertThat(call.out())
                .contains("Ada has Early on Mon 1 Mar in", "Night: costs exactly 4 more.", "+4 added for line 11")
                .endsWith("""
                        Off: as good. The cost stays the same.
                          2 cells would change:
                            Ada: Mon 1 Mar Early to off
                            Cleo: Mon 1 Mar off to Early
                        """);
        assertThat(folder.resolve("ward.lock.csv")).hasContent(COMMITTED);
    }

    @Test
    void leaveAndACountRuleValuesOut() {
        assertThat(why("~ward.roster Cleo 3").out())
                .contains(
                        "Cleo has leave", "Early: no schedule allows it. It goes against line 12 (leave: 2027-03-03).");
        assertThat(why("--json ~ward.roster Ada 3").out())
                .contains("{\"value\":\"off\",\"finding\":\"impossible\",\"certificate\":{\"kind\":\"counting\"");
    }

    @Test
    void thePastStaysAsItIs() {
        assertThat(why("~ward.roster Ben 2").out()).contains("Early: as good.");
        assertThat(why("--from 2 ~ward.roster Ben 2").out()).contains("Early: no schedule allows it.");
    }

    @Test
    void aSavingThatDoesNotNeedTheCellIsToldApart() throws IOException {
        write(
                "ward.lock.csv",
                COMMITTED.replace("Ada", "X").replace("Ben", "Ada").replace("X", "Ben"));

        assertThat(why("~ward.roster Cleo 1").out())
                .contains("Night: cheaper, by exactly 12.", "with this cell unchanged, another costs 12 less.");
    }

    @Test
    void withoutAValidScheduleItAnswersAsCheckDoes() throws IOException {
        write("ward.lock.csv", COMMITTED.replace("Cleo,.", "Cleo,Night"));
        assertThat(why("~ward.roster Ada 1")).isEqualTo(Call.in(folder, "check ~ward.roster"));

        write("ward.roster", WARD.replace("daily: 1", "daily: 2"));
        assertThat(why("~ward.roster Ada 1"))
                .isEqualTo(Call.in(folder, "check ~ward.roster"))
                .extracting(Call::status)
                .isEqualTo(1);
    }

    @Test
    void aRotationCanStartAtAnotherLine() throws IOException {
        write(
                "ring.roster",
                "days 2\nworkers 2\nedges rotating\nrequests { daily: 1 }\nbounds { consecutive on: 2\nstarts on: mon }\n");

        assertThat(why("~ring.roster W1 1").out())
                .contains("It is the same rotation, with each worker 1 line further down. That changes 4 cells.");
    }

    @Test
    void theFewestWorkersStayAsMany() throws IOException {
        write("desk.roster", "days 7\nworkers minimal\nrequests { daily: 2.. }\n");

        assertThat(why("~desk.roster w2 3").out()).contains("W2 is on duty on day 3", "Off: no schedule allows it.");
        assertThat(why("~desk.roster W3 3").err()).contains("the workers are `W1` to `W2`");
        assertThat(why("~desk.roster W1 2027-03-01").err()).contains("this roster has no dates");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "~ward.roster Celo 1 | there is no worker `Celo`; did you mean `Cleo`?",
                "~ward.roster Ada 4 | `4` is not a day of this roster; give a date from 2027-03-01 to 2027-03-03",
                "~ward.roster Ada 2027-02-28 | `2027-02-28` is not a day of this roster",
                "~ward.roster Ada monday | `monday` is not a day of this roster",
                "--from 2 ~ward.roster Ada 1 | that day is past"
            })
    void aQuestionThatDoesNotFitIsRefused(String arguments, String message) {
        Call call = why(arguments);

        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains(message);
    }
}
