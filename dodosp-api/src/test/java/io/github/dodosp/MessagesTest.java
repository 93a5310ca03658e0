package io.github.dodosp;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.analysis.conflict.Conflicts;
import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.engine.Engine;
import io.github.dodosp.internal.engine.Solver;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.report.text.VerdictText;
import io.github.dodosp.internal.support.Deadline;
import io.github.dodosp.internal.verdict.Certificate;
import io.github.dodosp.internal.verdict.Outcome;
import io.github.dodosp.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Whole messages, one for each shape: {@code NAME.roster} beside {@code NAME.txt}. A name that starts with {@code size}
 * is sized, and one that starts with {@code unexplained} is not shrunk. One that starts with {@code shifts} has no repairs. {@code -Dsnapshots=write} writes the texts anew.
 */
class MessagesTest {
    private static final Path FOLDER = Path.of("src/test/resources/messages");

    static Stream<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".roster"))
                    .map(name -> name.replace(".roster", ""))
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    static String message(String name, String spec) {
        String file = name + ".roster";
        Reading reading = SpecReader.parse(spec, Path.of(file), file);
        Roster roster = Objects.requireNonNull(reading.roster(), () -> spec + reading.diagnostics());
        boolean sizing = name.startsWith("size");
        Outcome outcome = sizing
                ? Engine.size(roster, true, Deadline.never())
                : Engine.check(roster, !name.matches("(unexplained|shifts).*"), Deadline.never());
        if (name.startsWith("shifts") && outcome.verdict() instanceof Verdict.Infeasible found) {
            List<Certificate> conflicts = Conflicts.find(roster, found.certificate(), Solver.ANY, Deadline.never());
            Verdict first = new Verdict.Infeasible(conflicts.get(0), found.method());
            outcome = new Outcome(
                    roster,
                    first,
                    outcome.complexity(),
                    null,
                    conflicts.subList(1, conflicts.size()),
                    List.of(),
                    false);
        }
        return VerdictText.of(file, new Result.Solved(outcome, sizing, List.of(), Duration.ZERO)) + "\n";
    }

    private static String read(Path file) throws IOException {
        return Files.readString(file).replace("\r\n", "\n");
    }

    @ParameterizedTest
    @MethodSource("names")
    void readsAsItsSnapshot(String name) throws IOException {
        String message = message(name, read(FOLDER.resolve(name + ".roster")));
        Path snapshot = FOLDER.resolve(name + ".txt");
        if ("write".equals(System.getProperty("snapshots"))) {
            Files.writeString(snapshot, message);
        }
        assertThat(message).isEqualTo(read(snapshot));
        assertThat(message.lines()).hasSizeLessThanOrEqualTo(36).allMatch(line -> line.length() <= 100);
    }
}
