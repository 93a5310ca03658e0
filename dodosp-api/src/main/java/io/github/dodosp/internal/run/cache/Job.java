package io.github.dodosp.internal.run.cache;

import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.FirstOpenDay;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One spec within a run.
 *
 * @param inputs the files that its result depends on, the spec first
 * @param edition changes with those files
 * @param settings changes with the product and with all else that shapes a feasible result
 * @param loaded null where the cache knew the inputs, so that the spec has not had to be read
 */
public record Job(
        Spec spec,
        List<Path> inputs,
        FirstOpenDay from,
        String edition,
        String settings,
        @Nullable LoadedSpec loaded) {
    String fingerprint() {
        return edition + "\n" + settings;
    }
}
