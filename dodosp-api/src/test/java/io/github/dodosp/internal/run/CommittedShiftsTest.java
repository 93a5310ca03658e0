package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A committed schedule that names shifts, as {@code check} and {@code update} read and edit it. */
class CommittedShiftsTest {
    private static final String SHIFTS = "shifts {|Early: 07:00..15:00|Late: 14:00..22:00|}|";
    private static final String TEAM = "days 3|workers Ada, Ben|edges open|";
    private static final String ONE_EACH = "requests on Early { daily: 1 }|requests on Late { daily: 1 }|";
    private static final String LETTERS = "shifts {|E: 8h|L: 8h|}|";

    private final Committed ward;
    private final Path folder;

    CommittedShiftsTest(@TempDir Path folder) {
        this.folder = folder;
        ward = new Committed(folder);
    }

    @Test
    void namesAreMatchedAsWorkersAreAndLeftAsTheyAre() throws IOException {
        String file = "worker,1,2,3|Ada,early, LATE ,Late|Ben,'Late,Early,Early|";
        assertThat(ward.with(TEAM + SHIFTS + ONE_EACH, file).update(""))
                .contains(
                        "is left as it is",
                        "{\"worker\":\"Ada\",\"days\":\"111\",\"shifts\":[\"Early\",\"Late\",\"Late\"]}");
        assertThat(ward.schedule()).isEqualTo(file);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {"Erly/did you mean `Early`?", "E/did you mean `Early`?", "Twilight/no longer has, write `X`"})
    void anUnknownCellIsAnErrorAtItsPlace(String cell, String advice) throws IOException {
        assertThat(ward.with(TEAM + SHIFTS, "worker,1,2,3|Ada,.," + cell + ",.|Ben,.,.,.|")
                        .check(""))
                .contains("w.lock.csv:2:7: error: expected a shift (`Early` or `Late`)", advice);
    }

    @Test
    void aShiftsNameWinsOverAMark() throws IOException {
        assertThat(ward.with(TEAM + "shifts {|L: 8h|X: 8h|\"0\": 8h|}|", "worker,1,2,3|Ada,L,X,0|Ben,leave,.,-|")
                        .check(""))
                .contains("\"shifts\":[\"L\",\"X\",\"0\"]", "\"days\":\"000\",\"shifts\":[null,null,null]");
    }

    @Test
    void checkAsksWhichShiftUnlessThereIsOnlyOne() throws IOException {
        assertThat(ward.with(TEAM + SHIFTS, "worker,1,2,3|Ada,.,X,X|Ben,Late,.,.|")
                        .check(""))
                .contains("w.lock.csv:2:7: error: which shift does `Ada` have on day 2?", "2 cells", "run update");
        assertThat(ward.with(TEAM + "shifts { L: 8h }|", "worker,1,2,3|Ada,L,X,X|Ben,.,.,.|")
                        .check(""))
                .contains("holds", "\"shifts\":[null,\"L\",\"L\"]");
    }

    @Test
    void updateNamesTheOnlyShiftAndSpellsOutLeave() throws IOException {
        ward.with(TEAM + "shifts { L: 8h }|worker Ada { leave: day 1 }|", "worker,1,2,3|Ada,L,X,X|Ben,X,.,.|");
        assertThat(ward.update("")).contains("\"changes\":0");
        assertThat(ward.schedule()).isEqualTo("worker,1,2,3|Ada,leave,L,L|Ben,L,.,.|");
    }

    @Test
    void aLetterThatIsReadAsLeaveGetsAWarning() throws IOException {
        assertThat(ward.with(TEAM + SHIFTS, "worker,1,2,3|Ada,Early,L,.|Ben,.,.,.|")
                        .check(""))
                .contains(
                        "warning: `L` is read as leave, which `Ada` does not have on this day; for the shift, write `Late`");
    }

    @Test
    void updateChoosesShiftsForAFileFromBeforeThem() throws IOException {
        ward.with(
                TEAM + LETTERS + "worker Ada {|leave: day 1|only: L|}|worker Ben { only: E }|",
                "worker,1,2,3|Ada,L,X,X|Ben,X,.,X|");
        assertThat(ward.update("")).contains("\"changes\":0", "Shifts chosen for 4 days on");
        assertThat(ward.schedule()).isEqualTo("worker,1,2,3|Ada,leave,L,L|Ben,E,.,E|");
        assertThat(ward.update("")).contains("is left as it is");
    }

    @Test
    void updateChangesOnlyTheCellsThatItMust() throws IOException {
        ward.with(
                TEAM + SHIFTS + ONE_EACH + "worker Ada { not Early: day 3 }|",
                "Rota;;;|Name;1;2;3;Note;Late|Ada;early;early;early;keys;0|Ben;LATE;LATE;LATE;;3|Early;1;1;1|");
        assertThat(ward.update(""))
                .contains(
                        "2 cells changed",
                        "Ada now has Late instead of Early on day 3",
                        "Ben now has Early instead of Late on day 3",
                        "totals in this column are out of date")
                .doesNotContain("totals in this row");
        assertThat(ward.schedule())
                .isEqualTo(
                        "Rota;;;|Name;1;2;3;Note;Late|Ada;early;early;LATE;keys;0|Ben;LATE;LATE;early;;3|Early;1;1;1|");
    }

