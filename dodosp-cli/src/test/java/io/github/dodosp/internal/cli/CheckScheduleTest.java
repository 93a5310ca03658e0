package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckScheduleTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheSpec() throws IOException {
        Files.writeString(folder.resolve("ward.roster"), """
                days 2027-03-01..2027-03-03
                workers Ada, Ben
                edges open
                shifts {
                  Early: 07:00..15:00
                  Night: 21:00..07:00
                }
                requests on Early { daily: 1 }
                bounds { rest: 11h.. }
                """);
        Files.writeString(folder.resolve("ward.lock.csv"), "not read");
    }

    private Call check(String arguments) {
        return Call.in(folder, "check " + arguments);
    }

    @Test
    void aFileIsJudgedInPlaceOfTheCommittedSchedule() throws IOException {
        Path file = folder.resolve("march.csv");
        Files.writeString(
                file, "Date,Early,Night\n2027-02-28,Ada,\n2027-03-01,Ada,Ben\n2027-03-02,Ada,\n2027-03-03,Ben,\n");
        Call kept = check("--schedule ~march.csv ~ward.roster");
        assertThat(kept.status()).isZero();
        assertThat(kept.out()).contains("march.csv: this schedule of \"ward\" holds.");
        assertThat(kept.err()).isEmpty();

        Files.writeString(file, Files.readString(file).replace("02,Ada", "02,Ben"));
        Call broken = check("--schedule ~march.csv ~ward.roster");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out())
                .contains("breaks the rules in 1 place", "rest: 11h..")
                .doesNotContain("update");
        assertThat(check("--json --schedule ~march.csv ~ward.roster").out()).contains("\"status\":\"violated\"");
    }

    @Test
    void aWorkbookHasRealDatesMergedCellsAndSheetsToChooseFrom() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("march.xlsx"));
                Workbook book = new Workbook(out, "test", "1.0")) {
            fill(book.newWorksheet("Final"), "07:00-15:00");
            fill(book.newWorksheet("Draft"), "Twilight");
        }
        Call unnamed = check("--schedule ~march.xlsx ~ward.roster");
        assertThat(unnamed.status()).isEqualTo(2);
        assertThat(unnamed.err()).contains("`Final`, `Draft`", "--sheet \"Final\"");
        assertThat(check("--schedule ~march.xlsx --sheet Final ~ward.roster").out())
                .contains("march.xlsx[Final]: this schedule");
        assertThat(check("--schedule ~march.xlsx --sheet draft ~ward.roster").err())
                .contains("sheet `Draft`, cell B3: expected a shift");
    }

    /** Ada has one shift in a cell that is merged over the three days. */
    private static void fill(Worksheet sheet, String shift) {
        sheet.value(0, 0, "Ward 7");
        sheet.range(0, 0, 0, 3).merge();
        for (int day = 1; day <= 3; day++) {
            sheet.value(1, day, LocalDate.of(2027, 3, day));
            sheet.style(1, day).format("ddd d").set();
        }
        sheet.value(2, 0, "Ada");
        sheet.value(2, 1, shift);
        sheet.range(2, 1, 2, 3).merge();
        sheet.value(3, 0, "Ben");
        sheet.value(3, 2, "A/L");
    }

    @Test
    void badUsageIsRefused() throws IOException {
        assertThat(check("--sheet Final ~ward.roster").err()).contains("name the rota's file with --schedule");
        assertThat(check("--schedule ~none.csv ~ward.roster").err()).contains("none.csv", "there is no such file");
        Files.copy(folder.resolve("ward.roster"), folder.resolve("other.roster"));
        Call two = check("--schedule ~none.csv ~ward.roster ~other.roster");
        assertThat(two.status()).isEqualTo(2);
        assertThat(two.err()).contains("--schedule takes one spec");
    }
}
