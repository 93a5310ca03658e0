package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrintRosterTest {
    @Test
    void printsAScheduleAndAProof(@TempDir Path folder) throws IOException {
        Path over = Files.writeString(folder.resolve("over.roster"), "days 1\nworkers 1\nrequests { daily: 2 }\n");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        try {
            System.setOut(new PrintStream(out, true, UTF_8));
            System.setErr(new PrintStream(err, true, UTF_8));
            PrintRoster.main(new String[] {"src/main/rosters/ward.roster", over.toString()});
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }
        assertThat(out.toString(UTF_8)).contains("Maple Ward", "Amara").doesNotContain("no schedule");
        assertThat(err.toString(UTF_8)).contains("has no schedule", "1 is 1 short of 2");
    }

    @Test
    void theManualShowsThisProgram() throws IOException {
        assertThat(Path.of("../docs/java.md"))
                .content(UTF_8)
                .contains(
                        "```java\n" + Files.readString(Path.of("src/main/java/org/example/PrintRoster.java")) + "```");
    }
}
