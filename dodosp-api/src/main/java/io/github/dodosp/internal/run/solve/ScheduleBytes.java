package io.github.dodosp.internal.run.solve;

import io.github.dodosp.internal.dsl.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * What {@code update} is to write. The bytes have been read back, and give the schedule that was found.
 *
 * @param earlier the file as it was parsed, or null where there was none
 */
public record ScheduleBytes(@Nullable TextFile earlier, TextFile text) {}
