package io.github.dodosp.internal.cli;

import io.github.dodosp.internal.report.text.TerminalStyle;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;

/** Finds out what standard output can show. */
final class TerminalDetector {
    private TerminalDetector() {}

    static TerminalStyle standardOutput() {
        return of(System.getenv(), isTerminal(), TerminalDetector::measuredWidth);
    }

    /** {@code COLUMNS} comes before the terminal's own width, which is asked for only if it is needed. */
    static TerminalStyle of(Map<String, String> environment, boolean terminal, Supplier<String> measured) {
        int width = columns(environment.getOrDefault("COLUMNS", ""));
        if (width == 0 && terminal) {
            width = columns(measured.get());
        }
        // The old Windows console sets neither variable, and would print the codes.
        String kind = environment.getOrDefault("TERM", environment.containsKey("WT_SESSION") ? "windows" : "dumb");
        boolean coloured = terminal
                && !kind.equals("dumb")
                && environment.getOrDefault("NO_COLOR", "").isEmpty();
        return new TerminalStyle(width == 0 ? TerminalStyle.PLAIN.width() : width, coloured);
    }

    private static int columns(String text) {
        return text.matches("[0-9]{1,6}") ? Integer.parseInt(text) : 0;
    }

    /** From Java 22 on there may be a console without a terminal, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    /** No text where there is no {@code stty}. */
    private static String measuredWidth() {
        ProcessBuilder stty = new ProcessBuilder("/bin/stty", "size")
                .redirectInput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        try (InputStream answer = stty.start().getInputStream()) {
            String rowsAndColumns = new String(answer.readAllBytes(), StandardCharsets.US_ASCII).strip();
            return rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1);
        } catch (IOException e) {
            return "";
        }
    }
}
