package io.github.dodosp.internal.maven;

import io.github.dodosp.internal.run.Destination;
import io.github.dodosp.internal.run.Question;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;
import org.jspecify.annotations.Nullable;

/**
 * Writes the schedule to commit, <code>NAME.lock.csv</code> beside each spec, or mends it with the fewest changed cells.
 * One that keeps every rule is left as it is.
 */
@Mojo(name = "update", threadSafe = true)
public final class UpdateMojo extends RosterMojo {

    @Override
    Question.Goal goal() {
        return Question.Goal.UPDATE;
    }

    @Override
    @Nullable
    Destination destination(Path folder) {
        return null;
    }
}
