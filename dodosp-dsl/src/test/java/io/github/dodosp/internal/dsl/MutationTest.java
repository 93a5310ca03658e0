package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import io.github.dodosp.internal.source.Diagnostic;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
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
    private static final int ROUNDS = Integer.getInteger("mutation.rounds", 3000);

    private static final List<String> YAML_INSERTS = List.of(
            "[", "]", "'", ": ", "- ", "? ", "\n  ", "\t", "\u00A0", "\u2028", "&a ", "*a", "!!", "!x ", "|", ">-",
            "\n---\n", "\n...\n", "%", "@", "~", "<<: ", "\\U", "\\x", "\"\"");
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

    @Test
    void neverThrows() {
        check(SPEC, INSERTS, Specs::reading);
    }

    @Test
    void neverThrowsForYaml() {
        check(YAML, Stream.concat(INSERTS.stream(), YAML_INSERTS.stream()).toList(), Specs::yaml);
    }

    private static void check(String spec, List<String> inserts, Function<String, Reading> reader) {
        Random random = new Random(1);
        int rosters = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutate(spec, inserts, random);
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
            rosters += failed ? 0 : 1;
        }
        assertThat(rosters).isBetween(ROUNDS / 50, ROUNDS / 2);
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
