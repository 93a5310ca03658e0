package io.github.dodosp.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.dsl.Reading;
import io.github.dodosp.internal.dsl.SpecReader;
import io.github.dodosp.internal.dsl.rota.Rota;
import io.github.dodosp.internal.dsl.rota.RotaReader;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.source.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Seeded rotas in every layout: each is read without a spec, checked, replanned in place and continued. */
class LayoutRoundTripTest {
    private static final int SEEDS = 2 * Integer.getInteger("seeds.factor", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(RandomRota.Layout.class)
    void aRotaIsReadWithoutASpec(RandomRota.Layout layout) throws IOException {
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            RandomRota rota = new RandomRota(layout, seed);
            List<Diagnostic> found = new ArrayList<>();
            Rota read = read(Files.writeString(folder.resolve("rota.csv"), rota.text()), null, found);
            assertThat(found).as(rota.text()).isEmpty();
            assertThat(read.firstDate()).as(rota.text()).isEqualTo(rota.start);
            assertThat(lines(read)).as(rota.text()).isEqualTo(lines(rota));
        }
    }

    @ParameterizedTest
    @EnumSource(RandomRota.Layout.class)
    void updateKeepsTheLayoutWhileDaysAndWorkersComeAndGo(RandomRota.Layout layout) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRota rota = new RandomRota(layout, seed);
            String text = rota.text();
            Committed files = new Committed(folder).with(rota.spec(rota.start, rota.days, rota.names), text);
            assertThat(files.update("")).as(text).contains("left as it is").doesNotContain("warning");

            List<String> names = new ArrayList<>(rota.names.subList(1, rota.names.size()));
            names.add("Quentin");
            int dropped = 7 * (seed % 2);
            LocalDate start = rota.start.plusDays(dropped);
            int days = rota.days - dropped + 7 * (seed % 3);
            files.with(rota.spec(start, days, names) + "worker Quentin { on: day 2, day " + days + " }|worker \""
                    + names.get(0) + "\" { off: day 1..4 }|");
            Result result = files.run(SolveOptions.Goal.UPDATE, "");
            assertThat(result.diagnostics())
                    .as(text)
                    .allMatch(each ->
                            each.message().contains("totals") || each.message().contains("outside the roster"));
            String edited = Files.readString(files.lock);
            assertThat(edited)
                    .startsWith(text.substring(0, text.indexOf('\n')))
                    .endsWith("\n\n" + RandomRota.FOOTER + "\n")
                    .doesNotContain("worker");
            Schedule schedule = ((Result.Solved) result.answer()).schedule();
            List<Diagnostic> found = new ArrayList<>();
            Rota read = read(files.lock, start, found);
            assertThat(found).as(edited).isEmpty();
            assertThat(lines(read))
                    .as(edited)
                    .isEqualTo(lines(
                            names,
                            days,
                            rota.shifts,
                            (worker, day) -> schedule.line(worker).value(day)));
        }
    }

    @ParameterizedTest
    @EnumSource(RandomRota.Layout.class)
    void theNextPeriodContinuesIt(RandomRota.Layout layout) throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomRota rota = new RandomRota(layout, seed);
            Files.writeString(folder.resolve("old.csv"), rota.text());
            Committed files = new Committed(folder)
                    .with(rota.spec(rota.start.plusDays(rota.days), 7, rota.names) + "continues \"old.csv\"|");
            Reading reading = SpecReader.read(files.spec, "w.roster", new InputFiles());
            assertThat(reading.diagnostics()).as(rota.text()).isEmpty();
            for (int worker = 0; worker < rota.names.size(); worker++) {
                int[] history = reading.roster().staff().cohortOf(worker).rules().before().runs().stream()
                        .flatMapToInt(run -> IntStream.generate(run::value).limit(run.length()))
                        .map(value -> rota.shifts.isEmpty() ? Math.min(value, 1) : value)
                        .toArray();
                assertThat(history)
                        .as(rota.text())
                        .endsWith(Arrays.copyOfRange(rota.cells[worker], rota.days - 7, rota.days));
            }
        }
    }

    private static Rota read(Path file, LocalDate start, List<Diagnostic> found) {
        return RotaReader.read(file, "rota.csv", null, new RotaReader.Hints(start, LocalDate.of(2026, 12, 1)), found);
    }

    private static Map<String, String> lines(RandomRota rota) {
        return lines(rota.names, rota.days, rota.shifts, (worker, day) -> rota.cells[worker][day]);
    }

    private static Map<String, String> lines(Rota rota) {
        return lines(rota.workers().stream().map(Rota.Worker::name).toList(), rota.days(), rota.shifts(), rota::cell);
    }

    /** By name, for those who work at all. */
    private static Map<String, String> lines(
            List<String> names, int days, List<String> shifts, IntBinaryOperator cells) {
        Map<String, String> lines = new TreeMap<>();
        for (int each = 0; each < names.size(); each++) {
            int worker = each;
            lines.put(
                    names.get(worker),
                    IntStream.range(0, days)
                            .map(day -> cells.applyAsInt(worker, day))
                            .mapToObj(cell -> cell <= 0 ? "." : shifts.isEmpty() ? "X" : shifts.get(cell - 1))
                            .collect(Collectors.joining(" ")));
        }
        lines.values().removeIf(line -> line.matches("[. ]*"));
        return lines;
    }
}
