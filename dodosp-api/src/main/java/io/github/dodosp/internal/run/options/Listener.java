package io.github.dodosp.internal.run.options;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.find.Spec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A front end's view of a run. It hears of each spec once, in order, as decided or as unchanged. */
public interface Listener {
    /** The spec's files have been written. An exception ends the run. */
    void decided(Result result) throws IOException;

    /** A line about slow work. It comes from another thread, while the run's own is in the engine. */
    void progress(String line);

    /** The memory knows the spec to be feasible, and its files are as they were written. */
    default void unchanged(Spec spec, List<String> warnings) {}

    /** Whether it must have the result of a spec that is unchanged, too. */
    default boolean needsEveryResult() {
        return false;
    }

    /** A doubt about the run as a whole. */
    default void warn(String text) {
        progress("warning: " + text);
    }

    default void wrote(Path file) {}

    default void removed(Path file) {}
}
