package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever is done to a spec, it gives a roster or an error in plain words at a place that exists. */
class MutationTest {
    private static final String SPEC = """
            roster "Ward 7"
            days 2027-01-04..2027-01-31
            workers Ada, Ben,
              Chloé Roy
            edges open
            requests {
              daily: 1..2 # note
              sat..sun, wed: 1, ..2, 3..
            }
            bounds { total on: ..20 }
            group g: Ada, Ben
            bounds for g { on per week: 2 }
            worker Ada {
              leave: 2027-01-11..2027-01-15, day 3..4
              on: mon
              before: on 3
            }
            """;
    private static final String YAML = """
            roster: "Ward \\u0037"
            days: 2027-01-04..2027-01-31
            workers: &all [Ada, Ben, 'Chloé Roy']
            requests:
              daily: 1..2 # note
              sat..sun, wed: [1, ..2, 3..]
            bounds: {total on: ..20}
            group g: *all
            worker Ada: &a
              leave: >
                2027-01-11..2027-01-15,
                day 3..4
              on:
                - mon
            worker Ben:
              <<: *a
              before: on 3
            """;

    /** For a longer run, set {@code -Dmutation.rounds}. */
    private static final int ROUNDS = Integer.getInteger("mutation.rounds", 1500);

    private static final List<String> YAML_INSERTS = List.of(
            "[",
            "]",
            "'",
            ": ",
            "- ",
            "? ",
            "\n  ",
            "\t",
            "\u00A0",
            "\u2028",
            "dates ",
            "weekend ",
            "employed: ",
            "first ",
            " sheet ",
            " for ",
            "&a ",
            "*a",
            "!!",
            "!x ",
            "|",
            ">-",
            "\n---\n",
            "\n...\n",
            "%",
            "@",
            "~",
            "<<: ",
            "\\U",
            "\\x",
            "\"\"");
    private static final List<String> INSERTS = List.of(
            "{",
            "}",
            ",",
            ":",
            "..",
            ".",
            "\n",
            "\r",
            "\"",
            "“",
            "\\",
            "#",
            " ",
            "-",
            "0",
            "99999999999",
            "𠮷",
            "\uD800",
            "\u0000",
            "\uFFFF",
            " day ",
            " days ",
            " worker ",
            " to ",
            "1/2/2027",
            "daily",
            "");

    private static final String SHIFTS = """
            days 2027-01-04..2027-01-31
            workers Ada, Ben
            zone Europe/London
            shifts {
              Day: 07:00..15:00
              "On call": 21:30..07:30 counts 9h30
            }
            shift group all: Day, On call
            leave counts 7h30 during weekdays
            group g: Ada, Ben
            prefer apart: Ada, Ben cost 3
            requests on On call for g { prefer daily: 3 cost 20 under, 1 over }
            bounds {
              rest: 11h..
              hours in any 7 days: ..60h
              total all during sat, day 3: ..1
              longest off per week: 2..
              never: Day then not off or "On call"
              starts Day: wed
            }
            worker Ada {
              only: Day
              with: g
              Day: mon
              prefer not Day: wed cost 2
              before: off 2, On call 3
            }
            """;

    private static final String YAML_SHIFTS = """
            days: 28
            workers: [Ada, Ben]
            shifts: {Day: 8h, On call: 21:30..07:30}
            shift group all: [Day, On call]
            prefer apart:
              - [Ada, Ben cost 2]
              - Ada, Ben
            requests on On call:
              daily: 1
            worker Ada:
              never:
                - Day then On call
              On call: [mon]
              prefer Day: [mon cost 2, [tue, wed cost 3]]
              before: [Day 1, off 2]
            """;

    private static final List<String> SHIFT_INSERTS = List.of(
            " cost ",
            " cost 1",
            "prefer ",
            " then ",
            " not ",
            " or ",
            " on ",
            " for ",
            " from ",
            "h",
            "24:00",
            "9999999h",
            " with ",
            "shifts ",
            " under",
            "\"\"");

