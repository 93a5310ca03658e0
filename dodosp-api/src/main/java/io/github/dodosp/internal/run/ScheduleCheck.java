package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import io.github.dodosp.internal.run.find.Spec;
import io.github.dodosp.internal.run.options.GivenSchedule;
import io.github.dodosp.internal.run.options.Listener;
import io.github.dodosp.internal.run.options.SolveOptions;
import io.github.dodosp.internal.run.solve.LoadedSpec;
import java.io.IOException;

/** Holds a schedule from any file against one spec. It writes nothing, and remembers nothing for the next build. */
public final class ScheduleCheck {
    private ScheduleCheck() {}

    public static Exit judge(Spec spec, GivenSchedule schedule, SolveOptions options, Listener listener)
            throws IOException {
        try (Progress progress = Progress.start(spec.shownAs(), Progress.PATIENCE, listener::progress)) {
            LoadedSpec loaded = LoadedSpec.read(spec.path(), spec.shownAs());
            Result result = progress.during(() -> loaded.judge(schedule, options.watchedBy(progress)));
            listener.decided(result);
            return Exit.of(result);
        }
    }
}
