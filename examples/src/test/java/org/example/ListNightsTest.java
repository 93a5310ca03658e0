package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListNightsTest {
    private static final String SPEC = """
            days 3
            workers Ada, Ben
            shifts { Night: 22:00..06:00 }
            requests on Night { daily: 1 }
            worker Ada { off: day 2..3 }
            worker Ben { prefer off: daily cost 5 }
            """;

    @TempDir
    Path folder;

    /** All that it prints, on either stream. The API itself must add nothing. */
    private List<String> run(String spec) throws IOException {
        Path file = Files.writeString(folder.resolve("a.roster"), spec);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        try {
            System.setOut(new PrintStream(printed, true, UTF_8));
            System.setErr(System.out);
            ListNights.main(new String[] {file.toString()});
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        assertThat(folder.toFile().list()).containsExactly("a.roster");
        return printed.toString(UTF_8).lines().toList();
    }

    @Test
    void listsTheNightsAndTheCost() throws IOException {
        assertThat(run(SPEC)).containsExactly("Ada: [1]", "Ben: [2, 3]", "cost 10, the least possible");
    }

    @Test
    void listsTheRulesThatClashAndTheRepairs() throws IOException {
        assertThat(run(SPEC.replace("daily: 1", "daily: 2")))
                .contains("clashes: daily: 2", "clashes: off: day 2..3")
                .anyMatch(line -> line.startsWith("try: "));
    }

    @Test
    void theManualShowsThisProgram() throws IOException {
        assertThat(Path.of("../docs/java.md"))
                .content(UTF_8)
                .contains("```java\n" + Files.readString(Path.of("src/main/java/org/example/ListNights.java")) + "```");
    }
}
