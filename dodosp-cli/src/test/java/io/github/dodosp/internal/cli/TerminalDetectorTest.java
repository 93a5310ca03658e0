package io.github.dodosp.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.dodosp.internal.report.text.TerminalStyle;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TerminalDetectorTest {
    private static TerminalStyle screen(boolean terminal, String name, String value) {
        Map<String, String> environment = new HashMap<>(Map.of("TERM", "xterm"));
        environment.put(name, value);
        return TerminalDetector.of(environment, terminal, () -> "132");
    }

    @Test
    void colourNeedsATerminalAndNoObjection() {
        assertThat(screen(true, "NO_COLOR", "").coloured()).isTrue();
        assertThat(screen(true, "NO_COLOR", "1").coloured()).isFalse();
        assertThat(screen(true, "TERM", "dumb").coloured()).isFalse();
        assertThat(screen(false, "NO_COLOR", "").coloured()).isFalse();
    }

    @Test
    void theWidthIsColumnsOrTheTerminalsOrAHundred() {
        assertThat(screen(true, "COLUMNS", "60").width()).isEqualTo(60);
        assertThat(screen(true, "COLUMNS", "wide").width()).isEqualTo(132);
        assertThat(screen(false, "COLUMNS", "0").width()).isEqualTo(100);
    }
}
