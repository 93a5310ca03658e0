package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.dsl.rota.RotaReader;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rotas in every layout, damaged as a hand would: none is a fault of ours, and `update` loses no note. */
class LayoutMutationTest {
    private static final int SEEDS = 2 * Integer.getInteger("seeds.factor", 1);
    private static final String NOTE = "zebra crossing";
    private static final List<String> TEXTS = List.of(
            "",
            "",
            "X",
            "L",
            "N",
            "1",
            "31",
            "Mon",
            "Di",
            "Max",
            "2027-03-01",
            "Week 2",
            "Total",
            "#",
            "Name",
            "Date",
            "Shift",
            "End",
            "07:00",
            "Key",
            "/",
            "(",
            "Bo / Bo",
            "March",
            "99999");

    @ParameterizedTest
    @EnumSource(RandomRota.Layout.class)
    void aDamagedRotaIsReadOrRefused(RandomRota.Layout layout, @TempDir Path folder) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRota rota = new RandomRota(layout, seed);
            String text = damaged(rota, new Random(seed));
            Path file = Files.writeString(folder.resolve("w.lock.csv"), text);
            List<Diagnostic> found = new ArrayList<>();
            assertThatCode(() -> {
                        Rota read = RotaReader.read(
                                file, "w.lock.csv", null, new RotaReader.Hints(null, rota.start), found);
                        assertThat(read == null)
                                .isEqualTo(
                                        found.stream().anyMatch(each -> each.severity() == Diagnostic.Severity.ERROR));
                    })
                    .as(text)
                    .doesNotThrowAnyException();

            List<String> names = new ArrayList<>(rota.names.subList(seed % 2, rota.names.size()));
            names.add("Quentin");
            Committed files =
                    new Committed(folder).with(rota.spec(rota.start.plusDays(seed % 3 * 4L), rota.days, names));
            Result result = files.run(SolveOptions.Goal.UPDATE, "");
            if (result.answer() instanceof Result.Faulted faulted) {
                throw new AssertionError(text, faulted.cause());
            }
            String edited = Files.readString(file);
            if (result.hasErrors()) {
                assertThat(edited).isEqualTo(text);
            } else if (!Committed.told(result).contains("No longer in it: ")
                    || !Committed.told(result).contains(NOTE)) {
                assertThat(edited).as(text).contains(NOTE);
            }
        }
    }

    /** With one note, put in last. */
    private static String damaged(RandomRota rota, Random random) {
        List<List<String>> rows =
                rota.rows().stream().<List<String>>map(ArrayList::new).collect(Collectors.toList());
        for (int left = random.nextInt(4); left >= 0; left--) {
            int index = random.nextInt(random.nextBoolean() ? 4 : rows.size());
            List<String> row = rows.get(index);
            int at = random.nextInt(random.nextBoolean() ? row.size() + 1 : Math.min(3, row.size() + 1));
            String text = left == 0 ? NOTE : TEXTS.get(random.nextInt(TEXTS.size()));
            switch (left == 0 ? random.nextInt(3) : random.nextInt(6)) {
                case 0 -> row.add(text);
                case 1 ->
                    rows.add(
                            index,
                            new ArrayList<>(Stream.concat(Collections.nCopies(at, "").stream(), Stream.of(text))
                                    .toList()));
                case 2 ->
                    rows.stream()
                            .filter(each -> each.size() > Math.max(1, at) || each == row)
                            .forEach(each -> each.add(at, each == row ? text : ""));
                case 3 -> rows.add(index, new ArrayList<>(row));
                case 4 -> row.subList(at, row.size()).clear();
                default -> row.add(at, text);
            }
        }
        return rota.text(rows);
    }
}
