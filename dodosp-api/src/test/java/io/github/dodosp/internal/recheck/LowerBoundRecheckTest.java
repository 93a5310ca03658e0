package io.github.dodosp.internal.recheck;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.reference.TinyRoster;
import io.github.dodosp.internal.report.RecheckResult;
import io.github.dodosp.internal.report.file.JsonResult;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code recheck} makes of a stored lower bound: those that dodosp gives, and altered ones. */
class LowerBoundRecheckTest {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    /** Early wants 4 shifts and can get 2, so the least cost is 20. */
    private static final String SPEC = """
            days 2
            workers Ada, Ben
            shifts {
              Early: 8h
              Late: 8h
            }
            requests on Early { prefer daily: 2 cost 10 }
            bounds { total on: ..1 }
            """;

    /** Worked out by hand: at -10 a shift, the lines come to 2 x -10 and the requests to 2 x 20. */
    private static final String RESULT = """
            {'format':1,'file':'a.roster','status':'feasible','days':2,'workers':2,
             'schedule':[{'worker':'Ada','days':'10','shifts':['Early',null]},
                         {'worker':'Ben','days':'01','shifts':[null,'Early']}],
             'cost':20,'lowerBound':20,'optimal':true,
             'lowerBoundProof':{'scale':1,'tallies':[{'kinds':['Early']}],
               'split':{'worker':'Ada','day':1,'kinds':['Early']},
               'yes':{'prices':[[-10,-10]]},
               'no':{'split':{'tally':1,'day':2,'atMost':0},
                 'yes':{'prices':[[-10, -10]]},
                 'no':{'prices':[[-10,  -10]]}}}}
            """.replace("\n", "");

    @TempDir
    Path folder;

    private RecheckResult review(String spec, String json, Duration limit) throws IOException {
        return ResultRechecker.review(
                Files.writeString(folder.resolve("a.roster"), spec).toString(),
                Files.writeString(folder.resolve("a.json"), json).toString(),
                limit,
                FirstOpenDay.NONE);
    }

    private RecheckResult altered(String old, String now) throws IOException {
        assertThat(RESULT).containsOnlyOnce(old);
        return review(SPEC, RESULT.replace(old, now).replace('\'', '"'), LIMIT);
    }

