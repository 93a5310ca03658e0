package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Random sheets, for which the file after an update can be told in advance. */
class UpdateRoundTripTest {
    private static final List<String> NAMES = List.of(
            "Ada",
            "<<<<<<< HEAD",
            "=======",
            ">>>>>>> x",
            "# one",
            "sep=;",
            "total",
            "2027-03-01",
            "worker",
            "'t Hart",
            "Ruiz, Eva",
            "a;b;c",
            "=1+1",
            "12",
            "X",
            "Mon",
            "Zoë",
            "李明",
            "Notes",
            "tail\u200B",
            "say \"hi\"");
    private static final List<String> NOTES = List.of("", "late", "\"a, b; c\"", "\"two\nlines\"", " café ", "7 h");
    private static final List<List<String>> MARKS = List.of(
            List.of("X", "."), List.of("1", "0"), List.of("Yes", "No"), List.of("\"x\"", "\"-\""), List.of("x", ""));
    private static final LocalDate START = LocalDate.of(2027, 3, 25);

    @TempDir
    Path folder;

    /** The spec fixes every cell, and so has one schedule. */
    private static String spec(List<String> names, int first, int end, BiPredicate<String, Integer> on) {
        StringJoiner workers =
                new StringJoiner(", ", "days " + (end - first) + " from " + START.plusDays(first) + "\nworkers ", "\n");
        StringBuilder blocks = new StringBuilder();
        for (String name : names) {
            String quoted = '"' + name.replace("\"", "\\\"") + '"';
            workers.add(quoted);
            blocks.append("worker ").append(quoted).append(" {\n");
            for (int day = first; day < end; day++) {
                blocks.append(on.test(name, day) ? "on: " : "off: ")
                        .append(START.plusDays(day))
                        .append('\n');
            }
            blocks.append("}\n");
        }
        return workers + blocks.toString();
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The first day of the old and new periods that both have is on, and the next off, so that both marks show. */
    private static BiPredicate<String, Integer> cells(long seed) {
        return (name, day) ->
                day == 2 || (day != 3 && new Random(seed * 1009 + name.hashCode() * 31L + day).nextInt(7) < 3);
    }

    @Test
    void anyNameIsReadBackFromANewFileAndFromANewRow() throws IOException {
        Committed files = new Committed(folder);
        for (int seed = 0; seed < 60; seed++) {
            List<String> names = new ArrayList<>(NAMES);
            Collections.shuffle(names, new Random(seed));
            Files.deleteIfExists(files.lock);
            for (int count : List.of(1, 4, names.size())) {
                files.with(spec(names.subList(0, count), 0, 1 + seed % 5, cells(seed)));
                assertThat(files.update(""))
                        .as("seed %d", seed)
                        .contains("\"feasible\"")
                        .doesNotContain("warning");
                assertThat(files.check(""))
                        .as("seed %d", seed)
                        .contains("holds")
                        .doesNotContain("warning");
            }
        }
    }

    @Test
    void allButTheCellsSurvives() throws IOException {
        Committed files = new Committed(folder);
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Charset charset = any(
                    random, List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.ISO_8859_1));
            String mark = charset.equals(StandardCharsets.UTF_16LE)
                            || (charset.equals(StandardCharsets.UTF_8) && random.nextBoolean())
                    ? "\uFEFF"
                    : "";
            int first = random.nextInt(3);
            int end = 4 + random.nextInt(7);
            Files.writeString(files.lock, mark + sheet(seed, 1, 8, cells(-seed)), charset);
            files.with(spec(List.of("Ada", "Ben", "Cleo"), first, end, cells(seed)));
            assertThat(files.update("")).as("seed %d", seed).contains("\"feasible\"");
            assertThat(Files.readString(files.lock, charset))
                    .as("seed %d", seed)
                    .isEqualTo(mark + sheet(seed, first, end, cells(seed)));
        }
    }

    /** The seed decides all but the days and their marks. */
    private static String sheet(int seed, int first, int end, BiPredicate<String, Integer> on) {
        Random random = new Random(seed * 7919L);
        String separator = any(random, List.of(",", ";", "\t"));
        List<String> marks = any(random, MARKS);
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                any(random, List.of("yyyy-MM-dd", "dd.MM.yyyy", "M/d/yy", "d-MMM", "EEE d MMM yyyy", "d", "EEE d")),
                Locale.ENGLISH);
        boolean left = random.nextBoolean();
        boolean between = random.nextBoolean();
        boolean right = random.nextBoolean();
        List<String> names = new ArrayList<>(List.of("ada", "\"Ben\"", " CLEO "));
        Collections.shuffle(names, random);
        names.add(0, "Name");
        StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "sep=" + separator + "\n" : "");
        String lineEnd = "";
        for (String name : names) {
            boolean header = name.equals("Name");
            text.append(lineEnd)
                    .append(any(
                            random,
                            List.of("", "", "\n", "# keep this, please\r\n", "Ward 3 rota\n", separator + "\n")));
            lineEnd = any(random, List.of("\n", "\r\n"));
            StringJoiner row = new StringJoiner(separator);
            Runnable note = () -> row.add(header ? any(random, List.of("Note", "")) : any(random, NOTES));
            if (left) {
                note.run();
            }
            row.add(name);
            String worker = name.replace("\"", "").strip().toLowerCase(Locale.ROOT);
            for (int day = first; day < end; day++) {
                boolean works = on.test(worker.substring(0, 1).toUpperCase(Locale.ROOT) + worker.substring(1), day);
                row.add(header ? dates.format(START.plusDays(day)) : marks.get(works ? 0 : 1));
                if (between && day == 2) {
                    note.run();
                }
            }
            if (right) {
                note.run();
            }
            text.append(row);
        }
        return text + (random.nextBoolean() ? lineEnd : "");
    }
}
