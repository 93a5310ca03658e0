package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Schedules whose headings are numbers from 1 to 31. Ana is on in the first column only, and may work on no day. */
class DayOfMonthTest {
    @TempDir
    Path folder;

    /** Spells out each `a..b`, and gives Ana a row that has work in the first or last column. */
    private static String table(String header, boolean last) {
        String headings = Pattern.compile("(\\d+)\\.\\.(\\d+)")
                .matcher(header)
                .replaceAll(range -> IntStream.rangeClosed(
                                Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(",")));
        String off = ",."
                .repeat((int) headings.substring(headings.lastIndexOf('|') + 1)
                                .chars()
                                .filter(sign -> sign == ',')
                                .count()
                        - 1);
        return headings + "|Ana" + (last ? off + ",X" : ",X" + off) + "|";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "31 from 2027-03-21!Name,21..31,1..20!works on Sun 21 Mar",
                "31 from 2027-03-21!Name,1..31!works on Sun 21 Mar",
                "7 from 2027-03-08!Name,8..14!works on Mon 8 Mar",
                "7 from 2027-03-08!Name,1..7!works on Mon 8 Mar",
                "7 from 2027-03-08!Name,14,13,12,11,10,9,8!works on Sun 14 Mar",
                "7 from 2027-03-03!Name,03,04,05,06,07,08,09!works on Wed 3 Mar",
                "3 from 2027-02-27!Name,Sat 27,Sun 28,Mon 1!works on Sat 27 Feb",
                "3 from 2027-02-27!Name,27th,28th,1st!works on Sat 27 Feb",
                "3 from 2027-02-27!Name,S,S,M|,27,28,1!works on Sat 27 Feb",
                "3 from 2027-03-01!Name,lun 1,mar 2,mié 3!works on Mon 1 Mar",
                "31 from 2027-04-21!Name,21..31,1..20!The schedule lacks Wed 21 Apr",
                "7 from 2027-03-08!Name,1..31!can be 2027-03-08..2027-04-07 (numbered days) or 2027-03-01..2027-03-31",
                "3 from 2027-02-27!Name,Fri 27,Sat 28,Sun 1!error: `Fri` is not the weekday of `Fri 27`",
                "3 from 2027-02-27!,Fri,Sat,Sun|Name,27,28,1!error: `Fri` is not the weekday of `27`",
                "31!Name,21..31,1..20!days of the month, and the roster has no dates"
            })
    void theRostersOwn(String days, String header, String told) throws IOException {
        Committed files = new Committed(folder)
                .with("days " + days + "|workers Ana|worker Ana { off: daily }", table(header, false));
        assertThat(files.check("")).contains(told);
    }

    /** Ana must work on the first day, and cannot if the last column is the day before it. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "2027-04-21!Name,21..31,1..20!\"infeasible\"",
                "2027-04-19!Name,21..31,1..20!\"feasible\"",
                "2027-04-25!Name,21..31,1..20!does not have 2027-04-24",
                "2027-04-01!Name,1..31!\"infeasible\"",
                "2027-03-15!Name,1..28!\"infeasible\"",
                "2027-03-29!Name,1..31!these headings are ambiguous",
                "2027-03-22!Name,Sat 20,Sun 21!\"infeasible\""
            })
    void anEarlierOne(String start, String header, String told) throws IOException {
        Files.writeString(folder.resolve("old.csv"), table(header, true).replace('|', '\n'));
        Committed files = new Committed(folder)
                .with("days 1 from " + start + "|workers Ana|requests { daily: 1 }|bounds { consecutive on: ..1 }|"
                        + "continues \"old.csv\"");
        assertThat(files.check("")).contains(told).doesNotContain("warning");
    }

    @Test
    void aSheetThatMarksNoLeaveIsLeftAsItIs() throws IOException {
        String sheet = table("Name,21..31,1..20", true);
        Committed files = new Committed(folder)
                .with("days 2027-03-21..2027-04-20|workers Ana|worker Ana { leave: 2027-03-21..2027-03-25 }", sheet);
        assertThat(files.update("")).contains("left as it is").doesNotContain("warning");
        assertThat(files.schedule()).isEqualTo(sheet);
    }
}
