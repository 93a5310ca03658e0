package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import io.github.dodosp.internal.recheck.ResultRechecker;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.file.Format;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cost of a schedule in text and in JSON, and what {@code recheck} makes of a stored one. */
class CostsTest {
    private static final String SPEC = "days 4|workers Ada, Ben|edges open|shifts {|Early: 8h|Late: 8h|}|"
            + "requests on Early { prefer daily: 2 cost 10 }|worker Ada { prefer not Late: day 1 cost 3 }|";
    private static final String SCHEDULE = "worker,1,2,3,4|Ada,Late,Early,Early,Early|Ben,.,.,.,Early|";

    private final Committed ward;
    private final Path stored;

    CostsTest(@TempDir Path folder) {
        ward = new Committed(folder);
        stored = folder.resolve("result.json");
    }

    private String json(SolveOptions.Goal goal, String from) throws IOException {
        StringWriter json = new StringWriter();
        Format.JSON.write(ward.run(goal, from), "", json);
        return json.toString();
    }

    private RecheckResult recheck(String json, String from) throws IOException {
        Files.writeString(stored, json);
        return ResultRechecker.review(
                ward.spec.toString(), stored.toString(), Duration.ofMinutes(1), FirstOpenDay.parse(from));
    }

    @Test
    void theTextHasTheDearestPlacesOfEachRule() throws IOException {
        assertThat(ward.with(SPEC, SCHEDULE).check("")).contains("""
                  This schedule has cost 43.
                     3 for wishes that are not granted
                    40 for line 8: prefer daily: 2 cost 10
                        0 are on Early on day 1; the least is 2.
                        1 is on Early on day 2; the least is 2.
                        And 1 more place.
                """);
    }

    @Test
    void theJsonHasEveryPlaceAndTheShiftOfAWish() throws Exception {
        ward.with(SPEC, SCHEDULE);
        JsonObject result = JsonParser.object().from(json(SolveOptions.Goal.GENERATE, ""));
        assertThat(result.getInt("cost")).isEqualTo(43);
        assertThat(result.getArray("costs"))
                .extracting(item -> ((JsonObject) item).getInt("cost"))
                .containsExactly(3, 20, 10, 10);
        assertThat(result.getArray("costs").getObject(0))
                .containsEntry("worker", "Ada")
                .containsEntry("firstDay", 1)
                .containsKeys("lastDay", "message", "rule");
        assertThat(result.getArray("deniedWishes").getObject(0))
                .containsEntry("shift", "Late")
                .containsEntry("on", false);
    }

    @Test
    void onlyAScheduleThatIsHandedOutOrCommittedHasACost() throws IOException {
        ward.with("days 2|workers Ada|requests { daily: 1 }|worker Ada { prefer off: daily }|");
        assertThat(ward.check("")).doesNotContain("cost");
        assertThat(ward.update("")).contains("has cost 2; no schedule costs less. It is all for wishes", "\"cost\":2,");
        assertThat(ward.check("")).contains("\"cost\":2,");
        assertThat(ward.with("days 2|workers Ada|").check("")).doesNotContain("cost");
    }

    @Test
    void workersWhoShareALineAreChargedByName() throws IOException {
        ward.with("days 2|workers 3|requests { daily: 3 }|bounds { prefer total on: ..1 }|");
        assertThat(json(SolveOptions.Goal.GENERATE, "")).contains("\"cost\":3,", "{\"cost\":1,\"worker\":\"W3\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            quoteCharacter = '`',
            value = {
                "format/format/HOLDS/It costs 43",
                "\"cost\":43/\"cost\":42/FAILS/costs 43, and not 42",
                "\"cost\":20/\"cost\":19/FAILS/add up to 42",
                "[\"Late\"/[\"Early\"/FAILS/costs 30, and not 43",
                "[\"Late\"/[\"Noon\"/FAILS/has Noon, which is not one of its shifts",
                "[\"Late\"/[null/FAILS/does not name a shift",
                "\"shifts\"/\"other\"/FAILS/does not name a shift"
            })
    void recheckWorksTheCostOutAgain(String old, String now, RecheckResult.Standing standing, String finding)
            throws IOException {
        ward.with(SPEC, SCHEDULE);
        RecheckResult result = recheck(json(SolveOptions.Goal.GENERATE, "").replace(old, now), "");
        assertThat(result.standing()).isEqualTo(standing);
        assertThat(String.join(" ", result.findings())).contains(finding);
    }

    @Test
    void aLeaversPastLowersTheCostInRecheckToo() throws IOException {
        ward.with(SPEC, SCHEDULE + "Cy,Early,.,.,.|");
        assertThat(recheck(json(SolveOptions.Goal.GENERATE, "2"), "2").findings())
                .contains("It costs 33, as the result says.");
    }

    @Test
    void theTextAndThePageTakeTheCostApartByRuleWorkerAndWeek() throws IOException {
        ward.with(
                "days 2027-03-06..2027-03-14|workers Ada, \"<Ben>\"|requests { prefer daily: 1.. cost 10 }|"
                        + "bounds { prefer total on: ..3 cost 100 }|worker \"<Ben>\" { prefer off: 2027-03-07 cost 3 }|",
                "worker,2027-03-06,2027-03-07,2027-03-08,2027-03-09,2027-03-10,2027-03-11,2027-03-12,2027-03-13,2027-03-14|"
                        + "Ada,.,.,X,X,X,X,.,.,.|<Ben>,.,X,.,.,.,.,X,.,.|");
        StringWriter page = new StringWriter();
        Format.HTML.write(ward.run(SolveOptions.Goal.GENERATE, ""), "", page);

        assertThat(ward.check("").replaceAll("\\s+", " "))
                .contains(
                        "This schedule has cost 133.",
                        "100 for line 4: prefer total on: ..3 cost 100",
                        "30 for line 3: prefer daily: 1.. cost 10",
                        "By worker, Ada: 100; <Ben>: 3; the team as a whole: 30.",
                        "By week, from Sat 6 Mar: 13; from Mon 8 Mar: 20; over longer periods: 100.");
        assertThat(page.toString())
                .containsSubsequence(
                        "Cost: 133",
                        "<b>100</b> for <code>prefer total on: ..3 cost 100</code>",
                        "<b>30</b> for <code>prefer daily: 1.. cost 10</code>",
                        "By worker",
                        "<b>100</b> Ada",
                        "<b>3</b> &lt;Ben&gt;",
                        "<b>30</b> the team as a whole",
                        "By week",
                        "<b>13</b> from Sat 6 Mar",
                        "<b>20</b> from Mon 8 Mar",
                        "<b>100</b> over longer periods");
    }

    @Test
    void theSharesOfManyWorkersStillAddUp() throws IOException {
        ward.with("days 2|workers 12|requests { daily: 12 }|bounds { prefer total on: ..1 cost 5 }|");

        assertThat(ward.update("").replaceAll("\\s+", " "))
                .contains("has cost 60;", "By worker, W1: 5; W2: 5; W3: 5; W4: 5; W5: 5; W6: 5; 5 more: 25; W12: 5.");
    }
}
