package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code update --rebalance}. */
class RebalanceTest {
    private static final String SPEC = "days 6|workers A, B, C|requests { daily: 1 }|";
    private static final String WITHOUT_C = "worker,1,2,3,4,5,6|A,X,.,X,.,X,.|B,.,X,.,X,.,X|";

    @TempDir
    Path folder;

    private Committed files;

    @BeforeEach
    void start() {
        files = new Committed(folder);
    }

    private List<String> rows() throws IOException {
        return Files.readAllLines(files.lock).stream()
                .skip(1)
                .map(row -> row.substring(2).replace(",", ""))
                .toList();
    }

    private static long daysOn(String row) {
        return row.chars().filter(cell -> cell == 'X').count();
    }

    @Test
    void aNewcomerGetsNoShiftsUntilTheSharesAreEvenedOut() throws IOException {
        assertThat(files.with(SPEC, WITHOUT_C).update(""))
                .contains("C has no shifts, as that changes least", "--rebalance");
        assertThat(files.rebalance("")).contains("4 cells changed").doesNotContain("--rebalance", "warning");
        assertThat(rows()).allMatch(row -> daysOn(row) == 2);
        assertThat(files.rebalance("")).contains("left as it is");
    }

    @Test
    void aNewcomerWithARuleOfItsOwnGetsAShareAllTheSame() throws IOException {
        assertThat(files.with(SPEC + "worker C { never: on then on }", WITHOUT_C)
                        .rebalance(""))
                .doesNotContain("warning");
        assertThat(rows()).allMatch(row -> daysOn(row) == 2);
    }

    @Test
    void aNewcomerOutsideTheGroupsIsToldHowToGetAShare() throws IOException {
        String bounds = "|bounds for full { total on: ..4 }";
        assertThat(files.with(SPEC + "group full: A, B" + bounds, WITHOUT_C).rebalance(""))
                .contains("C still has no shifts", "Add the name to the group");
        assertThat(files.with(SPEC + "group full: A, B, C" + bounds, WITHOUT_C).rebalance(""))
                .doesNotContain("warning");
        assertThat(rows()).allMatch(row -> daysOn(row) == 2);
    }

    @Test
    void theAdviceToMendWarnsOfThePastUnlessThatIsGiven() throws IOException {
        assertThat(files.with(SPEC, WITHOUT_C).check("")).contains("If some are past, add --from DAY");
        assertThat(files.check("3")).contains("update --from 3").doesNotContain("If some are past");
    }

    @Test
    void aNewcomerOwesNothingForThePast() throws IOException {
        files.with(SPEC, WITHOUT_C).rebalance("4");
        assertThat(rows()).map(row -> row.substring(0, 3)).containsExactly("X.X", ".X.", "...");
        assertThat(daysOn(rows().get(2))).isEqualTo(1);
        assertThat(daysOn(rows().get(1))).isGreaterThanOrEqualTo(2);
    }

    @Test
    void sharesThatTheRulesForbidAreAWarning() throws IOException {
        assertThat(files.with(SPEC + "worker C { off: day 1..6 }", WITHOUT_C).rebalance(""))
                .contains("no schedule with even shares was found");
        assertThat(files.check("")).contains("holds");
    }

    /** One of three works on each of five weekdays, so a schedule is a number of five digits in base 3. */
    @Test
    void itMakesTheFewestChangesThatEvenOutTheDays() throws IOException {
        Random random = new Random(19);
        for (int round = 0; round < 25; round++) {
            int most = 1 + random.nextInt(3);
            List<String> before = schedule(random.nextInt(243));
            StringBuilder table = new StringBuilder("worker,1,2,3,4,5|");
            for (int worker = 0; worker < 3; worker++) {
                table.append((char) ('A' + worker))
                        .append(before.get(worker).replaceAll("(.)", ",$1"))
                        .append('|');
            }
            files.with(
                            "days 5|workers A, B, C|requests { daily: 1 }|bounds { consecutive on: .." + most + " }",
                            table.toString())
                    .rebalance("");

            List<List<String>> even = IntStream.range(0, 243)
                    .mapToObj(RebalanceTest::schedule)
                    .filter(rows -> rows.stream()
                            .allMatch(
                                    row -> daysOn(row) >= 1 && daysOn(row) <= 2 && !row.contains("X".repeat(most + 1))))
                    .toList();
            assertThat(even).contains(rows());
            assertThat(changes(before, rows()))
                    .as("%s", before)
                    .isEqualTo(even.stream()
                            .mapToLong(rows -> changes(before, rows))
                            .min()
                            .orElseThrow());
        }
    }

    private static List<String> schedule(int number) {
        String who = Integer.toString(243 + number, 3).substring(1);
        return Stream.of("0", "1", "2")
                .map(worker -> who.replace(worker, "X").replaceAll("[0-2]", "."))
                .toList();
    }

    private static long changes(List<String> before, List<String> after) {
        String first = String.join("", before);
        String second = String.join("", after);
        return IntStream.range(0, first.length())
                .filter(cell -> first.charAt(cell) != second.charAt(cell))
                .count();
    }
}
