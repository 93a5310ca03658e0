package io.github.dodosp.internal.report.file;

import io.github.dodosp.internal.report.RecheckResult;
import java.io.IOException;

/** A review as one line of JSON. */
public final class JsonRecheck {

    private JsonRecheck() {}

    public static void write(RecheckResult review, Appendable out) throws IOException {
        JsonLine.write(review.file(), "", line -> fields(review, line), out);
    }

    private static void fields(RecheckResult review, JsonLine line) {
        line.json.value("recheck", review.standing().word()).array("findings", review.findings());
        if (!review.breaches().isEmpty()) {
            line.violations(review.breaches());
        }
        line.diagnostics(review.diagnostics());
    }
}
