package io.github.dodosp.internal.run.start;

import io.github.dodosp.internal.report.text.DiagnosticText;
import io.github.dodosp.internal.report.words.UserText;
import io.github.dodosp.internal.source.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;

/** Why no new spec was written. Its message is for the user, fit for a terminal, and may have several lines. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
        super(UserText.printable(message));
    }

    Refusal(String message, Throwable cause) {
        super(UserText.printable(message), cause);
    }

    Refusal(String message, List<Diagnostic> diagnostics) {
        super(UserText.printable(message)
                + diagnostics.stream()
                        .map(each -> "\n" + DiagnosticText.of(each))
                        .collect(Collectors.joining()));
    }
}
