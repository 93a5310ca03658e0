package io.github.dodosp.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.model.basic.Horizon;
import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.report.text.Grid;
import io.github.dodosp.internal.report.text.TerminalStyle;
import io.github.dodosp.internal.report.words.DayNames;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import io.github.dodosp.internal.source.Span;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextTest {
    private static String error(String line, int column) {
        return DiagnosticText.of(new Diagnostic(
                Diagnostic.Severity.ERROR,
                Code.SYNTAX,
                "w.roster",
                new Span(12, column, 12, column),
                "no",
                null,
                line));
    }

    @Test
    void aLineBreakInACellOfAWorkbookShowsAsASpace() {
        assertThat(error("Ana\u2028Bo,x", 8)).contains("12 | Ana Bo,x\n");
    }

    @Test
    void theCaretAllowsForTabsAndWideCharacters() {
        assertThat(error("\t看護 x", 5)).isEqualTo("w.roster:12:5: error: no\n  12 |  看護 x\n     |       ^");
    }

    @Test
    void aLongLineIsShownAroundTheCaret() {
        List<String> lines =
                error("a".repeat(500) + "!" + "b".repeat(500), 501).lines().toList();
        assertThat(lines.get(1)).hasSizeLessThanOrEqualTo(100);
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('!'));
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() {
        assertThat(error((char) 27 + "[2J", 1)).contains("| �[2J");
    }

    @Test
    void datesCarryTheYearWhereItCouldBeEither() {
        assertThat(new DayNames(new Horizon(3, LocalDate.of(2026, 12, 31))).stretch(0, 1))
                .isEqualTo("Thu 31 Dec 2026 to Fri 1 Jan 2027");
    }

    @Test
    void theGridShowsLeaveAndCover() throws IOException {
        StringBuilder out = new StringBuilder();
        Grid.draw(Rosters.named("Ada", "看護"), Rosters.schedule(), TerminalStyle.PLAIN, out);
        assertThat(out).hasToString("""

            Wed 31 Mar to Sat 3 Apr
                      We Th Fr Sa
                      31  1  2  3   on off leave weekends
            Ada        X  X  L  .    2   1     1        0
            看護       .  X  X  X    3   1     0        0
            on duty    1  2  1  1
            at least   1  1  1  1
            at most    2  2  2  2

            X on, . off, L leave
            """);
    }
}