    @Test
    void neverThrowsWithShifts() {
        List<String> inserts =
                Stream.concat(INSERTS.stream(), SHIFT_INSERTS.stream()).toList();
        assertThat(Specs.reading(SHIFTS).diagnostics()).isEmpty();
        assertThat(Specs.yaml(YAML_SHIFTS).roster()).isNotNull();
        check(SHIFTS, inserts, Specs::reading, ROUNDS / 2, ROUNDS / 200);
        check(
                YAML_SHIFTS,
                Stream.concat(inserts.stream(), YAML_INSERTS.stream()).toList(),
                Specs::yaml,
                ROUNDS / 2,
                ROUNDS / 1000);
    }

    @Test
    void neverThrowsForTablesByShift() {
        String spec = "days 3\nworkers 5\nshifts {\nDay: 8h\nSun: 8h\n}\nrequests from t.csv";
        for (String table : List.of(
                "Weekday,Day,Sun min,Sun max\nMon,1,2,3\nTue,1,2,3\nWed,1,2,3\n",
                "day,shift,staff\n1,Day,2\n1,Sun,1\n2,Day,2\n2,Sun,1\n",
                "Shift,Mon,Tue,Wed\nDay,1,2,3\nSun,1..2,2,2\n")) {
            Random random = new Random(1);
            for (int round = 0; round < ROUNDS / 5; round++) {
                String text = mutate(table, INSERTS, random);
                Reading reading = assertDoesNotThrow(
                        () -> SpecReader.parse(spec, Path.of("w.roster"), "w.roster", Map.of("t.csv", text)), text);
                assertThat(reading.roster() == null)
                        .as(text)
                        .isEqualTo(reading.diagnostics().stream()
                                .anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR));
            }
        }
    }

    @Test
    void neverThrows() {
        check(SPEC, INSERTS, Specs::reading);
    }

    @Test
    void neverThrowsForYaml() {
        check(YAML, Stream.concat(INSERTS.stream(), YAML_INSERTS.stream()).toList(), Specs::yaml);
    }

    private static void check(String spec, List<String> inserts, Function<String, Reading> reader) {
        check(spec, inserts, reader, ROUNDS, ROUNDS / 50);
    }

    /** Some mutants must stay valid, or the later stages of reading would go untested. */
    private static void check(
            String spec, List<String> inserts, Function<String, Reading> reader, int rounds, int fewestValid) {
        Random random = new Random(1);
        int rosters = 0;
        for (int round = 0; round < rounds; round++) {
            String text = round % 4 == 0 ? withAWordReplaced(spec, random) : mutate(spec, inserts, random);
            Reading reading = assertDoesNotThrow(() -> reader.apply(text), text);
            boolean failed = reading.diagnostics().stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
            assertThat(reading.roster() == null).as(text).isEqualTo(failed);
            for (Diagnostic diagnostic : reading.diagnostics()) {
                int width = (int) diagnostic.sourceLine().codePoints().count();
                assertThat(diagnostic.column()).as(text).isBetween(1, width + 1);
                assertThat(diagnostic.message())
                        .as(text)
                        .doesNotContain("null", "EOF", "token", "scalar", "mapping", "\n");
            }
            if (round % 10 == 0) {
                int line = 1 + random.nextInt(20);
                int column = 1 + random.nextInt(30);
                assertDoesNotThrow(
                        () -> List.of(reading.symbols(), reading.comments(), reading.expectedAt(line, column)), text);
            }
            rosters += failed ? 0 : 1;
        }
        assertThat(rosters).isBetween(fewestValid, rounds / 2);
    }

    /** A word of the spec in the place of another, which leaves a valid spec far more often than a change of letters. */
    private static String withAWordReplaced(String spec, Random random) {
        List<MatchResult> words =
                Pattern.compile("\\w+").matcher(spec).results().toList();
        MatchResult old = words.get(random.nextInt(words.size()));
        return spec.substring(0, old.start())
                + words.get(random.nextInt(words.size())).group()
                + spec.substring(old.end());
    }

    static String mutate(String spec, List<String> inserts, Random random) {
        StringBuilder text = new StringBuilder(spec);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int cut = random.nextBoolean() ? 0 : random.nextInt(12);
            text.replace(at, Math.min(text.length(), at + cut), inserts.get(random.nextInt(inserts.size())));
        }
        return text.toString();
    }
}
