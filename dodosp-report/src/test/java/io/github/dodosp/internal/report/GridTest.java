package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.text.Grid;
import io.github.dodosp.internal.report.text.TerminalStyle;
import io.github.dodosp.internal.report.words.UserText;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
    private static String drawn(Result result, TerminalStyle screen) throws IOException {
        Result.Solved solved = (Result.Solved) result.answer();
        StringBuilder out = new StringBuilder();
        Grid.draw(solved.roster(), solved.schedule(), screen, out);
        return out.toString();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 63, 84, 100, 149, 200})
    void wholeWeeksFitTheWidth(int width) throws IOException {
        List<String> lines =
                drawn(Samples.result(), new TerminalStyle(width, false)).lines().toList();
        assertThat(lines).allMatch(line -> UserText.width(line) <= width);
        assertThat(lines.stream()
                        .filter(line -> line.matches("\\w{3} \\d+ .* to .*"))
                        .skip(1))
                .allMatch(line -> line.startsWith("Mon"));
        assertThat(lines.stream()
                        .filter(line -> line.startsWith("007"))
                        .map(line -> line.replaceAll("[^X.L]", ""))
                        .collect(Collectors.joining()))
                .isEqualTo(IntStream.range(0, Samples.DAYS)
                        .mapToObj(day -> Samples.mark(Samples.NAMES.indexOf("007"), day))
                        .collect(Collectors.joining()));
    }

    @Test
    void colourChangesNothingElse() throws IOException {
        String plain = drawn(Samples.result(), TerminalStyle.PLAIN);
        String coloured = drawn(Samples.result(), new TerminalStyle(100, true));
        assertThat(coloured).isNotEqualTo(plain);
        assertThat(coloured.replaceAll("\u001B\\[[0-9;]+m", "")).isEqualTo(plain);
    }

    @Test
    void theCoverCountsWorkersWhoAreNotShown() throws IOException {
        assertThat(drawn(Samples.crowd(1_000_000_000, new Horizon(2, null)), TerminalStyle.PLAIN))
                .containsPattern("on duty +1000000000 +0\n")
                .contains("The first 1000 of");
    }
}
