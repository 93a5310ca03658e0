package io.github.dodosp.internal.dsl.workbook;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sheet of a workbook.
 *
 * @param rows from the first, with the empty ones; a row ends at its last cell that holds anything
 * @param looksLikeTable false for a sheet that is empty, or has only lines of prose
 * @param unstoredFormula the first cell, such as {@code B3}, whose formula has no value in the file
 */
public record Sheet(
        String name,
        List<List<String>> rows,
        boolean looksLikeTable,
        @Nullable String unstoredFormula) {

    /** The most that a spreadsheet has. */
    static final int MOST_ROWS = 1 << 20;
}