    private static void assertIs(RecheckResult result, RecheckResult.Standing standing, String words) {
        String told = String.join(
                " ",
                Stream.concat(
                                result.findings().stream(),
                                result.diagnostics().stream().map(Diagnostic::message))
                        .toList());
        assertThat(result.standing()).as(told).isEqualTo(standing);
        assertThat(told).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'scale':1                      | 'scale':1                       | No schedule costs less.
            'lowerBound':20,'optimal':true | 'lowerBound':10,'optimal':false | No schedule costs less than 10.
            [[-10,-10]]                    | [[-9,-9]]                       | No schedule costs less.
            """)
    void aTrueBoundHolds(String old, String now, String finding) throws IOException {
        assertIs(altered(old, now), RecheckResult.Standing.HOLDS, finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'lowerBound':20,'optimal':true | 'lowerBound':21,'optimal':false       | comes to 20, and not to 21
            'lowerBound':20                | 'lowerBound':10                       | under optimal
            'optimal':true                 | 'optimal':false                       | under optimal
            'cost':20,                     | ``                                    | under optimal
            'cost':20,'lowerBound':20      | 'cost':10,'lowerBound':10             | costs 20, and not 10
            'scale':1                      | 'scale':4                             | comes to 10, and not to 20
            'scale':1                      | 'scale':0                             | scale
            'scale':1                      | 'scale':-1                            | scale
            'scale':1                      | 'scale':900000000000000000           | scale
            [[-10,-10]]                    | []                                    | comes to 0
            [[-10, -10]]                   | [[10,0]]                              | and not to 20
            [[-10,  -10]]                  | []                                    | comes to 0
            [[-10,-10]]                    | [[-900000000000000000,-10]]          | out of range
            [[-10,-10]]                    | [[900000000000000000,-10]]           | out of range
            [[-10,-10]]                    | [[-10,-10],[-10,-10]]                 | not for this spec
            [{'kinds':['Early']}]          | []                                    | not for this spec
            [{'kinds':['Early']}]          | [{'kinds':['Late']}]                  | not for this spec
            [{'kinds':['Early']}]          | [{'kinds':['Noon']}]                  | has no shift Noon
            [{'kinds':['Early']}]          | [{'kinds':['Early'],'workers':['Ada']}] | not for this spec
            [{'kinds':['Early']}]          | [{'kinds':['Early'],'less':'Ada'}]    | not for this spec
            [{'kinds':['Early']}]          | [{'kinds':['Early']},{'kinds':['Early']}] | not for this spec
            'worker':'Ada','day':1         | 'worker':'Cy','day':1                 | has no worker Cy
            'worker':'Ada','day':1         | 'worker':'Ada','day':0                | not for this spec
            'worker':'Ada','day':1         | 'worker':'Ada','day':3                | not for this spec
            'tally':1                      | 'tally':2                             | not for this spec
            'atMost':0                     | 'atMost':2147483646                   | not for this spec
            """)
    void anAlteredBoundFails(String old, String now, String finding) throws IOException {
        assertIs(altered(old, now), RecheckResult.Standing.FAILS, finding);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'lowerBoundProof'            | 'proof'                  | "lowerBoundProof" is missing
            'lowerBound':20              | 'lowerBound':'20'        | "lowerBound" is missing or is not a whole number
            'lowerBound':20,             | ``                       | "lowerBound" is missing
            'scale':1,                   | ``                       | "scale" is missing
            'tallies'                    | 'rows'                   | "tallies" is missing
            'yes':{'prices':[[-10,-10]]}, | ``                      | "yes" is missing
            'no':{'prices'               | 'other':{'prices'        | "no" is missing
            {'prices':[[-10,-10]]}       | {}                       | "prices" is missing
            [[-10,-10]]                  | [[-10]]                  | a price for each day
            [[-10,-10]]                  | [-10,-10]                | a price for each day
            [[-10,-10]]                  | [[-10,-9.5]]             | not a whole number
            [[-10,-10]]                  | [[-10,-99999999999999999999]] | not a whole number
            'atMost':0                   | 'atMost':4294967296      | "atMost" is too large
            'atMost':0                   | 'atMost':-900000000000000000 | "atMost" is too large
            """)
    void aMalformedProofIsBadInput(String old, String now, String message) throws IOException {
        assertIs(altered(old, now), RecheckResult.Standing.INVALID, message);
    }

    @Test
    void aProofThatIsNestedWithoutEndIsBadInput() throws IOException {
        String split = "{'split':{'tally':1,'day':1,'atMost':0},'yes':{'prices':[]},'no':";
        for (int depth : new int[] {1_001, 200_000}) {
            assertThat(altered("{'prices':[[-10,-10]]}", split.repeat(depth) + "{'prices':[]}" + "}".repeat(depth))
                            .standing())
                    .isEqualTo(RecheckResult.Standing.INVALID);
        }
    }

    @Test
    void aBoundFailsOnceTheSpecAllowsACheaperSchedule() throws IOException {
        assertIs(
                review(SPEC.replace("..1", "..2"), RESULT.replace('\'', '"'), LIMIT),
                RecheckResult.Standing.FAILS,
                "comes to 0, and not to 20");
    }

    @Test
    void withoutTimeABoundIsUnchecked() throws IOException {
        assertIs(
                review(SPEC, RESULT.replace('\'', '"'), Duration.ZERO),
                RecheckResult.Standing.UNCHECKED,
                "--time-limit");
    }

    @Test
    void everyBoundThatIsWrittenHoldsAndNoneHoldsAboveTheCost() throws IOException {
        Pattern figures = Pattern.compile("\"lowerBound\":(\\d+),\"optimal\":true");
        int raised = 0;
        for (int seed : TinyRoster.seeds(120)) {
            String spec = TinyRoster.of(seed).text();
            StringBuilder json = new StringBuilder();
            JsonResult.write(
                    LoadedSpec.read(Files.writeString(folder.resolve("a.roster"), spec), "a.roster")
                            .decide(SolveOptions.of(SolveOptions.Goal.GENERATE, LIMIT)),
                    new JsonResult.Options(true, false, ""),
                    json);
            if (json.indexOf("\"lowerBound\"") >= 0) {
                assertThat(review(spec, json.toString(), LIMIT).standing())
                        .as("%s%s", spec, json)
                        .isEqualTo(RecheckResult.Standing.HOLDS);
            }
            Matcher found = figures.matcher(json);
            if (found.find()) {
                long more = Long.parseLong(found.group(1)) + 1;
                assertIs(
                        review(spec, found.replaceFirst("\"lowerBound\":" + more + ",\"optimal\":false"), LIMIT),
                        RecheckResult.Standing.FAILS,
                        "The proof of its lower bound comes to");
                raised++;
            }
        }
        assertThat(raised).isGreaterThan(20);
    }
}
