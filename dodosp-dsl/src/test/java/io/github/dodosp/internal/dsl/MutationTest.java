package io.github.dodosp.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.Diagnostic;
import java.util.List;
import java.util.Random;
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
        Random random = new Random(1);
        int rosters = 0;
        for (int round = 0; round < 5000; round++) {
            String text = mutate(random);
            Reading reading = Specs.reading(text);
            boolean failed = reading.diagnostics().stream().anyMatch(d -> d.severity() == Diagnostic.Severity.ERROR);
            assertThat(reading.roster() == null).as(text).isEqualTo(failed);
            for (Diagnostic diagnostic : reading.diagnostics()) {
                int width = (int) diagnostic.sourceLine().codePoints().count();
                assertThat(diagnostic.column()).as(text).isBetween(1, width + 1);
                assertThat(diagnostic.message()).as(text).doesNotContain("null", "EOF", "token", "\n");
            }
            rosters += failed ? 0 : 1;
        }
        assertThat(rosters).isBetween(100, 2500);
    }

    private static String mutate(Random random) {
        StringBuilder text = new StringBuilder(SPEC);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int cut = random.nextBoolean() ? 0 : random.nextInt(12);
            text.replace(at, Math.min(text.length(), at + cut), INSERTS.get(random.nextInt(INSERTS.size())));
        }
        return text.toString();
    }
}
