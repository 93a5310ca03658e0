package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What `update` makes of a file in each layout, to the byte. A case is a spec, the file before, and the file after. */
class UpdateLayoutsTest {
    private final Committed files;
    private final Path folder;

    UpdateLayoutsTest(@TempDir Path folder) {
        this.folder = folder;
        files = new Committed(folder);
    }

    static Stream<Arguments> cases() throws IOException {
        try (InputStream in = UpdateLayoutsTest.class.getResourceAsStream("/layouts/updates.txt")) {
            return Pattern.compile("(?ms)^== (.*?)\n(.*?)^-- before ?(.*?)\n(.*?)^-- after\n(.*?)(?=^== |\\z)")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""))
                    .results()
                    .map(each -> Arguments.of(
                            Named.of(each.group(1), each.group(2)), each.group(3), each.group(4), each.group(5)));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void onlyWhatMustChangeDoes(String spec, String from, String before, String after) throws IOException {
        String told = files.with(spec, before).update(from);
        assertThat(Files.readString(files.lock)).as(told).isEqualTo(after);
        assertThat(files.check(from)).contains("holds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Date,Early,Twilight|2027-03-01,Ana,Bo|2027-03-02,Bo,Ana!expected a shift (`Early` or `Late`) for these names, but found `Twilight`",
                "Date,Early,Late|2027-03-01,Ana,Boo|2027-03-02,Bo,Ana!Boo has a row, and is not one of the workers",
                "Date,Early,Late|2027-03-01,Ana (sick),Bo|2027-03-02,Bo,Ana!`Ana` has both `Early` and leave",
                "Date,Early,Off|2027-03-01,Ana,Ana|2027-03-02,Bo,Ana!`Ana` has both `Early` and a day off",
                "Date,Name|2027-03-01,Ana|2027-03-02,Bo!which shift does `Ana` have on 2027-03-01? The schedule does not say",
                "Date,Name,Shift|2027-03-01,Ana,|2027-03-02,Bo,Late!`Ana` has no shift here, and is taken to be off",
                "Date,Name,Shift,Covers|2027-03-01,Ana,Early,Bo|2027-03-02,Bo,Late,!this column has workers' names, and is ignored",
                "Date,Name,Shift,Type|2027-03-01,Ana,Early,Holiday|2027-03-02,Bo,Late,!this row says `Holiday`, and is taken for work",
                "Date,Early,Doctor|2027-03-01,Ana,Zed|2027-03-02,Bo,Zed!this column names none of the workers, and is ignored",
                "Date,Ana,Bo|2027-03-01,Early,|2027-03-01,,Late!`2027-03-01` is given twice",
                "Date,Ana,Bo,Ana|2027-03-01,Early,,|2027-03-02,,Late,!`Ana` has two columns; the first is column B",
                "Ana,Early,Late|Name,2027-03-01,2027-03-02|Bo,,Late!this worker's row is above the header of days",
                "Name,Sun,Mon,Tue|Ana,,Early,|Bo,,,Late!so `Sun` can be 2027-02-28 or 2027-03-07",
                "Week commencing 8 March 2027|Name,Mon,Tue|Ana,Early,|Bo,,Late!The schedule lacks Mon 1 Mar",
                "February 2027|Name,1,2|Ana,Early,|Bo,,Late!the title says February 2027, but these headings are read as 2027-03-01",
                "Name,Mon,Tue|Ana,E,|Bo,,Late!A line `Key: E = Early` in the sheet says so"
            })
    void whatCouldBeMisreadIsReported(String file, String message) throws IOException {
        files.with("days 2 from 2027-03-01|workers Ana, Bo|shifts {|Early: 8h|Late: 8h|}|", file);
        assertThat(files.check("")).contains(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Week commencing,Mon,Tue,Wed,Thu,Fri|2027-03-01,Ana,Bo,Ana,Bo,Ana|2027-03-08,Bo,Ana,Bo,Ana,Bo|!`Bo` would work on 2027-03-06, and the header of its weeks has no Saturday; add that column",
                "Week commencing,Ana,Bo|2027-03-01,X,|2027-03-08,,X|!line 2 has one cell for 2027-03-01 to 2027-03-07, and `Bo` would not do the same",
                "2027,DAYS|January,Ana,Bo|February,Bo,Ana|!it has no row for the month of 2027-03-01"
            })
    void aLayoutThatCannotHoldTheScheduleSaysWhatToAdd(String layout, String message) throws IOException {
        String file = layout.replace(
                "DAYS", IntStream.rangeClosed(1, 31).mapToObj(Integer::toString).collect(Collectors.joining(",")));
        files.with("days 14 from 2027-03-01|workers Ana, Bo|worker Bo {|on: day 6|off: day 5|}|", file);
        assertThat(files.update("")).contains(message);
        assertThat(files.schedule()).isEqualTo(file);
    }

    @Test
    void leaveThatOnlyTheFileHasIsNotReplacedInSilence() throws IOException {
        files.with(
                "days 2 from 2027-03-01|workers Ana, Bo|requests { daily: 1 }|worker Ana { off: day 2 }",
                "Name,2027-03-01,2027-03-02|Ana,X,X|Bo,,A/L|Vacant shifts,X,|");
        assertThat(files.update("")).contains("update put `Bo` to work on 2027-03-02, which this file marked as leave");
        assertThat(files.schedule()).endsWith("Bo,,X|Vacant shifts,X,|");
    }

    @Test
    void aDoubtfulNameInAListIsSettledByAComment() throws IOException {
        String spec = "days 2 from 2027-03-01|workers Ana, Jan|requests { daily: 1 }|worker Ana { off: day 2 }";
        String list = "Date,Name|2027-03-01,Ana|2027-03-02,Jon|";
        assertThat(files.with(spec, list).update("")).contains("is `Jon` now `Jan`?", "add the line `# Jan`");
        files.with(spec, list + "# Jan|").update("");
        assertThat(files.schedule()).isEqualTo("Date,Name|2027-03-01,Ana|2027-03-02,Jan|# Jan|");
    }

    @Test
    void aRotaOfWeekdaysIsContinuedOverItsWeekend() throws IOException {
        Files.writeString(folder.resolve("old.csv"), "Name,Mon,Tue,Wed,Thu,Fri\nAna,,,,,X\n");
        String spec = "days 1 from 2027-03-08|workers Ana|edges open|continues \"old.csv\"|requests { daily: 1 }|";
        assertThat(files.with(spec + "bounds { consecutive off: 2.. }").check(""))
                .contains("\"feasible\"");
        assertThat(files.with(spec + "bounds { consecutive off: 3.. }").check(""))
                .contains("\"infeasible\"");
    }
}
