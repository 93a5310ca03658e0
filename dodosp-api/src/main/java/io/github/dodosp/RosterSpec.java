package io.github.dodosp;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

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
    /** What rules and diagnostics call a spec that is only a text. */
    private static final String UNNAMED = "spec.roster";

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
     * Reads a spec from a text alone. It opens no file: a table is an error, and there is no committed schedule.
     *
     * @param text as in a {@code .roster} file. Rules and diagnostics call it {@code spec.roster}.
     * @return the spec, whose result is {@code INVALID} if the text has errors
     */
    public static RosterSpec parse(String text) {
        return new RosterSpec(LoadedSpec.parseAlone(Objects.requireNonNull(text, "text"), UNNAMED));
    }

    /**
     * Reads a text as if it were the content of a file.
     *
     * @param text the spec
     * @param file need not exist. Its name says whether the text is YAML; tables and a committed schedule are found from it.
     * @return the spec, whose result is {@code INVALID} if the text has errors
     */
    public static RosterSpec parse(String text, Path file) {
        return new RosterSpec(LoadedSpec.parse(text, file, file.toString()));
    }

    /** {@return the errors and warnings about the spec and its tables, without solving it} */
    public List<RosterDiagnostic> diagnostics() {
        return PublicValues.diagnostics(loaded.diagnostics());
    }

    /**
     * Decides the spec within 60 seconds.
     *
     * @return as {@link #solve(Duration)}
     */
    public RosterResult solve() {
        return solve(RosterOptions.defaults());
    }

    /**
     * Decides the spec. Where {@code NAME.lock.csv} stands beside it, that schedule is held against it instead.
     *
     * @param timeLimit after this long, or when the thread is interrupted, the result has the best schedule so far, or is
     *     {@code UNDECIDED}
     * @return a checked schedule, a checked proof that there is none, or why there is neither
     * @throws IllegalStateException on a fault in dodosp itself
     */
    public RosterResult solve(Duration timeLimit) {
        return solve(RosterOptions.defaults().withTimeLimit(timeLimit));
    }

    /**
     * Decides the spec as the command {@code generate} does, but writes and prints nothing.
     *
     * @param options what one of their callbacks throws ends the work, and is thrown from here
     * @return as {@link #solve(Duration)}
     * @throws IllegalStateException on a fault in dodosp itself
     */
    public RosterResult solve(RosterOptions options) {
        Callbacks callbacks = options.callbacks();
        Result result = loaded.afresh().decide(options.toGenerate().watchedBy(callbacks));
        callbacks.rethrow();
        if (result.answer() instanceof Result.Faulted faulted) {
            throw new IllegalStateException("dodosp failed on " + result.file(), faulted.cause());
        }
        return new RosterResult(result);
    }
}
