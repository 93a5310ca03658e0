package io.github.dodosp.internal.run.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A schedule that {@code check} judges in place of the committed one.
 *
 * @param sheet the sheet of a workbook, or null for its only one
 */
public record GivenSchedule(
        Path path, String shownAs, @Nullable String sheet) {}
