package io.github.dodosp.internal.dsl.rota;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rotas as people keep them, read without a spec. Each case is a file and, after `--`, what it says. */
class RotaReaderTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 1, 15);

    @TempDir
    Path folder;

    static Stream<Arguments> cases() throws IOException {
        try (InputStream in = RotaReaderTest.class.getResourceAsStream("/rotas/cases.txt")) {
            return Pattern.compile("(?ms)^== (.*?)\n(.*?)^-- (.*?)$")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", ""))
                    .results()
                    .map(each -> Arguments.of(Named.of(each.group(1), each.group(2)), each.group(3)));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRotaIsReadAsItWasMeant(String file, String meant) throws IOException {
        String read = read("rota.csv", file, null);
        if (meant.startsWith("error: ")) {
            assertThat(read).as(file).startsWith("error: ").contains(meant.substring("error: ".length()));
        } else {
            assertThat(read).as(file).isEqualTo(meant);
        }
    }

    @Test
    void theFirstDaySettlesWhatTheFileLeavesOpen() throws IOException {
        assertThat(read("rota.csv", "Name,03/04/2027\nAna,X", LocalDate.of(2027, 3, 4)))
                .startsWith("2027-03-04");
        assertThat(read("rota.csv", "Name,30,31,1\nAna,X,,X", LocalDate.of(2027, 8, 30)))
                .startsWith("2027-08-30");
        assertThat(read("rota.csv", "Name,Sat,Sun\nAna,X,X", LocalDate.of(2027, 3, 6)))
                .startsWith("2027-03-06");
        assertThat(read("rota.csv", "Name,1 Mar,2 Mar\nAna,X,X", LocalDate.of(2030, 3, 1)))
                .startsWith("2030-03-01");
    }

    @Test
    void aFormForAnyMonthEndsWithTheMonthInItsName() throws IOException {
        String days = IntStream.rangeClosed(1, 31).mapToObj(Integer::toString).collect(Collectors.joining(","));
        assertThat(read("rota-february-2027.csv", "Name," + days + "\nAna" + ",X".repeat(28), null))
                .isEqualTo("2027-02-01 | Ana:" + " X".repeat(28));
    }

    @Test
    void whatWasAssumedIsSaid() throws IOException {
        Path file = Files.writeString(
                folder.resolve("rota.csv"), "Ward 7\nName,5 Mar,8 Mar\nNurses\nAna,E,R\nBo,AL,E\nBo.,E,E\n");
        Rota rota = RotaReader.read(file, "rota.csv", null, new RotaReader.Hints(null, TODAY), new ArrayList<>());
        assertThat(rota.title()).isEqualTo("Ward 7");
        assertThat(String.join("\n", rota.notes()))
                .contains(
                        "does not name its year, and is taken to start on 2027-03-05",
                        "not taken for workers: `Nurses`",
                        "`R` is read as a day off",
                        "`AL` is read as leave",
                        "`Bo` and `Bo.` are taken for two people",
                        "leaves out 2 days");
    }

    private String read(String name, String text, LocalDate firstDate) throws IOException {
        List<Diagnostic> found = new ArrayList<>();
        Rota rota = RotaReader.read(
                Files.writeString(folder.resolve(name), text),
                name,
                null,
                new RotaReader.Hints(firstDate, TODAY),
                found);
        if (!found.isEmpty()) {
            return found.stream()
                    .map(each -> each.severity().word() + ": " + each.message())
                    .collect(Collectors.joining("\n"));
        }
        StringJoiner told = new StringJoiner(" | ");
        told.add(String.valueOf(
                rota.firstDate() != null
                        ? rota.firstDate()
                        : rota.firstWeekday() != null ? rota.firstWeekday() : "no dates"));
        for (Rota.Worker worker : rota.workers()) {
            told.add(worker.name() + ": "
                    + worker.cells().stream().map(cell -> word(rota, cell)).collect(Collectors.joining(" ")));
        }
        if (!rota.times().isEmpty()) {
            told.add(new TreeMap<>(rota.times())
                    .entrySet().stream()
                            .map(times ->
                                    times.getKey() + "=" + times.getValue().text())
                            .collect(Collectors.joining(" ")));
        }
        return told.toString();
    }

    private static String word(Rota rota, int cell) {
        return cell == Rota.LEAVE
                ? "leave"
                : cell == Rota.OFF
                        ? "."
                        : rota.shifts().isEmpty() ? "X" : rota.shifts().get(cell - 1);
    }
}