    @Test
    void aNewFileKeepsNamesAsTextAndReadsBack() throws IOException {
        ward.with(
                TEAM
                        + "shifts {|\"=1+1\": 8h|\"7-3\": 8h|\"a;b, c\": 8h|}|worker Ada {|\"=1+1\": day 1|\"7-3\": day 2|\"a;b, c\": day 3|}|worker Ben { leave: daily }|");
        assertThat(ward.update("")).contains("Commit it");
        assertThat(ward.schedule()).isEqualTo("worker,1,2,3|Ada,'=1+1,'7-3,\"a;b, c\"|Ben,leave,leave,leave|");
        assertThat(ward.check("")).contains("\"shifts\":[\"=1+1\",\"7-3\",\"a;b, c\"]");
    }

    @Test
    void aLeaversPastShiftsCountAsCover() throws IOException {
        ward.with(
                TEAM + SHIFTS + ONE_EACH + "worker Ada { only: Early }|",
                "worker,1,2,3|Ada,Early,Early,Early|Ben,.,.,.|Cy,Late,Late,Late|");
        assertThat(ward.update("3"))
                .contains(
                        "Ben now has Late on day 3",
                        "\"leavers\":[{\"worker\":\"Cy\",\"days\":\"110\",\"shifts\":[\"Late\",\"Late\",null]}]")
                .doesNotContain("broken in the past");
        assertThat(ward.schedule()).isEqualTo("worker,1,2,3|Ada,Early,Early,Early|Ben,.,.,Late|Cy,Late,Late,.|");
    }

    @Test
    void aFileWhoseOnlyShiftWouldBeReadAsLeaveIsNotWritten() throws IOException {
        String spec = "days 3|workers Ada|edges open|" + LETTERS + "bounds { only: L }|";
        String old = "worker,1,2,3|Ada,X,X,.|Cy,X,L,.|";
        assertThat(ward.with(spec, old).update("3"))
                .contains("update did not write this file", "`L` would then be read as leave");
        assertThat(ward.schedule()).isEqualTo(old);

        String advised = "worker,1,2,3|Ada,L,L,.|Cy,L,leave,.|";
        assertThat(ward.with(spec, advised).update("3")).contains("is left as it is", "\"shifts\":[\"L\",null,null]");
    }

    @Test
    void aForbiddenShiftIsNamed() throws IOException {
        assertThat(ward.with(TEAM + SHIFTS + "worker Ada { not Late: day 2 }|", "worker,1,2,3|Ada,.,Late,.|Ben,.,.,.|")
                        .check(""))
                .contains("Ada has Late on day 2, and is not to work Late");
    }

    @Test
    void aShiftThatTheEncodingCannotHoldIsRefused() throws IOException {
        ward.with("days 2|workers Zoë|shifts { \"早番\": 8h }|");
        Files.writeString(ward.lock, "worker,1,2\nZoë,X,.\n", StandardCharsets.ISO_8859_1);
        assertThat(ward.update("")).contains("cannot hold the name `早番`");
    }

    @Test
    void longNamesOfShiftsCanMakeAFileTooLarge() throws IOException {
        ward.with("days 1000|workers 400|shifts { " + "Long".repeat(12) + ": 8h }|requests { daily: 400 }|");
        assertThat(ward.update("")).contains("above the limit of 16 MB");
        assertThat(ward.lock).doesNotExist();
    }

    @Test
    void restHoldsAcrossTheJoinUnlessTheShiftIsUnknown() throws IOException {
        ward.with(
                TEAM + SHIFTS + "continues \"old.csv\"|bounds { prefer rest: 11h.. cost 7 }|",
                "worker,1,2,3|Ada,Early,.,.|Ben,Early,.,.|");
        Files.writeString(folder.resolve("old.csv"), "worker,1,2\nAda,.,Late\nBen,Late,X\n");
        assertThat(ward.check("")).contains("\"cost\":7,", "Ada has 9h of rest").doesNotContain("Ben has");
    }

    @Test
    void aViolatedScheduleIsShownWithItsShifts() throws IOException {
        ward.with(
                TEAM + SHIFTS + "bounds { rest: 11h.. }|requests on Late { prefer daily: 1 }|",
                "worker,1,2,3|Ada,Late,Early,.|Ben,.,.,.|");
        Result result = ward.run(SolveOptions.Goal.CHECK, "");
        StringWriter page = new StringWriter();
        Format.HTML.write(result, "", page);
        assertThat(page.toString()).contains("<td class=\"on shift s2 fault\">L!<td class=\"on shift s1 fault\">E!");
        assertThat(Committed.told(result)).contains("\"status\":\"violated\"", "\"cost\":2,");
    }
}
