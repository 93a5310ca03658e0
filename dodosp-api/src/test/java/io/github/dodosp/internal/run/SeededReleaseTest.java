package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.grack.nanojson.JsonObject;
import com.grack.nanojson.JsonParser;
import com.grack.nanojson.JsonParserException;
import com.grack.nanojson.JsonWriter;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.onoff.solve.OnOffSolver;
import io.github.dodosp.internal.recheck.ResultRechecker;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Seeded rosters with what the first release made of them: its result, and the fewest steps in which it decided each. The
 * file is never edited. A change in steps shows that an on/off solver takes another path, which no timed test could.
 */
class SeededReleaseTest {
    static Stream<JsonObject> cases() throws IOException, JsonParserException {
        List<JsonObject> cases = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/seeded-format-1.jsonl"))) {
            cases.add(JsonParser.object().from(line));
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void theSameMethodDecidesInTheSameSteps(JsonObject pinned) {
        Roster roster = SpecReader.parse(pinned.getString("spec"), Path.of("a.roster"), "a.roster")
                .roster();
        long steps = pinned.getLong("steps");
        Verdict verdict = OnOffSolver.solve(roster, steps, Deadline.never());
        String found = verdict instanceof Verdict.Feasible feasible
                ? "feasible " + feasible.method().word()
                : verdict instanceof Verdict.Infeasible infeasible
                        ? "infeasible " + infeasible.method().word()
                        : "undecided";
        JsonObject result = pinned.getObject("result");
        assertThat(found).isEqualTo(result.getString("status") + " " + result.getString("method"));
        if (steps > 0) {
            assertThat(OnOffSolver.solve(roster, steps - 1, Deadline.never())).isInstanceOf(Verdict.Undecided.class);
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void theStoredResultStillHolds(JsonObject pinned, @TempDir Path folder) throws IOException {
        String stored = JsonWriter.string(pinned.getObject("result"));
        Path spec = Files.writeString(folder.resolve("a.roster"), pinned.getString("spec"));
        Path result = Files.writeString(folder.resolve("a.json"), stored);
        RecheckResult review =
                ResultRechecker.review(spec.toString(), result.toString(), Duration.ofMinutes(1), FirstOpenDay.NONE);
        assertThat(review.standing())
                .isEqualTo(
                        stored.contains("\"kind\":\"search\"")
                                ? RecheckResult.Standing.UNCHECKED
                                : RecheckResult.Standing.HOLDS);
    }
}
