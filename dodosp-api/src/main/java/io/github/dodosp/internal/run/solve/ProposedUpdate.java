package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.report.Result;
import org.jspecify.annotations.Nullable;

/**
 * What came of an update before anything is written.
 *
 * @param file null where the committed schedule stays as it is
 */
public record ProposedUpdate(Result result, @Nullable ScheduleBytes file) {}
