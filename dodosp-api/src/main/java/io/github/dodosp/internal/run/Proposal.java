package io.github.dodosp.internal.run;

import io.github.dodosp.internal.report.Result;
import org.jspecify.annotations.Nullable;

/**
 * What came of an update before anything is written.
 *
 * @param file null where the committed schedule stays as it is
 */
record Proposal(Result result, @Nullable ScheduleFile file) {}
