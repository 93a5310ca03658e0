package io.github.dodosp.internal.report.xlsx;

import io.github.dodosp.internal.model.Roster;
import io.github.dodosp.internal.model.Schedule;
import io.github.dodosp.internal.report.tally.ShiftKey;
import io.github.dodosp.internal.report.tally.WorkerRow;
import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes the workbook of a schedule. */
public final class Workbooks {
    /** The zip comment, which ends the file. A spreadsheet drops it on saving. */
    public static final String SIGNATURE = "Written by dodosp";

    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_COLUMNS = 16_384;

    private Workbooks() {}

    /** Why the roster does not fit a sheet, or null if it does. */
    public static @Nullable String refusal(Roster roster, Schedule schedule) {
        int days = MOST_COLUMNS
                - 1
                - WorkerRow.headings(new ShiftKey(roster.shifts())).size();
        if (roster.days() > days) {
            return "a sheet has 16,384 columns, which leaves room for " + days + " days and not for " + roster.days()
                    + ".";
        }
        int workers = MOST_ROWS - ScheduleSheet.otherRows(roster, schedule);
        return roster.workers() > workers
                ? "a sheet has 1,048,576 rows, which leaves room for " + workers + " workers and not for "
                        + roster.workers() + "."
                : null;
    }

    public static void write(Roster roster, Schedule schedule, OutputStream out) throws IOException {
        ReproducibleZip zip = new ReproducibleZip(out, SIGNATURE, ScheduleSheet.dimension(roster, schedule));
        try (Unzipper draft = new Unzipper(zip)) {
            Workbook workbook = new Workbook(draft, "dodosp", "1.0");
            workbook.setCompressionLevel(1);
            new ScheduleSheet(roster, schedule, workbook.newWorksheet("Schedule")).fill();
            // Not closed after a failure, when that would only try to write the rest.
            workbook.finish();
        }
        zip.finish();
    }
}
