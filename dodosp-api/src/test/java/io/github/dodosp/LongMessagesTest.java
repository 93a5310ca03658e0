package io.github.dodosp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.support.Deadline;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Messages about rosters that are too large for a screen or for memory, or whose workers are unlike. */
class LongMessagesTest {
    private static final String SHIFTS = "shifts {\nDay: 8h\nNight: 10h\n}\n";
    private static final int WORKERS = 30;

    private static Result.Solved solved(String spec) {
        Roster roster = Objects.requireNonNull(
                SpecReader.parse(spec, Path.of("w.roster"), "w.roster").roster());
        return new Result.Solved(Engine.check(roster, true, Deadline.never()), false, List.of(), Duration.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"requests { daily: 17.. }\n", SHIFTS + "requests on Day { daily: 17.. }\n"})
    void manyUnlikeWorkersFitAScreenAndStillAddUp(String requests) {
        StringBuilder spec = new StringBuilder("days 28\nworkers " + WORKERS + "\n" + requests);
        for (int worker = 1; worker <= WORKERS; worker++) {
            spec.append("worker W" + worker + " { total on: .." + worker + " }\n");
        }
        Result.Solved solved = solved(spec.toString());
        String message = VerdictText.of("w.roster", solved);

        assertThat(message.lines()).hasSizeLessThanOrEqualTo(36);
        String sum = message.replaceAll("\\s+", " ").replaceFirst(".*at most: (.*? = \\d+), which is.*", "$1");
        List<int[]> terms = Pattern.compile("(\\d+) x (\\d+)")
                .matcher(sum)
                .results()
                .map(term -> new int[] {Integer.parseInt(term.group(1)), Integer.parseInt(term.group(2))})
                .toList();
        assertThat(terms.stream().mapToInt(term -> term[0]).sum()).as(message).isEqualTo(WORKERS);
        assertThat(sum)
                .endsWith(" = "
                        + terms.stream().mapToInt(term -> term[0] * term[1]).sum());
        assertThat(VerdictText.inFull("w.roster", solved))
                .contains("W1 works at most 1 day in all", "W14 works at most 14 days in all");
    }

    @Test
    void tooManyWorkersWithShiftsAreRefusedWithTheReason() {
        Result.Solved solved = solved("days 28\nworkers 1000000000\n" + SHIFTS + "requests on Day { daily: 2 }\n");

        assertThat(VerdictText.of("w.roster", solved)).contains("is undecided", "It is too large for");
    }

    @Test
    void aSumOverManyShiftsStillNamesItsDaysAndShifts() {
        StringBuilder shifts = new StringBuilder("shifts {\n");
        StringBuilder requests = new StringBuilder("}\n");
        for (int shift = 1; shift <= 20; shift++) {
            shifts.append("s" + shift + ": 8h\n");
            requests.append("requests on s" + shift + " {\nday 6: 1\nday 14: 1\n}\n");
        }

        String message = VerdictText.of(
                "w.roster", solved("days 14\nworkers 39\nbounds { weekends on: ..1 }\n" + shifts + requests));

        assertThat(message.lines()).hasSizeLessThanOrEqualTo(36);
        assertThat(message.replaceAll("\\s+", " "))
                .contains("On days 6 and 14, the requests need 40 shifts: 2 on s1 + 2 on s2 + ", " + 2 on s20.");
    }

    @Test
    void aNewWorkerWhoWouldBeUnlikeAllOthersIsSaidToBe() {
        String ward = "days 7\nworkers Ada, Ben\n" + SHIFTS + "requests on Day { daily: 1 }\n"
                + "worker Ada { total hours: ..16h }\n";

        assertThat(VerdictText.of("w.roster", solved(ward + "worker Ben { total on: ..2 }\n")))
                .contains("add 1 worker with only the common bounds, which makes 3");
        assertThat(VerdictText.of("w.roster", solved(ward + "bounds { total on: ..3 }\n")))
                .contains("add 1 worker, which makes 3");
    }

    @Test
    void manyShiftsAreCountedOnWholeDaysAndLeaveRoomForTheRepairs() {
        StringBuilder spec = new StringBuilder("days 2027-03-01..2027-03-14\nworkers 12\nshifts {\n");
        StringBuilder requests = new StringBuilder("}\nbounds { total on: ..7 }\n");
        for (int shift = 1; shift <= 10; shift++) {
            spec.append("s" + shift + ": 8h\n");
            requests.append("requests on s" + shift + " { daily: 1 }\n");
        }

        String message = VerdictText.of("w.roster", solved(spec.append(requests).toString()));

        assertThat(message.lines()).hasSizeLessThanOrEqualTo(36);
        assertThat(message.lines()
                        .filter(line -> line.contains(", at least"))
                        .map(line -> line.replaceAll(".*at least| +=.*", ""))
                        .distinct())
                .singleElement()
                .asString()
                .matches(" +1(   1)+");
        assertThat(message).contains("Any one of these changes", "add 8 workers", "(total on: ..12)");
    }
}
