package io.github.dodosp.internal.dsl.schedule;

import io.github.dodosp.internal.dsl.table.TableFile;
import io.github.dodosp.internal.dsl.table.TableReader;
import io.github.dodosp.internal.dsl.text.InputFiles;
import io.github.dodosp.internal.dsl.text.TextFile;
import io.github.dodosp.internal.source.Code;
import io.github.dodosp.internal.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens a schedule that the user names on the command line or in a goal's parameter. */
public final class ScheduleSheets {
    private ScheduleSheets() {}

    /**
     * Returns null after adding an error to the diagnostics.
     *
     * @param sheet the sheet of a workbook, or null for its only one
     */
    public static @Nullable TableFile open(
            Path file, String shownAs, @Nullable String sheet, InputFiles files, List<Diagnostic> diagnostics) {
        try {
            return TableReader.read(
                    file, shownAs, sheet, "--sheet \"NAME\"", files, faults -> diagnostics.addAll(faults.sorted()));
        } catch (TextFile.Unreadable e) {
            diagnostics.add(Diagnostic.ofFile(
                    Diagnostic.Severity.ERROR,
                    Code.FILE,
                    shownAs,
                    e.reason() + (e.reason().contains("--sheet") ? ", or with `dodosp.sheet` in Maven" : "")));
            return null;
        }
    }
}
