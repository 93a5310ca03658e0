package io.github.dodosp.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One spec within a run.
 *
 * @param inputs the files that its result depends on, the spec first
 * @param edition changes with those files
 * @param settings changes with the product and with all else that shapes a feasible result
 * @param draft null where the memory knew the inputs, so that the spec has not had to be read
 */
record Job(
        Spec spec,
        List<Path> inputs,
        Today from,
        String edition,
        String settings,
        @Nullable Draft draft) {
    String fingerprint() {
        return edition + "\n" + settings;
    }
}
