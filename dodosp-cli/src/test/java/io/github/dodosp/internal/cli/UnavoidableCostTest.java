package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnavoidableCostTest {
    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheWard() throws IOException {
        Files.writeString(folder.resolve("ward.roster"), """
                days 2027-03-01..2027-03-14
                workers "<Ada>", Ben, Cleo
                shifts { Early: 07:00..15:00 }
                requests on Early { prefer daily: 2 cost 100 }
                bounds { weekends on: ..1 }
                worker "<Ada>" {
                  leave: wed
                  prefer Early: wed cost 3
                }
                """);
    }

    private String printed(String options) {
        return Call.in(folder, "generate " + options + "~ward.roster").out().replaceAll("\\s+", " ");
    }

    @Test
    void theMessageGivesEachReason() {
        assertThat(printed(""))
                .contains(
                        "By worker, <Ada>: 6; the team as a whole: 200.",
                        "By week, from Mon 1 Mar: ",
                        "Why none of this cost can be avoided: 200 because",
                        "need 8 shifts, and the workers can cover at most 6 (line 5). That is 2 short",
                        "6 because <Ada> cannot keep both \"leave: wed\" and \"prefer Early: wed cost 3\"")
                .doesNotContain("3 workers x 2");
        assertThat(printed("--verbose ")).contains("3 workers x 2 = 6 <Ada>, Ben and Cleo, by \"weekends on: ..1\"");
        assertThat(printed("--no-explain ")).contains("cost 206").doesNotContain("avoided");
    }

    @Test
    void thePageHasTheWorking() {
        printed("--out ~site ");

        assertThat(folder.resolve("site/ward.html"))
                .content()
                .contains("By worker", "<b>6</b> because &lt;Ada&gt; cannot keep", "<td>3 workers x 2<td>= <b>6</b>")
                .doesNotContain("<Ada>");
    }
}
