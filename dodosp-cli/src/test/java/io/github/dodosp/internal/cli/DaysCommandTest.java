package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Named days, other weekends, {@code employed} and workbooks, from the spec to what the command prints and writes. */
class DaysCommandTest {

    private static final String NEWCOMER = """
            days 2027-03-01..2027-03-07
            workers Ada, Ben
            weekend thu..sat
            shifts { Day: 8h }
            leave counts 7h
            requests { daily: 1 }
            worker Ada { off: day 6.. }
            worker Ben {
              employed: 2027-03-05..
              leave: day 4..5
            }
            """;

    @TempDir
    Path folder;

    @Test
    void daysOutsideEmployedAreDrawnEmptyAndCountForNothing() throws IOException {
        Files.writeString(folder.resolve("a.roster"), NEWCOMER);

        Call call = Call.in(folder, "generate ~a.roster --out ~out --format csv,json,md");

        assertThat(call.status()).as(call.toString()).isZero();
        assertThat(folder.resolve("out/a.md"))
                .content()
                .contains("| Ben |  |  |  |  | lv | D | D |", "| Ben | 2 | 0 | 1 | 1 | 2 | 23h |");
        assertThat(folder.resolve("out/a.schedule.csv")).content().contains("Ben,.,.,.,.,leave,Day,Day");
        assertThat(folder.resolve("out/a.json")).content().contains("0000L11");
        assertThat(Call.in(folder, "generate ~a.roster").out()).containsPattern("Ben +lv +D +D");
    }

    @Test
    void aProofAndABrokenScheduleSayWhoIsNotEmployed() throws IOException {
        Files.writeString(folder.resolve("a.roster"), NEWCOMER + "requests { day 2: 2 }\n");
        assertThat(Call.in(folder, "check ~a.roster").out())
                .containsIgnoringWhitespaces("Ben is not employed on")
                .doesNotContain("out of the leave");

        Files.writeString(folder.resolve("a.roster"), NEWCOMER);
        Files.writeString(
                folder.resolve("a.lock.csv"),
                "worker,1,2,3,4,5,6,7\nAda,.,Day,Day,Day,Day,.,.\nBen,Day,.,.,.,.,Day,Day\n");
        assertThat(Call.in(folder, "check ~a.roster").out())
                .contains("Ben works on Mon 1 Mar, and is not employed then.");
    }

    @Test
    void aRepairOfASheetIsShownAndNotWritten() throws IOException {
        Path original = Path.of("../dodosp-dsl/src/test/resources/workbooks/ward.xlsx");
        Files.copy(original, folder.resolve("ward.xlsx"));
        Files.writeString(
                folder.resolve("a.roster"),
                "days 2027-03-01..2027-03-07\nworkers Ana Ruiz, Bo Lind\nleave from \"ward.xlsx\" sheet Leave\nrequests { wed: 2 }\n");

        String listed = Call.in(folder, "repair ~a.roster").out();
        Matcher repair = Pattern.compile("(\\d)\\. [^\\n]*out of the leave").matcher(listed);
        assertThat(repair.find()).as(listed).isTrue();
        assertThat(listed).contains("ward.xlsx[Leave]", "+Ana Ruiz,2027-03-04,2027-03-04,Approved");

        Call picked = Call.in(folder, "repair --pick " + repair.group(1) + " ~a.roster");
        assertThat(picked.status()).isNotZero();
        assertThat(picked.err()).contains("ward.xlsx[Leave], row 4", "does not write to a workbook");
        assertThat(folder.resolve("ward.xlsx")).hasSameBinaryContentAs(original);
    }
}
