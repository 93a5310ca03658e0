package io.github.dodosp;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.options.TimeLimit;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.nio.file.Path;
import java.time.Duration;

/**
 * A spec that has been read. It is immutable and may be shared between threads.
 *
 * <pre>{@code
 * RosterSpec spec = RosterSpec.read(Path.of("ward.roster"));
 * RosterResult result = spec.solve();
 * result.print(System.out);
 * }</pre>
 */
public final class RosterSpec {
    private final LoadedSpec loaded;

    private RosterSpec(LoadedSpec loaded) {
        this.loaded = loaded;
    }

    /**
     * Reads a spec. A file that is missing or has errors throws nothing: its result is {@code INVALID} and says why.
     *
     * @param file a {@code .roster}, {@code .roster.yaml} or {@code .roster.yml} file
     * @return the spec
     */
    public static RosterSpec read(Path file) {
        return new RosterSpec(LoadedSpec.read(file, file.toString()));
    }

    /**
     * Decides the spec within 60 seconds.
     *
     * @return as {@link #solve(Duration)}
     */
    public RosterResult solve() {
        return solve(TimeLimit.parse(TimeLimit.DEFAULT_SECONDS));
    }

    /**
     * Decides the spec. Where {@code NAME.lock.csv} stands beside it, that schedule is held against it instead.
     *
     * @param timeLimit after this long, or when the thread is interrupted, the result is {@code UNDECIDED}
     * @return a checked schedule, a checked proof that there is none, or why there is neither
     * @throws IllegalStateException on a fault in dodosp itself
     */
    public RosterResult solve(Duration timeLimit) {
        Result result = loaded.afresh().decide(SolveOptions.of(SolveOptions.Goal.GENERATE, timeLimit));
        if (result.answer() instanceof Result.Faulted faulted) {
            throw new IllegalStateException("dodosp failed on " + result.file(), faulted.cause());
        }
        return new RosterResult(result);
    }
}
