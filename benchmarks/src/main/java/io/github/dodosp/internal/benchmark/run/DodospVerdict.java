package io.github.dodosp.internal.benchmark.run;

import io.github.dodosp.internal.benchmark.support.Checkout;
import io.github.dodosp.internal.benchmark.support.Subprocess;
import io.github.dodosp.internal.benchmark.support.Timing;
import io.github.dodosp.internal.benchmark.trace.Trace;
import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.support.Deadline;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Times the verdict of dodosp. A run that takes a tenth of the limit is not repeated. */
final class DodospVerdict {

    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final int COLD_RUNS = 3;

    private DodospVerdict() {}

    /** From the parsed roster, in this JVM. */
    static Trace warm(Roster roster, Duration limit) {
        Deadline warmedUp = Deadline.after(WARM_UP);
        Timing first = Timing.once(roster, limit);
        if (first.isLong(limit)) {
            return trace(first);
        }
        while (!warmedUp.hasPassed()) {
            Timing.once(roster, limit);
        }
        return trace(Timing.of(roster, limit));
    }

    /** The whole command, with the start of its JVM and the reading of the spec. */
    static Trace cold(Path spec, Duration limit) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                Subprocess.JAVA,
                "-Xmx1g",
                "-jar",
                Checkout.JAR.toString(),
                "check",
                "--no-explain",
                "--time-limit",
                Long.toString(limit.toSeconds()),
                spec.toString());
        List<Timing> runs = new ArrayList<>();
        do {
            Subprocess run = Subprocess.run(command, limit.plusMinutes(1));
            runs.add(Timing.within(limit, run.millis(), run.verdict()));
        } while (runs.size() < COLD_RUNS && !runs.get(0).isLong(limit));
        return trace(Timing.median(runs));
    }

    private static Trace trace(Timing timing) {
        return new Trace(timing.status(), timing.millis(), List.of());
    }
}
