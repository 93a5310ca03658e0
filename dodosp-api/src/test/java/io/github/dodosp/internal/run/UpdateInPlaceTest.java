package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All that `update` does not own stays as it is. */
class UpdateInPlaceTest {
    /** Its only schedule is Ada X . X and Ben . X . */
    private static final String SPEC = "days 2027-03-01..2027-03-03|workers Ada, Ben|requests { daily: 1 }|"
            + "worker Ada { off: 2027-03-02 }|worker Ben { off: 2027-03-01, 2027-03-03 }|";

    private static final String DAYS = "2027-03-01,2027-03-02,2027-03-03";

    private Committed files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new Committed(folder);
    }

    /** In each, `[a/b]` is what the cell is before and after. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "worker,DAYS|Ada,X,[X/.],X|# Ben swapped|Ben,.,[./X],.|",
                "Approved by J. Smith 20 Feb,,,|# do not move Ben, ever|worker,DAYS|Ben,.,[./X],.|Ada,X,[X/.],X",
                "worker,DAYS,Phone,Note|Ada,X,[X/.],X,123,swap agreed|Ben,.,[./X],.,456,|",
                "worker,DAYS,|Ada,X,[X/.],X,swap agreed with Ben|Ben,.,[./X],.,|",
                "worker,DAYS|Ada,X,[X/.],X,\"two|lines, \"\"quoted\"\"\"|Ben,.,[./X],.|",
                "#,Name,2027-03-01,Note,2027-03-02,2027-03-03|#1,Ada,X,late,[X/.],X|#2,Ben,.,,[./X],.|",
                "\uFEFFsep=;\r|;Mo;Di;Mi\r|Name;1.3.27;2.3.27;3.3.27|ADA;1;[1/0];1\r;;;\r|ben;0;[0/1];0\r|Summe;1;1;1",
                "\"worker\",DAYS|\"Ada\",\"yes\",[\"yes\"/\"no\"],\"yes\"|\"Ben\",\"no\",[\"no\"/\"yes\"],\"no\"|",
                "worker,DAYS|Ada,x,[x/],x|Ben[/,,x]||Signed: the manager|Notes,,fire drill|Key: X on, . off|",
                "worker, 1, 2, 3|Ada, X, [X/-], X|Ben, -, [-/X], -|worker, 1, 2, 3|Needed, 1, 1, 1|",
                "Stand-in,Name,DAYS|Ben,Ada,X,[X/.],X|Ada,Ben,.,[./X],.|",
                "DAYS,Name|X,[X/.],X,Ada|.,[./X],.,Ben|",
                "worker,DAYS|# Ada,.,.,.|Ada,X,[X/.],X|Ben,.,[./X],.|Holiday,X,,|"
            })
    void onlyTheChangedCellsChange(String file) throws IOException {
        String both = file.replace("DAYS", DAYS);
        String cell = "\\[([^/]*)/([^]]*)]";
        files.with(SPEC, both.replaceAll(cell, "$1"));
        assertThat(files.update("")).contains("2 cells changed").doesNotContain("warning");
        assertThat(files.schedule()).isEqualTo(both.replaceAll(cell, "$2"));
        assertThat(files.check("")).contains("holds").doesNotContain("warning");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "2027-03-30;2027-03-31!2027-04-01",
                "30.03.2027;31.03.2027!01.04.2027",
                "30.3.27;31.3.27!1.4.27",
                "3/30/2027;3/31/2027!4/1/2027",
                "30-Mar;31-Mar!1-Apr",
                "Tue 30 Mar;Wed 31 Mar!Thu 1 Apr",
                "Tuesday, March 30th, 2027;Wednesday, March 31st, 2027!Thursday, April 1st, 2027",
                "30. März 2027;31. März 2027!1. April 2027",
                "2027-03-30 00:00:00;2027-03-31 00:00:00!2027-04-01 00:00:00",
                "20270330;20270331!20270401",
                "46476;46477!46478",
                "2027年3月30日;2027年3月31日!2027年4月1日",
                "30;31!1",
                "DI 30;MI 31!DO 1",
                "Day 1;Day 2!Day 3",
                "1;2!3"
            })
    void aNewDayIsHeadedLikeTheOthers(String headings, String next) throws IOException {
        files.with("days 3 from 2027-03-30|workers Ada|requests { daily: 1 }", "Name;" + headings + ";Note|Ada;X;X;a|");
        assertThat(files.update("")).doesNotContain("warning");
        assertThat(files.schedule()).isEqualTo("Name;" + headings + ";" + next + ";Note|Ada;X;X;X;a|");
    }

    @Test
    void headingsThatWouldBeMisreadAreWrittenOut() throws IOException {
        // The style of `Mrz` is not known, so 1 April would be headed as 1 March.
        files.with("days 2 from 2027-03-31|workers Ada|requests { daily: 1 }", "Name,31 Mrz|Ada,X|");
        assertThat(files.update("")).contains("update wrote out the headings");
        assertThat(files.schedule()).isEqualTo("Name,2027-03-31,2027-04-01|Ada,X,X|");
    }

    @Test
    void rowsAndColumnsMoveTogether() throws IOException {
        files.with(
                "days 2027-03-02..2027-03-04|workers Ada, Di|requests { daily: 2 }",
                "Rota,,,,|,Mon,Tue,Wed,|worker,DAYS,Total|Ada,X,X,X,3|Ben,X,X,X,3|Total,2,2,2,|Notes,,,drill,|end"
                        .replace("DAYS", DAYS));
        assertThat(files.update(""))
                .contains("totals in this column are out of date", "totals in this row are out of date")
                .contains("No longer in it: Ben", "Removed: 1 day outside the roster");
        assertThat(files.schedule())
                .isEqualTo("Rota,,,,|,Tue,Wed,Thu,|worker,2027-03-02,2027-03-03,2027-03-04,Total|Ada,X,X,X,3|Di,X,X,X,|"
                        + "Total,2,2,,|Notes,,drill,|end");
    }

    @Test
    void aNoteOutlivesItsRowAndItsDay() throws IOException {
        files.with(
                "days 2027-03-02..2027-03-03|workers Ada|requests { daily: 1 }",
                "worker," + DAYS + ",Note|Ada,X,X,X,|Ben,X,.,.,owes a shift|Notes,fire drill|");
        assertThat(files.update("")).contains("kept as a `#` row", "keeps its column for the note on line 4");
        assertThat(files.schedule())
                .isEqualTo("worker," + DAYS + ",Note|Ada,X,X,X,|# Ben,X,.,.,owes a shift|Notes,fire drill|");
        assertThat(files.update("")).contains("left as it is");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Lead A,Team B,DAYS|x,y,X,X,X!is not one of the workers",
                "One,Other,DAYS|Ada,Ben,X,.,X|Ben,Ada,.,X,.!the workers can be in `One` or in `Other`",
                "worker,2027-03-01,2027-03-02,2027-03-O3|Ada,X,.,X|Ben,.,X,.!a heading that is not a day",
                ",Tue,Wed,Thu|worker,DAYS|Ada,X,.,X|Ben,.,X,.!`Tue` is not the weekday of `2027-03-01`, which is Monday",
                "worker,DAYS|Ada,1,0,1|,0,1,0!this row has no name",
                "worker,DAYS|Ada,X,.,X|Ben,.,X,.|Max,X,.,.!Max has a row",
                "worker,DAYS|Ada,X,.,X|Ben,.,X,.|Cy,Y,N,Y!`Cy` is not one of the workers, and this row is taken for a note"
            })
    void whatCouldBeMisreadIsReported(String file, String message) throws IOException {
        assertThat(files.with(SPEC, file.replace("DAYS", DAYS)).check("")).contains(message);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "windows-1252,''"})
    void theEncodingStays(Charset charset, String mark) throws IOException {
        files.with("days 1|workers Zoë, René|requests { daily: 2 }");
        Files.writeString(files.lock, mark + "Café\r\nworker,1\r\nZoë,.\r\n", charset);
        files.update("");
        assertThat(files.lock).hasBinaryContent((mark + "Café\r\nworker,1\r\nZoë,X\r\nRené,X\r\n").getBytes(charset));
    }

    @Test
    void aStrayByteStays() throws IOException {
        files.with("days 1|workers Zoë, René|requests { daily: 2 }");
        String bytes = "worker,1,\nZoÃ«,.,café\nRenÃ©,.,\n";
        Files.writeString(files.lock, bytes, StandardCharsets.ISO_8859_1);
        files.update("");
        assertThat(Files.readString(files.lock, StandardCharsets.ISO_8859_1)).isEqualTo(bytes.replace('.', 'X'));
    }

    @Test
    void aNameThatTheEncodingLacksIsNotGarbled() throws IOException {
        files.with("days 1|workers Zoë, Łukasz");
        byte[] before = "worker,1\nZoë,.\n".getBytes(StandardCharsets.ISO_8859_1);
        Files.write(files.lock, before);
        assertThat(files.update("")).contains("cannot hold the name `Łukasz`; save it as UTF-8", "\"invalid\"");
        assertThat(files.lock).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({"Zoë,\uFEFF", "Zoe,''"})
    void aNewFileHasAByteOrderMarkWhereExcelNeedsOne(String name, String mark) throws IOException {
        files.with("days 1|workers " + name + "|requests { daily: 1 }").update("");
        assertThat(files.schedule()).isEqualTo(mark + "worker,1|" + name + ",X|");
    }

    @Test
    void aRosterWithMoreRowsThanCanBeReadIsRefused() throws IOException {
        assertThat(files.with("days 1|workers 250000").update("")).contains("above the limit of 250,000 rows");
        assertThat(files.lock).doesNotExist();
    }
}
